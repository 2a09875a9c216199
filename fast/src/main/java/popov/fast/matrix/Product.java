package popov.fast.matrix;

import java.util.Arrays;
import java.util.Optional;
import popov.fast.run.Technique;
import popov.fast.run.WorkerThreads;

/**
 * Chooses how to compute a slice of a product.
 *
 * <p>Zero lines and the unit columns of bases cost nothing. Long rows, long columns and long terms
 * of the sum are set apart from the short ones while that pays. What is left goes to the schoolbook
 * method or to transforms, which cut the longer factor into pieces as short as the other. Where the
 * transforms would take too much memory, the factors are halved by degree first.
 */
final class Product {
  /** A split must save this much of the estimated time, which covers the error of estimating. */
  private static final double SPLIT_GAIN = 0.8;

  /** Below this many nanoseconds, looking for a split costs more than it could save. */
  private static final double SPLIT_WORTH = 100_000;

  /** Adding fewer coefficients than this takes less time than handing them to another thread. */
  private static final long SHARED_COEFFICIENTS = 1 << 13;

  /**
   * Up to this size, the memory of transforms comes from the number of entries and not their
   * degree.
   */
  private static final int LEAST_HALVED_SIZE = 64;

  /** Transforms may always take this share of the heap. */
  private static final long HEAP_CELLS = Runtime.getRuntime().maxMemory() / 5 / Long.BYTES;

  private final PolyMatrix a;
  private final PolyMatrix b;
  private final int from;
  private final int to;

  /** The most cells that transforms may take. Parts keep the allowance of the whole. */
  private final long allowance;

  private Product(PolyMatrix a, PolyMatrix b, int from, int to, long allowance) {
    this.a = a;
    this.b = b;
    this.from = from;
    this.to = to;
    this.allowance = allowance;
  }

  static PolyMatrix slice(PolyMatrix a, PolyMatrix b, int from, int to) {
    return slice(a, b, from, to, HEAP_CELLS);
  }

  /**
   * Lets transforms take this many cells, or as many as the factors do if that is more. They need a
   * bounded multiple of the latter, so the number of parts is bounded too.
   */
  static PolyMatrix slice(PolyMatrix a, PolyMatrix b, int from, int to, long cells) {
    long factors = (a.size() + b.size()) * a.field().words();
    return new Product(a, b, from, to, Math.max(cells, factors)).compute();
  }

  private PolyMatrix compute() {
    double schoolbook = Schoolbook.cost(a, b);
    if (schoolbook <= Schoolbook.ALWAYS_WORTH || from >= to) {
      return Schoolbook.product(a, b, from, to);
    }
    Optional<PolyMatrix> stripped = withoutTrivialLines();
    if (stripped.isPresent()) {
      return stripped.get();
    }
    TransformPlan plan = TransformPlan.best(a, b, from, to);
    double cost = Math.min(schoolbook, plan.cost());
    if (cost > SPLIT_WORTH && (isUnbalanced(a) || isUnbalanced(b))) {
      Optional<Split> split = bestSplit(SPLIT_GAIN * cost);
      if (split.isPresent()) {
        return split.get().compute();
      }
    }
    if (plan.cost() == Double.POSITIVE_INFINITY) {
      return byHalves();
    }
    if (schoolbook <= plan.cost()) {
      return Schoolbook.product(a, b, from, to);
    }
    TransformProduct product = TransformProduct.of(a, b, plan);
    return product.scratchCells() > allowance && plan.size() > LEAST_HALVED_SIZE
        ? byHalves()
        : product.compute();
  }

  /** Cuts the longer factor into its low and its high terms. */
  private PolyMatrix byHalves() {
    Technique.HALVED_FACTORS.note();
    boolean left = a.degree() >= b.degree();
    PolyMatrix longer = left ? a : b;
    int length = Math.min(to, longer.degree() + 1);
    int half = length / 2;
    PolyMatrix low = withFactor(left, longer.slice(0, half), from, to).compute();
    PolyMatrix high =
        withFactor(left, longer.slice(half, length), Math.max(0, from - half), to - half).compute();
    return low.addShifted(high, Math.max(0, half - from));
  }

  private Product withFactor(boolean left, PolyMatrix factor, int start, int end) {
    return new Product(left ? factor : a, left ? b : factor, start, end, allowance);
  }

  private Product of(PolyMatrix left, PolyMatrix right) {
    return new Product(left, right, from, to, allowance);
  }

