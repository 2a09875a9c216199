package popov.fast.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** The fewest elements of row operations that take longer than handing them to another thread. */
  private static final long SHARED_ELEMENTS = 1 << 15;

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

  /** The eliminations so far, and how many of them each row has had. */
  private final List<Elimination> eliminations = new ArrayList<>();

  private final int[] applied;

  /** The rows by increasing shifted degree, and then by index. */
  private final int[] rising;

  /** What meets a condition in a row, once it is multiplied by that row's slot. */
  private record Elimination(int slot, FieldVector row) {}

  private final FieldVector one;
  private final FieldVector inverse;

  private final FieldVector factors;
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
    this.applied = new int[f.rows()];
    this.rising = shift.order();
    this.factors = FieldVector.zeros(field, f.rows());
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
    WorkerThreads.forEach(
        f.rows(),
        (long) f.rows() * state.slots * state.eliminations.size() >= SHARED_ELEMENTS,
        state::catchUp);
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
    for (int place = 0; place < rising.length; place++) {
      int pivot = rising[place];
      catchUp(pivot);
      if (!rows[pivot].isZero(t)) {
        eliminate(pivot, t);
        multiplyByX(pivot, t);
        moveUp(place);
        return;
      }
    }
    successor[t] = NONE;
  }

  /** Meets condition t in the other rows, whose slot t then holds the pivot's leading monomial. */
  private void eliminate(int pivot, int t) {
    FieldVector eliminator = FieldVector.zeros(field, slots);
    inverse.setInverse(0, rows[pivot], t);
    eliminator.copy(0, rows[pivot], 0, slots);
    eliminator.add(t, one, 0, 1);
    eliminator.scale(0, slots, inverse, 0);
    eliminations.add(new Elimination(t, eliminator));
    applied[pivot]++;
  }

  /**
   * Applies the eliminations that a row has not had. A row of a high shift needs none until the
   * end, when threads share such rows.
   */
  private void catchUp(int i) {
    FieldVector row = rows[i];
    for (int k = applied[i]; k < eliminations.size(); k++) {
      Elimination next = eliminations.get(k);
      row.subtractMultiple(0, next.row(), slots, row, next.slot());
    }
    applied[i] = eliminations.size();
  }

  /** Restores the order of the rows after one has gained a degree. */
  private void moveUp(int place) {
    int row = rising[place];
    int at = place;
    while (at + 1 < rising.length
        && shift.compare(degrees[rising[at + 1]], rising[at + 1], degrees[row], row) < 0) {
      rising[at] = rising[at + 1];
      at++;
    }
    rising[at] = row;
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
    FieldVector[] sources = new FieldVector[rows.length];
    int count = 0;
    for (int j = 0; j < rows.length; j++) {
      if (j != pivot && highest[j] != NONE) {
        catchUp(j);
        factors.copy(count, before, highest[j], 1);
        sources[count++] = rows[j];
      }
    }
    after.subtractCombination(0, sources, slots, factors, count);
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
