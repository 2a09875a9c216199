package popov.fast.route;

import java.util.Arrays;
import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.WorkerThreads;

/**
 * The Popov form of any matrix by cancelling leading terms (Mulders and Storjohann, 2003).
 *
 * <p>A row is one array, with the term x^k of column j at (k + s_j)·n + j. Its pivot is then its
 * last nonzero element, and a step is one pass over one array. The arrays grow with the amplitude
 * of the shift, so this suits small matrices and flat shifts.
 */
final class IterativeReduction {
  private static final int NONE = -1;

  private final FiniteField field;
  private final int n;
  private final ShiftVector shift;
  private final FieldVector[] rows;

  /** The position of the leading term of each row, or NONE. */
  private final int[] leads;

  /** For each column, the row whose pivot is there, and the inverse of its leading coefficient. */
  private final int[] owners;

  private final FieldVector inverses;
  private final FieldVector factor;
  private double budget;

  private IterativeReduction(PolyMatrix a, ShiftVector shift, double budget) {
    this.field = a.field();
    this.n = a.columns();
    this.shift = shift;
    this.budget = budget;
    int[] pivots = shift.pivots(a);
    this.leads =
        Indices.map(
            a.rows(),
            i -> pivots[i] < 0 ? NONE : position(pivots[i], a.get(i, pivots[i]).degree()));
    this.rows = new FieldVector[a.rows()];
    Arrays.setAll(rows, i -> flatten(a, i));
    this.owners = Indices.map(n, j -> NONE);
    this.inverses = FieldVector.zeros(field, n);
    this.factor = FieldVector.zeros(field, 1);
  }

  /**
   * Returns the s-Popov form, or nothing if that takes more than about {@code budget} nanoseconds.
   * The shift has minimum 0, and the rows fit their arrays.
   */
  static Optional<PolyMatrix> within(double budget, PolyMatrix a, ShiftVector shift) {
    IterativeReduction state = new IterativeReduction(a, shift, budget);
    state.separatePivots();
    state.normalize();
    return state.budget < 0 ? Optional.empty() : Optional.of(state.form());
  }

  private void separatePivots() {
    for (int start = 0; start < rows.length; start++) {
      int row = start;
      while (row != NONE && leads[row] != NONE && budget >= 0) {
        int column = leads[row] % n;
        int owner = owners[column];
        if (owner == NONE || leads[owner] > leads[row]) {
          owners[column] = row;
          inverses.setInverse(column, rows[row], leads[row]);
          row = owner;
        } else {
          cancel(row, leads[row]);
          while (leads[row] != NONE && rows[row].isZero(leads[row])) {
            leads[row]--;
          }
        }
      }
    }
  }

  /** Reduces each row by the other pivots; lower rows first, so that no term is cancelled twice. */
  private void normalize() {
    for (int row : Indices.sorted(rows.length, (i, k) -> Integer.compare(leads[i], leads[k]))) {
      for (int at = leads[row] - 1; at >= 0 && budget >= 0; at--) {
        int owner = owners[at % n];
        if (owner != NONE && at >= leads[owner] && owner != row && !rows[row].isZero(at)) {
          cancel(row, at);
        }
      }
    }
  }

  private void cancel(int row, int at) {
    WorkerThreads.checkInterrupted();
    int column = at % n;
    int owner = owners[column];
    int length = leads[owner] + 1;
    factor.copy(0, rows[row], at, 1);
    factor.scale(0, 1, inverses, column);
    rows[row].subtractMultiple(at - leads[owner], rows[owner], length, factor, 0);
    budget -= field.addMultipleCost(length) + field.addMultipleCost(1);
  }

  private FieldVector flatten(PolyMatrix a, int i) {
    FieldVector row = FieldVector.zeros(field, leads[i] + 1);
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < a.get(i, j).length(); k++) {
        row.copy(position(j, k), a.get(i, j), k, 1);
      }
    }
    return row;
  }

  private PolyMatrix form() {
    int[] pivots = Indices.where(n, j -> owners[j] != NONE);
    Poly[] units = new Poly[pivots.length];
    Arrays.setAll(units, i -> inverseAt(pivots[i]));
    return PolyMatrix.of(
        field, pivots.length, n, (i, j) -> entry(owners[pivots[i]], j).scale(units[i]));
  }

  private Poly inverseAt(int column) {
    FieldVector inverse = FieldVector.zeros(field, 1);
    inverse.copy(0, inverses, column, 1);
    return inverse.toPoly();
  }

  private Poly entry(int row, int j) {
    int degree = (int) (Math.floorDiv(leads[row] - j, n) - shift.get(j));
    while (degree >= 0 && rows[row].isZero(position(j, degree))) {
      degree--;
    }
    FieldVector coefficients = FieldVector.zeros(field, Math.max(0, degree + 1));
    for (int k = 0; k <= degree; k++) {
      coefficients.copy(k, rows[row], position(j, k), 1);
    }
    return coefficients.toPoly();
  }

  private int position(int column, int degree) {
    return Math.toIntExact((degree + shift.get(column)) * n + column);
  }
}
