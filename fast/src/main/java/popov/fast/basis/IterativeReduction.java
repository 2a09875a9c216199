package popov.fast.basis;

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
 * <p>The highest term goes first, and is cancelled by the row that raises the other degrees least.
 * So the rows grow evenly under a steep shift, and a dense matrix takes O(m·σ²) operations for any
 * shift. One that is close to its form takes far fewer.
 */
public final class IterativeReduction {
  private static final int NONE = -1;

  /** The most elements for each coefficient with which {@link RowsByDegree} is quicker. */
  private static final double DENSE_ROOM = 1.6;

  private final FiniteField field;
  private final int m;
  private final int n;
  private final ShiftVector shift;
  private final TimeBudget budget;
  private final RowArrays rows;

  /** The pivot column of each row or NONE, and the shifted degree there. */
  private final int[] pivots;

  private final long[] levels;

  /** How many rows have their pivot in each column. */
  private final int[] crowds;

  /** The degree that each row would have if nothing had cancelled. */
  private final long[] weights;

  /** The inverse of each row's leading coefficient, where {@link #inverted} says so. */
  private final FieldVector inverses;

  private final boolean[] inverted;
  private final FieldVector factor;

  /** The number of rows that take part so far. */
  private int added;

  private IterativeReduction(PolyMatrix a, ShiftVector shift, RowArrays rows, TimeBudget budget) {
    this.field = a.field();
    this.m = a.rows();
    this.n = a.columns();
    this.shift = shift;
    this.budget = budget;
    this.rows = rows;
    this.pivots = new int[m];
    this.levels = new long[m];
    this.crowds = new int[n];
    this.weights = Arrays.stream(a.rowDegrees()).asLongStream().toArray();
    this.inverses = FieldVector.zeros(field, m);
    this.inverted = new boolean[m];
    this.factor = FieldVector.zeros(field, 1);
  }

  /** Returns the s-Popov form for a capped shift, or nothing once the budget is spent. */
  public static Optional<PolyMatrix> popov(PolyMatrix a, ShiftVector shift, TimeBudget budget) {
    return weakPopov(a, shift, budget)
        .filter(state -> state.normalize())
        .map(state -> state.form());
  }

  /** Returns the determinant of a square matrix, or nothing once the budget is spent. */
  public static Optional<Poly> determinant(PolyMatrix a, TimeBudget budget) {
    return weakPopov(a, ShiftVector.lowerHermite(a.columns()), budget)
        .map(IterativeReduction::productOfPivots);
  }

  private static Optional<IterativeReduction> weakPopov(
      PolyMatrix a, ShiftVector shift, TimeBudget budget) {
    boolean flat = shift.amplitude() <= a.degree();
    ShiftVector weights = shift.plus(-shift.min());
    double byDegree = RowsByDegree.elements(a, weights);
    boolean dense = flat && byDegree <= DENSE_ROOM * (double) a.size();
    if (!budget.allocates(a.field(), dense ? byDegree : RowsByColumn.elements(a))) {
      return Optional.empty();
    }
    RowArrays rows = dense ? new RowsByDegree(a, weights, budget) : new RowsByColumn(a, budget);
    return Optional.of(new IterativeReduction(a, weights, rows, budget))
        .filter(state -> state.addRows(flat ? 1 : a.rows()));
  }

  /**
   * Adds the rows in batches, and makes the pivots distinct after each. Where no degree can grow,
   * under a flat shift, single rows are best: they meet fewer pivots on their way down.
   */
  private boolean addRows(int batch) {
    while (added < m) {
      for (int end = Math.min(m, added + batch); added < end; added++) {
        findPivot(added);
      }
      if (!separatePivots()) {
        return false;
      }
    }
    return true;
  }

  private boolean separatePivots() {
    for (int top = highestCollision(); top != NONE; top = highestCollision()) {
      WorkerThreads.checkInterrupted();
      int column = pivots[top];
      long level = levels[top];
      int source = sourceFor(top);
      for (int row = 0; row < added; row++) {
        if (row != source && pivots[row] == column && levels[row] == level) {
          cancel(row, source, (int) (level - levels[source]));
          if (budget.isSpent()) {
            return false;
          }
          weights[row] = Math.max(weights[row], weights[source] + level - levels[source]);
          lowerPivot(row);
        }
      }
      budget.spend(TimeBudget.scan(2 * added));
    }
    return true;
  }

  /** Returns the row with the highest leading term among those that share a pivot, or NONE. */
  private int highestCollision() {
    int top = NONE;
    for (int row = 0; row < added; row++) {
      if (pivots[row] != NONE && crowds[pivots[row]] > 1 && (top == NONE || isAbove(row, top))) {
        top = row;
      }
    }
    return top;
  }

  private boolean isAbove(int row, int other) {
    return levels[row] > levels[other]
        || (levels[row] == levels[other] && pivots[row] > pivots[other]);
  }

