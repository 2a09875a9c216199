package popov.fast.basis;

import java.util.Arrays;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Technique;
import popov.fast.run.WorkerThreads;

/**
 * The Popov order basis, one condition at a time (Beckermann and Labahn, 2000), in O(mσ²).
 *
 * <p>A condition is one coefficient of one column of the residual PF. Meeting it raises one pivot
 * degree, and so frees one monomial for the other rows to use. Each row therefore fits σ slots:
 * slot t holds condition t until that is met, and then the coefficient of the monomial that it
 * freed. The monic leading term is implied, and a row operation is one pass over one array.
 */
final class IterativeOrderBasis {
  private static final int NONE = -1;

  private final FiniteField field;
  private final ShiftVector shift;
  private final int slots;
  private final FieldVector[] rows;
  private final int[] degrees;

  /** The slot that x moves each slot to, or NONE if there is none. */
  private final int[] successor;

  /** For each column, the slots of its lowest and its highest monomial, or NONE. */
  private final int[] lowest;

  private final int[] highest;
  private final FieldVector one;
  private final FieldVector inverse;
  private final FieldVector eliminator;
  private FieldVector spare;

  private IterativeOrderBasis(PolyMatrix f, int[] orders, ShiftVector shift) {
    this.field = f.field();
    this.shift = shift;
    // Whole vectors, so that no row operation ends in a scalar loop.
    this.slots = 8 * Indices.ceilDiv(Indices.sum(orders), 8);
    this.rows = new FieldVector[f.rows()];
    Arrays.setAll(rows, i -> FieldVector.zeros(field, slots));
    this.degrees = new int[f.rows()];
    this.successor = Indices.map(slots, t -> NONE);
    this.lowest = Indices.map(f.rows(), j -> NONE);
    this.highest = lowest.clone();
    this.one = FieldVector.one(field);
    this.inverse = FieldVector.zeros(field, 1);
    this.eliminator = FieldVector.zeros(field, slots);
    this.spare = FieldVector.zeros(field, slots);
    loadConditions(f, orders);
  }

  static PolyMatrix compute(PolyMatrix f, int[] orders, ShiftVector shift) {
    Technique.ITERATIVE_ORDER_BASIS.note();
    IterativeOrderBasis state = new IterativeOrderBasis(f, orders, shift);
    for (int t = 0; t < state.slots; t++) {
      WorkerThreads.checkInterrupted();
      state.meet(t);
    }
    return state.basis();
  }

  private void loadConditions(PolyMatrix f, int[] orders) {
    int[] previous = new int[orders.length];
    int t = 0;
    for (int k = 0, end = Indices.max(orders); k < end; k++) {
      for (int j = 0; j < orders.length; j++) {
        if (k < orders[j]) {
          WorkerThreads.checkInterrupted();
          for (int i = 0; i < rows.length; i++) {
            if (k < f.get(i, j).length()) {
              rows[i].copy(t, f.get(i, j), k, 1);
            }
          }
          if (k > 0) {
            successor[previous[j]] = t;
          }
          previous[j] = t++;
        }
      }
    }
  }

  private void meet(int t) {
    int pivot = NONE;
    for (int i = 0; i < rows.length; i++) {
      if (!rows[i].isZero(t)
          && (pivot == NONE || shift.get(i) + degrees[i] < shift.get(pivot) + degrees[pivot])) {
        pivot = i;
      }
    }
    if (pivot == NONE) {
      successor[t] = NONE;
    } else {
      eliminate(pivot, t);
      multiplyByX(pivot, t);
    }
  }

  /** Meets condition t in the other rows, whose slot t then holds the pivot's leading monomial. */
  private void eliminate(int pivot, int t) {
    inverse.setInverse(0, rows[pivot], t);
    eliminator.copy(0, rows[pivot], 0, slots);
    eliminator.add(t, one, 0, 1);
    eliminator.scale(0, slots, inverse, 0);
    for (int i = 0; i < rows.length; i++) {
      if (i != pivot) {
        rows[i].subtractMultiple(0, eliminator, slots, rows[i], t);
      }
    }
  }

  private void multiplyByX(int pivot, int t) {
    FieldVector before = rows[pivot];
    FieldVector after = spare;
    if (highest[pivot] == NONE) {
      lowest[pivot] = t;
    } else {
      successor[highest[pivot]] = t;
    }
    after.clear(0, slots);
    after.scatter(successor, before);
    successor[t] = NONE;
    highest[pivot] = t;
    degrees[pivot]++;
    // The highest monomial of another column has become that column's leading one.
    for (int j = 0; j < rows.length; j++) {
      if (j != pivot && highest[j] != NONE) {
        after.subtractMultiple(0, rows[j], slots, before, highest[j]);
      }
    }
    rows[pivot] = after;
    spare = before;
  }

  private PolyMatrix basis() {
    Poly zero = Poly.zero(field);
    return PolyMatrix.of(
        field,
        rows.length,
        rows.length,
        (i, j) -> {
          if (degrees[j] == 0 && i != j) {
            return zero;
          }
          FieldVector entry = FieldVector.zeros(field, i == j ? degrees[j] + 1 : degrees[j]);
          for (int k = 0, t = lowest[j]; t != NONE; k++, t = successor[t]) {
            entry.copy(k, rows[i], t, 1);
          }
          if (i == j) {
            entry.copy(degrees[j], one, 0, 1);
          }
          return entry.toPoly();
        });
  }
}
