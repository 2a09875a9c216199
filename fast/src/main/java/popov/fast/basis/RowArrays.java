package popov.fast.basis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * A matrix under row operations. A row is one array, in which each column has a segment with some
 * room to spare. So an operation is one pass over each run of well-filled segments, however short
 * the entries are, and skips the empty ones.
 */
final class RowArrays {
  /** The degree of a zero entry, which stays negative under all the additions that it meets. */
  private static final int ZERO = Integer.MIN_VALUE / 2;

  /** The most zeros that a pass crosses. Beyond that, a new pass is quicker. */
  private static final int MOST_ZEROS = 20;

  /** How many times the cost of a new layout may be lost to the old one. */
  private static final int PATIENCE = 8;

  private final FiniteField field;
  private final int columns;
  private final Budget budget;
  private final FieldVector[] rows;

  /** An upper bound on the degree of each entry. */
  private final int[][] bounds;

  /** The passes over each row, where it has not changed since they were listed. */
  private final @Nullable Passes[] passes;

  /** Where the segment of each column starts, followed by the length of a row. */
  private int[] starts;

  /** The time lost to segments that are too long, since they were laid out. */
  private double wasted;

  /**
   * The nonzero part of a row.
   *
   * @param ranges the start and the end of each pass
   * @param room the highest power of x whose multiple still fits the segments
   * @param waste the part of the cost that full segments would save
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Passes(
      int[] ranges, int firstColumn, int endColumn, int room, double cost, double waste) {}

  RowArrays(PolyMatrix a, Budget budget) {
    this.field = a.field();
    this.columns = a.columns();
    this.budget = budget;
    this.rows = new FieldVector[a.rows()];
    this.bounds = new int[a.rows()][columns];
    this.passes = new Passes[a.rows()];
    this.starts = segments(a.columnLengths());
    for (int i = 0; i < rows.length; i++) {
      rows[i] = FieldVector.zeros(field, starts[columns]);
      for (int j = 0; j < columns; j++) {
        Poly entry = a.get(i, j);
        rows[i].copy(starts[j], entry, 0, entry.length());
        bounds[i][j] = entry.isZero() ? ZERO : entry.degree();
      }
    }
  }

  /** Returns the number of elements that the rows of a matrix take up at first. */
  static double elements(PolyMatrix a) {
    return (double) a.rows() * (double) (Indices.sum(a.columnLengths()) + a.columns());
  }

  /** Returns an upper bound on the degree of an entry. It is negative only for zero. */
  int bound(int row, int column) {
    return bounds[row][column];
  }

  /** Returns the degree of an entry, which is negative for zero. */
  int degree(int row, int column) {
    int degree = bounds[row][column];
    while (degree >= 0 && rows[row].isZero(starts[column] + degree)) {
      degree--;
    }
    bounds[row][column] = degree < 0 ? ZERO : degree;
    return bounds[row][column];
  }

  /** Tells whether an entry has a term of this degree. */
  boolean hasTerm(int row, int column, int degree) {
    return degree <= bounds[row][column] && !rows[row].isZero(starts[column] + degree);
  }

  /** Sets target[at] to the inverse of a coefficient. */
  void invert(int row, int column, int degree, FieldVector target, int at) {
    target.setInverse(at, rows[row], starts[column] + degree);
  }

  /** Sets target[0] to a coefficient. */
  void read(int row, int column, int degree, FieldVector target) {
    target.copy(0, rows[row], starts[column] + degree, 1);
  }

  /** Subtracts factor[0]·x^power times one row from another, unless that is over the budget. */
  void subtract(int row, int source, int power, FieldVector factor) {
    Passes over = passesOver(source);
    if (over.room() < power || wasted > PATIENCE * layoutCost()) {
      if (!layOut(source, power, over.room() < power)) {
        return;
      }
      over = passesOver(source);
    }
    int[] ranges = over.ranges();
    for (int k = 0; k < ranges.length; k += 2) {
      int from = ranges[k];
      rows[row].subtractMultiple(from + power, rows[source], from, ranges[k + 1] - from, factor, 0);
    }
    int[] raised = bounds[row];
    int[] added = bounds[source];
    for (int j = over.firstColumn(), end = over.endColumn(); j < end; j++) {
      raised[j] = Math.max(raised[j], added[j] + power);
    }
    passes[row] = null;
    wasted += over.waste();
    budget.spend(over.cost());
  }

  /** Returns an entry. */
  Poly entry(int row, int column) {
    int length = Math.max(0, degree(row, column) + 1);
    FieldVector coefficients = FieldVector.zeros(field, length);
    coefficients.copy(0, rows[row], starts[column], length);
    return coefficients.toPoly();
  }

  private Passes passesOver(int row) {
    Passes known = passes[row];
    if (known == null) {
      known = listPasses(row);
      passes[row] = known;
    }
    return known;
  }

  /** Lists the passes over a nonzero row. */
  private Passes listPasses(int row) {
    int[] ranges = new int[2];
    int count = 0;
    int firstColumn = 0;
    int endColumn = 0;
    int room = Integer.MAX_VALUE;
    int filled = 0;
    for (int j = 0; j < columns; j++) {
      int degree = degree(row, j);
      if (degree >= 0) {
        firstColumn = count == 0 ? j : firstColumn;
        endColumn = j + 1;
        filled += degree + 2;
        if (count == 0 || starts[j] - ranges[count - 1] > MOST_ZEROS) {
          ranges = count < ranges.length ? ranges : Arrays.copyOf(ranges, 4 * count);
          ranges[count] = starts[j];
          count += 2;
        }
        ranges[count - 1] = starts[j] + degree + 1;
        room = Math.min(room, starts[j + 1] - ranges[count - 1]);
      }
    }
    double cost = 0;
    for (int k = 0; k < count; k += 2) {
      cost += Budget.rowOperation(field, ranges[k + 1] - ranges[k]);
    }
    budget.spend(Budget.scan(2 * columns));
    double waste = cost - Budget.rowOperation(field, filled);
    cost += Budget.scan(endColumn - firstColumn) / 4;
    return new Passes(Arrays.copyOf(ranges, count), firstColumn, endColumn, room, cost, waste);
  }

  private double layoutCost() {
    return rows.length * (starts[columns] + 4 * Budget.scan(columns));
  }

  /** Lays the rows out again, with room for x^power times one of them, if the budget allows. */
  private boolean layOut(int source, int power, boolean growing) {
    int[] lengths = new int[columns];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        int length = degree(i, j) + 1 + (i == source ? power : 0);
        lengths[j] = Math.max(lengths[j], growing ? length + length / 8 : length);
      }
    }
    if (!budget.allocates(field, (double) rows.length * (double) Indices.sum(lengths))) {
      return false;
    }
    int[] before = starts;
    starts = segments(lengths);
    for (int i = 0; i < rows.length; i++) {
      FieldVector moved = FieldVector.zeros(field, starts[columns]);
      for (int j = 0; j < columns; j++) {
        if (bounds[i][j] >= 0) {
          moved.copy(starts[j], rows[i], before[j], bounds[i][j] + 1);
        }
      }
      rows[i] = moved;
    }
    budget.spend(4 * rows.length * Budget.scan(columns));
    Arrays.fill(passes, null);
    wasted = 0;
    return true;
  }

  /** Returns the starts of segments that hold one element more than these lengths. */
  private static int[] segments(int[] lengths) {
    int[] starts = new int[lengths.length + 1];
    for (int j = 0; j < lengths.length; j++) {
      starts[j + 1] = Math.addExact(starts[j], lengths[j] + 1);
    }
    return starts;
  }
}