  /** Returns the lightest row with the pivot of the top one, which it may be only among equals. */
  private int sourceFor(int top) {
    int best = NONE;
    boolean tied = false;
    for (int row = 0; row < added; row++) {
      if (row != top && pivots[row] == pivots[top]) {
        tied |= levels[row] == levels[top];
        best = best == NONE || isLighter(row, best) ? row : best;
      }
    }
    return tied && isLighter(top, best) ? top : best;
  }

  /** Compares the weights of multiples of equal degree. Of equal ones, the lower row is shorter. */
  private boolean isLighter(int row, int other) {
    long excess = (weights[row] - levels[row]) - (weights[other] - levels[other]);
    return excess < 0 || (excess == 0 && levels[row] < levels[other]);
  }

  /** Cancels the term of a row that x^power times the leading term of the source meets. */
  private void cancel(int row, int source, int power) {
    invert(source);
    rows.read(row, pivots[source], pivotDegree(source) + power, factor);
    factor.scale(0, 1, inverses, source);
    rows.subtract(row, source, power, factor);
    budget.spend(TimeBudget.rowOperation(field, 1));
  }

  private void invert(int row) {
    if (!inverted[row]) {
      rows.invert(row, pivots[row], pivotDegree(row), inverses, row);
      inverted[row] = true;
      budget.spend(10 * TimeBudget.rowOperation(field, 1));
    }
  }

  /** Finds the pivot of a row whose leading term is gone. Often it is the very next term. */
  private void lowerPivot(int row) {
    int column = pivots[row];
    crowds[column]--;
    inverted[row] = false;
    if (column > 0) {
      long degree = levels[row] - shift.get(column - 1);
      if (degree >= 0 && degree == rows.degree(row, column - 1)) {
        crowds[--pivots[row]]++;
        return;
      }
    }
    findPivot(row);
  }

  private void findPivot(int row) {
    int pivot = NONE;
    long level = Long.MIN_VALUE;
    // From the right, since the rightmost of equal terms is the pivot.
    for (int j = n - 1; j >= 0; j--) {
      int bound = rows.bound(row, j);
      if (bound >= 0 && bound + shift.get(j) > level) {
        int degree = rows.degree(row, j);
        if (degree >= 0 && degree + shift.get(j) > level) {
          pivot = j;
          level = degree + shift.get(j);
        }
      }
    }
    pivots[row] = pivot;
    levels[row] = level;
    if (pivot != NONE) {
      crowds[pivot]++;
    }
    budget.spend(TimeBudget.scan(n));
  }

  private int pivotDegree(int row) {
    return (int) (levels[row] - shift.get(pivots[row]));
  }

  /** Reduces each row by the lower ones, which are in Popov form by then. */
  private boolean normalize() {
    int[] nonzero = Indices.where(m, row -> pivots[row] != NONE);
    int[] rising =
        Indices.select(
            nonzero,
            Indices.sorted(
                nonzero.length, (i, k) -> i == k ? 0 : isAbove(nonzero[i], nonzero[k]) ? 1 : -1));
    int[] columns = Indices.select(pivots, rising);
    int[] degrees = Indices.map(rising.length, k -> pivotDegree(rising[k]));
    for (int done = 1; done < rising.length; done++) {
      int row = rising[done];
      int excess = -1;
      for (int k = 0; k < done; k++) {
        excess = Math.max(excess, rows.degree(row, columns[k]) - degrees[k]);
      }
      // Cancelling a term that exceeds its pivot by some power leaves only lesser excesses.
      for (int power = excess; power >= 0; power--) {
        WorkerThreads.checkInterrupted();
        for (int k = 0; k < done; k++) {
          if (rows.hasTerm(row, columns[k], degrees[k] + power)) {
            cancel(row, rising[k], power);
          }
        }
        if (!budget.spend(TimeBudget.scan(done))) {
          return false;
        }
      }
    }
    return true;
  }

  private PolyMatrix form() {
    int[] owners = new int[n];
    Poly[] units = new Poly[m];
    for (int row : Indices.where(m, i -> pivots[i] != NONE)) {
      owners[pivots[row]] = row;
      invert(row);
      FieldVector unit = FieldVector.zeros(field, 1);
      unit.copy(0, inverses, row, 1);
      units[row] = unit.toPoly();
    }
    int[] order = Indices.select(owners, Indices.where(n, j -> crowds[j] > 0));
    Poly zero = Poly.zero(field);
    return PolyMatrix.of(
        field,
        order.length,
        n,
        (i, j) ->
            rows.bound(order[i], j) < 0 ? zero : rows.entry(order[i], j).scale(units[order[i]]));
  }

  /** Returns the determinant of rows that are triangular up to their order. */
  private Poly productOfPivots() {
    if (Arrays.stream(pivots).anyMatch(pivot -> pivot == NONE)) {
      return Poly.zero(field);
    }
    Poly product =
        Poly.product(
            field,
            Arrays.stream(Indices.range(0, m)).mapToObj(i -> rows.entry(i, pivots[i])).toList());
    return Indices.isOdd(pivots) ? product.negate() : product;
  }
}
