package popov.fast.basis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * Rows in which each column has a segment with some room to spare. So an operation is one pass over
 * each run of well-filled segments, however short the entries are, and skips the empty ones.
 */
final class RowsByColumn extends RowArrays {
  /** The degree of a zero entry, which stays negative under all the additions that it meets. */
  private static final int ZERO = Integer.MIN_VALUE / 2;

  /** The most zeros that a pass crosses. Beyond that, a new pass is quicker. */
  private static final int MOST_ZEROS = 20;

  private final FiniteField field;
  private final int columns;
  private final TimeBudget budget;

  /** An upper bound on the degree of each entry. */
  private final int[][] bounds;

  /** The passes over each row, where it has not changed since they were listed. */
  private final @Nullable Passes[] passes;

  /** Where the segment of each column starts, followed by the length of a row. */
  private int[] starts;

  /**
   * The nonzero part of a row.
   *
   * @param ranges the start and the end of each pass
   * @param room the highest power of x whose multiple still fits the segments
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Passes(int[] ranges, int firstColumn, int endColumn, int room, double cost) {}

  RowsByColumn(PolyMatrix a, TimeBudget budget) {
    super(a.rows());
    this.field = a.field();
    this.columns = a.columns();
    this.budget = budget;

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

  @Override
  int position(int column, int degree) {
    return starts[column] + degree;
  }

  @Override
  int bound(int row, int column) {
    return bounds[row][column];
  }

  @Override
  int degree(int row, int column) {
    int degree = bounds[row][column];
    while (degree >= 0 && rows[row].isZero(starts[column] + degree)) {
      degree--;
    }
    bounds[row][column] = degree < 0 ? ZERO : degree;
    return bounds[row][column];
  }

  @Override
  void subtract(int row, int source, int power, FieldVector factor) {
    Passes over = passesOver(source);
    if (over.room() < power) {
      if (!makeRoom(source, power)) {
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
    budget.spend(over.cost());
  }

  @Override
  Poly entry(int row, int column) {
    return rows[row].gather(starts[column], 1, Math.max(0, degree(row, column) + 1));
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
    for (int j = 0; j < columns; j++) {
      int degree = degree(row, j);
      if (degree >= 0) {
        firstColumn = count == 0 ? j : firstColumn;
        endColumn = j + 1;
        if (count == 0 || starts[j] - ranges[count - 1] > MOST_ZEROS) {
          ranges = count < ranges.length ? ranges : Arrays.copyOf(ranges, 4 * count);
          ranges[count] = starts[j];
          count += 2;
        }
        ranges[count - 1] = starts[j] + degree + 1;
        room = Math.min(room, starts[j + 1] - ranges[count - 1]);
      }
    }
    double cost = TimeBudget.scan(endColumn - firstColumn) / 4;
    for (int k = 0; k < count; k += 2) {
      cost += TimeBudget.rowOperation(field, ranges[k + 1] - ranges[k]);
    }
    budget.spend(TimeBudget.scan(2 * columns));
    return new Passes(Arrays.copyOf(ranges, count), firstColumn, endColumn, room, cost);
  }

  /** Lays the rows out again, with room for x^power times one of them, if the budget allows. */
  private boolean makeRoom(int source, int power) {
    int[] lengths = new int[columns];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        int length = degree(i, j) + 1 + (i == source ? power : 0);
        lengths[j] = Math.max(lengths[j], length + length / 8);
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
    budget.spend(4 * rows.length * TimeBudget.scan(columns));
    Arrays.fill(passes, null);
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
