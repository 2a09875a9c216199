package popov.fast.basis;

import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;

/** A matrix under row operations, with each row in one array. */
abstract sealed class RowArrays permits RowsByColumn, RowsByDegree {
  final FieldVector[] rows;

  RowArrays(int count) {
    this.rows = new FieldVector[count];
  }

  /** Returns where a coefficient stands in its row. */
  abstract int position(int column, int degree);

  /** Returns an upper bound on the degree of an entry. It is negative only for zero. */
  abstract int bound(int row, int column);

  /** Returns the degree of an entry, which is negative for zero. */
  abstract int degree(int row, int column);

  /** Subtracts factor[0]·x^power times one row from another, unless that is over the budget. */
  abstract void subtract(int row, int source, int power, FieldVector factor);

  /** Returns an entry. */
  abstract Poly entry(int row, int column);

  /** Returns a row with no operation left to do from this position on. */
  FieldVector rightFrom(int row, int position) {
    return rows[row];
  }

  final boolean isZero(int row, int position) {
    return rightFrom(row, position).isZero(position);
  }

  /** Tells whether an entry has a term of this degree. */
  final boolean hasTerm(int row, int column, int degree) {
    return degree <= bound(row, column) && !isZero(row, position(column, degree));
  }

  /** Sets target[at] to the inverse of a coefficient. */
  final void invert(int row, int column, int degree, FieldVector target, int at) {
    int position = position(column, degree);
    target.setInverse(at, rightFrom(row, position), position);
  }

  /** Sets target[0] to a coefficient. */
  final void read(int row, int column, int degree, FieldVector target) {
    int position = position(column, degree);
    target.copy(0, rightFrom(row, position), position, 1);
  }
}
