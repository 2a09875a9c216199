package popov.fast.matrix;

import java.util.Optional;

/**
 * A product as two, which sets the long rows, columns or terms apart from the short ones. The cost
 * then follows the average degrees and not the largest.
 */
final class LineSplit {
  /**
   * The share of the estimated time that a split may take. The rest covers errors of estimating.
   */
  private static final double MOST_COST_SHARE = 0.8;

  /** The least cost in nanoseconds for which looking for a split can pay. */
  private static final double LEAST_COST = 100_000;

  /** The lines that a split divides. */
  enum Axis {
    ROWS,
    COLUMNS,
    TERMS_OF_A,
    TERMS_OF_B
  }

  private final Factors whole;
  private final Axis axis;
  private final int[] longLines;
  private final int[] shortLines;

  LineSplit(Factors whole, Axis axis, int[] longLines, int[] shortLines) {
    this.whole = whole;
    this.axis = axis;
    this.longLines = longLines;
    this.shortLines = shortLines;
  }

  /** Returns the best split, if it is clearly quicker than this many nanoseconds. */
  static Optional<LineSplit> cheaperThan(double wholeCost, Factors whole) {
    Optional<LineSplit> best = Optional.empty();
    if (wholeCost <= LEAST_COST || !(isUnbalanced(whole.a()) || isUnbalanced(whole.b()))) {
      return best;
    }
    double bestCost = MOST_COST_SHARE * wholeCost;
    for (Axis axis : Axis.values()) {
      int[] lengths = lengths(whole, axis);
      int lastCount = 0;
      for (int limit = Indices.max(lengths) / 2; limit > 0; limit /= 4) {
        int longerThan = limit;
        int[] longer = Indices.where(lengths.length, i -> lengths[i] > longerThan);
        if (longer.length > lastCount && longer.length < lengths.length) {
          LineSplit split =
              new LineSplit(whole, axis, longer, Indices.complement(lengths.length, longer));
          double cost = split.cost();
          if (cost < bestCost) {
            best = Optional.of(split);
            bestCost = cost;
          }
        }
        lastCount = longer.length;
      }
    }
    return best;
  }

  /** Returns the estimated time in nanoseconds. */
  double cost() {
    return Product.cost(part(longLines)) + Product.cost(part(shortLines));
  }

  /** Returns the slice of the product. */
  PolyMatrix multiply() {
    PolyMatrix first = Product.compute(part(longLines));
    PolyMatrix second = Product.compute(part(shortLines));
    int[] order =
        Indices.positions(
            longLines.length + shortLines.length, Indices.concat(longLines, shortLines));
    return switch (axis) {
      case ROWS -> first.above(second).selectRows(order);
      case COLUMNS -> first.beside(second).selectColumns(order);
      case TERMS_OF_A, TERMS_OF_B -> first.add(second);
    };
  }

  private Factors part(int[] indices) {
    return switch (axis) {
      case ROWS -> whole.with(whole.a().selectRows(indices), whole.b());
      case COLUMNS -> whole.with(whole.a(), whole.b().selectColumns(indices));
      case TERMS_OF_A, TERMS_OF_B -> whole.terms(indices);
    };
  }

  private static int[] lengths(Factors factors, Axis axis) {
    return switch (axis) {
      case ROWS -> factors.a().rowLengths();
      case COLUMNS -> factors.b().columnLengths();
      case TERMS_OF_A -> factors.a().columnLengths();
      case TERMS_OF_B -> factors.b().rowLengths();
    };
  }

  private static boolean isUnbalanced(PolyMatrix matrix) {
    return 1.5 * (double) matrix.size()
        < (double) matrix.rows() * matrix.columns() * (matrix.degree() + 1);
  }
}
