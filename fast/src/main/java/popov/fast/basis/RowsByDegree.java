package popov.fast.basis;

import popov.fast.field.FiniteField;
import popov.fast.kernel.Kernels;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Rows with their terms in the order of the shift: x^k of column j stands at (k + s_j)·n + j. A row
 * then ends at its leading term, and an operation is one pass. This suits dense rows and a flat
 * shift.
 *
 * <p>Only the top of a row decides its next operation. So operations on one row are done there at
 * once, and below together, which takes one reduction modulo p for all.
 */
final class RowsByDegree extends RowArrays {
  /** The most operations that wait. */
  private static final int BATCH = Kernels.MAX_SOURCES;

  /** The fewest elements that are worth the wait, and a whole number of vectors. */
  private static final int SHORTEST = 64;

  private static final int ALIGNMENT = 8;

  private final FiniteField field;
  private final int columns;
  private final ShiftVector shift;
  private final TimeBudget budget;

  /** Where each row ends. No operation of a reduction adds a term beyond that. */
  private final int[] ends;

  // The operations that wait: on one row, by the first elements of some others, at one offset.
  private final FieldVector[] sources = new FieldVector[BATCH];
  private final FieldVector factors;
  private int waiting;
  private int target;
  private int offset;
  private int length;

  /** Takes a shift with minimum 0. */
  RowsByDegree(PolyMatrix a, ShiftVector shift, TimeBudget budget) {
    super(a.rows());
    this.field = a.field();
    this.columns = a.columns();
    this.shift = shift;
    this.budget = budget;
    this.ends = new int[a.rows()];
    this.factors = FieldVector.zeros(field, BATCH);
    for (int i = 0; i < rows.length; i++) {
      int pivot = shift.pivot(a, i);
      ends[i] = pivot < 0 ? 0 : position(pivot, a.get(i, pivot).degree()) + 1;
      rows[i] = FieldVector.zeros(field, ends[i]);
      for (int j = 0; j < columns; j++) {
        rows[i].spread(position(j, 0), columns, a.get(i, j));
      }
    }
  }

  /** Returns the most elements that the rows of a matrix take up. */
  static double elements(PolyMatrix a, ShiftVector shift) {
    return (double) a.rows() * a.columns() * (double) (a.degree() + 1 + shift.max());
  }

  @Override
  int position(int column, int degree) {
    return (degree + (int) shift.get(column)) * columns + column;
  }

  @Override
  int bound(int row, int column) {
    return Math.floorDiv(ends[row] - 1 - column, columns) - (int) shift.get(column);
  }

  @Override
  int degree(int row, int column) {
    int degree = bound(row, column);
    while (degree >= 0 && isZero(row, position(column, degree))) {
      degree--;
    }
    return degree < 0 ? Integer.MIN_VALUE / 2 : degree;
  }

  @Override
  void subtract(int row, int source, int power, FieldVector factor) {
    if (row != target || power * columns != offset || ends[source] <= length || waiting == BATCH) {
      catchUp();
    }
    if (waiting == 0) {
      target = row;
      offset = power * columns;
      length = ends[source] < SHORTEST ? 0 : (ends[source] - BATCH - 1) / ALIGNMENT * ALIGNMENT;
    }
    rows[row].subtractMultiple(
        offset + length, rows[source], length, ends[source] - length, factor, 0);
    if (length > 0) {
      factors.copy(waiting, factor, 0, 1);
      sources[waiting++] = rows[source];
    }
    while (ends[row] > 0 && isZero(row, ends[row] - 1)) {
      ends[row]--;
    }
    budget.spend(TimeBudget.rowOperation(field, ends[source]));
  }

  @Override
  FieldVector rightFrom(int row, int position) {
    if (row == target && position < offset + length) {
      catchUp();
    }
    return rows[row];
  }

  private void catchUp() {
    if (waiting > 0) {
      rows[target].subtractCombination(offset, sources, length, factors, waiting);
      waiting = 0;
    }
  }

  @Override
  Poly entry(int row, int column) {
    return rightFrom(row, 0)
        .gather(position(column, 0), columns, Math.max(0, degree(row, column) + 1));
  }
}
