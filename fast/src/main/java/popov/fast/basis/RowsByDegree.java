package popov.fast.basis;

import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Rows with their terms in the order of the shift: x^k of column j stands at (k + s_j)·n + j. A row
 * then ends at its leading term, and an operation is one pass. This suits dense rows and a flat
 * shift.
 */
final class RowsByDegree extends RowArrays {
  private final FiniteField field;
  private final int columns;
  private final ShiftVector shift;
  private final Budget budget;

  /** Where each row ends. No operation of a reduction adds a term beyond that. */
  private final int[] ends;

  /** Takes a shift with minimum 0. */
  RowsByDegree(PolyMatrix a, ShiftVector shift, Budget budget) {
    super(a.rows());
    this.field = a.field();
    this.columns = a.columns();
    this.shift = shift;
    this.budget = budget;
    this.ends = new int[a.rows()];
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
    while (degree >= 0 && rows[row].isZero(position(column, degree))) {
      degree--;
    }
    return degree < 0 ? Integer.MIN_VALUE / 2 : degree;
  }

  @Override
  void subtract(int row, int source, int power, FieldVector factor) {
    rows[row].subtractMultiple(power * columns, rows[source], ends[source], factor, 0);
    while (ends[row] > 0 && rows[row].isZero(ends[row] - 1)) {
      ends[row]--;
    }
    budget.spend(Budget.rowOperation(field, ends[source]));
  }

  @Override
  Poly entry(int row, int column) {
    return rows[row].gather(position(column, 0), columns, Math.max(0, degree(row, column) + 1));
  }
}