  private Optional<PolyMatrix> withoutTrivialLines() {
    int[] aColumns = a.columnLengths();
    int[] bRows = b.rowLengths();
    int[] terms = Indices.where(a.columns(), k -> aColumns[k] > 0 && bRows[k] > 0);
    if (terms.length < a.columns()) {
      return Optional.of(terms(terms).compute());
    }
    int[] unitRows = unitRows(a, aColumns);
    int[] otherTerms = Indices.where(a.columns(), k -> unitRows[k] < 0);
    if (otherTerms.length < a.columns()) {
      return Optional.of(addRowsOfB(terms(otherTerms).compute(), unitRows));
    }
    int[] bColumns = b.columnLengths();
    int[] sources = unitRows(b, bColumns);
    int[] columns = Indices.where(b.columns(), j -> bColumns[j] > 0 && sources[j] < 0);
    int[] aRows = a.rowLengths();
    int[] rows = Indices.where(a.rows(), i -> aRows[i] > 0);
    if (columns.length == b.columns() && rows.length == a.rows()) {
      return Optional.empty();
    }
    PolyMatrix core = of(a.selectRows(rows), b.selectColumns(columns)).compute();
    int[] rowAt = Indices.positions(a.rows(), rows);
    int[] columnAt = Indices.positions(b.columns(), columns);
    Poly zero = Poly.zero(a.field());
    return Optional.of(
        PolyMatrix.of(
            a.field(),
            a.rows(),
            b.columns(),
            (i, j) -> {
              if (sources[j] >= 0) {
                return a.get(i, sources[j]).slice(from, to);
              }
              return rowAt[i] < 0 || columnAt[j] < 0 ? zero : core.get(rowAt[i], columnAt[j]);
            }));
  }

  /** For each column that belongs to an identity matrix, the row of its 1; otherwise −1. */
  private static int[] unitRows(PolyMatrix matrix, int[] columnLengths) {
    return Indices.map(
        matrix.columns(),
        j -> {
          if (columnLengths[j] != 1) {
            return -1;
          }
          int[] nonzero = Indices.where(matrix.rows(), i -> !matrix.get(i, j).isZero());
          return nonzero.length == 1 && matrix.get(nonzero[0], j).isOne() ? nonzero[0] : -1;
        });
  }

  private PolyMatrix addRowsOfB(PolyMatrix partial, int[] unitRows) {
    int n = b.columns();
    Poly[] sum = new Poly[a.rows() * n];
    Arrays.setAll(sum, at -> partial.get(at / n, at % n));
    WorkerThreads.forEach(
        n,
        partial.size() >= SHARED_COEFFICIENTS,
        j -> {
          for (int k = 0; k < unitRows.length; k++) {
            if (unitRows[k] >= 0) {
              sum[unitRows[k] * n + j] = sum[unitRows[k] * n + j].add(b.get(k, j).slice(from, to));
            }
          }
        });
    return new PolyMatrix(a.field(), a.rows(), n, sum);
  }

  private Product terms(int[] indices) {
    return of(a.selectColumns(indices), b.selectRows(indices));
  }

  private static boolean isUnbalanced(PolyMatrix matrix) {
    return 1.5 * (double) matrix.size()
        < (double) matrix.rows() * matrix.columns() * (matrix.degree() + 1);
  }

  private double estimate() {
    return Math.min(Schoolbook.cost(a, b), TransformPlan.best(a, b, from, to).cost());
  }

  private Optional<Split> bestSplit(double toBeat) {
    Optional<Split> best = Optional.empty();
    double bestCost = toBeat;
    for (Axis axis : Axis.values()) {
      int[] lengths = lengths(axis);
      int lastCount = 0;
      for (int limit = Indices.max(lengths) / 2; limit > 0; limit /= 4) {
        int longerThan = limit;
        int[] heavy = Indices.where(lengths.length, i -> lengths[i] > longerThan);
        if (heavy.length > lastCount && heavy.length < lengths.length) {
          Split split = new Split(this, axis, heavy, Indices.complement(lengths.length, heavy));
          double cost = split.part(heavy).estimate() + split.part(split.light).estimate();
          if (cost < bestCost) {
            best = Optional.of(split);
            bestCost = cost;
          }
        }
        lastCount = heavy.length;
      }
    }
    return best;
  }

  private int[] lengths(Axis axis) {
    return switch (axis) {
      case ROWS -> a.rowLengths();
      case COLUMNS -> b.columnLengths();
      case TERMS_OF_A -> a.columnLengths();
      case TERMS_OF_B -> b.rowLengths();
    };
  }

  private enum Axis {
    ROWS,
    COLUMNS,
    TERMS_OF_A,
    TERMS_OF_B
  }

  private static final class Split {
    private final Product whole;
    private final Axis axis;
    private final int[] heavy;
    private final int[] light;

    Split(Product whole, Axis axis, int[] heavy, int[] light) {
      this.whole = whole;
      this.axis = axis;
      this.heavy = heavy;
      this.light = light;
    }

    Product part(int[] indices) {
      return switch (axis) {
        case ROWS -> whole.of(whole.a.selectRows(indices), whole.b);
        case COLUMNS -> whole.of(whole.a, whole.b.selectColumns(indices));
        case TERMS_OF_A, TERMS_OF_B -> whole.terms(indices);
      };
    }

    PolyMatrix compute() {
      PolyMatrix first = part(heavy).compute();
      PolyMatrix second = part(light).compute();
      int[] order = Indices.positions(heavy.length + light.length, Indices.concat(heavy, light));
      return switch (axis) {
        case ROWS -> first.above(second).selectRows(order);
        case COLUMNS -> first.beside(second).selectColumns(order);
        case TERMS_OF_A, TERMS_OF_B -> first.add(second);
      };
    }
  }
}
