package popov.fast.matrix;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A shift: an immutable weight for each column. Any 64-bit weights may be compared, sorted and
 * {@link #capped}; arithmetic is for shifts that have been capped.
 */
public final class ShiftVector {
  private final long[] weights;

  private ShiftVector(long[] weights) {
    this.weights = weights;
  }

  /** Returns the shift with these weights. */
  public static ShiftVector of(long... weights) {
    return new ShiftVector(weights.clone());
  }

  /** Returns the shift with these weights. */
  public static ShiftVector of(int[] weights) {
    return of(weights.length, i -> weights[i]);
  }

  /** Returns the shift with weights weight(0), …, weight(size − 1). */
  public static ShiftVector of(int size, IntToLongFunction weight) {
    long[] weights = new long[size];
    Arrays.setAll(weights, weight);
    return new ShiftVector(weights);
  }

  /** Returns the same weight for every column. */
  public static ShiftVector uniform(int size, long weight) {
    return of(size, i -> weight);
  }

  /** Returns a shift whose Popov form is the lower Hermite form. */
  public static ShiftVector lowerHermite(int size) {
    return of(size, j -> (long) j << Integer.SIZE);
  }

  /** Returns the number of weights. */
  public int size() {
    return weights.length;
  }

  /** Returns the weight of column j. */
  public long get(int j) {
    return weights[j];
  }

  /** Returns the least weight, or 0 if there is none. */
  public long min() {
    return Arrays.stream(weights).min().orElse(0);
  }

  /** Returns the greatest weight, or 0 if there is none. */
  public long max() {
    return Arrays.stream(weights).max().orElse(0);
  }

  /** Returns max − min. */
  public long amplitude() {
    return Math.subtractExact(max(), min());
  }

  /** Returns the sum of the weights. */
  public long sum() {
    return Arrays.stream(weights).sum();
  }

  /** Returns the weights at some indices. */
  public ShiftVector select(int[] indices) {
    return of(indices.length, i -> weights[indices[i]]);
  }

  /** Returns this followed by another shift. */
  public ShiftVector concat(ShiftVector other) {
    return of(size() + other.size(), i -> i < size() ? weights[i] : other.weights[i - size()]);
  }

  /** Returns this followed by one more weight. */
  public ShiftVector append(long weight) {
    return concat(of(weight));
  }

  /** Adds a degree to each weight, which gives the shifted row degrees of a square Popov form. */
  public ShiftVector plus(PivotDegrees degrees) {
    return of(size(), i -> weights[i] + degrees.get(i));
  }

  /** Adds a constant to each weight. */
  public ShiftVector plus(long constant) {
    return of(size(), i -> weights[i] + constant);
  }

  /** Returns the indices by increasing weight; equal weights keep their order. */
  public int[] order() {
    boolean sorted = true;
    for (int i = 1; i < weights.length && sorted; i++) {
      sorted = weights[i - 1] <= weights[i];
    }
    return sorted
        ? Indices.range(0, size())
        : Indices.sorted(size(), (i, j) -> Long.compare(weights[i], weights[j]));
  }

  /**
   * Returns the shift with least weight 0 whose gaps between sorted weights are cut down to {@code
   * gap}. Both give the same pivot to every row of degree below {@code gap}.
   */
  public ShiftVector capped(long gap) {
    int[] order = order();
    long[] capped = new long[size()];
    for (int i = 1; i < order.length; i++) {
      // Sorted, so the difference is right as an unsigned number even where it overflows.
      long difference = weights[order[i]] - weights[order[i - 1]];
      capped[order[i]] =
          capped[order[i - 1]] + (Long.compareUnsigned(difference, gap) < 0 ? difference : gap);
    }
    return new ShiftVector(capped);
  }

  /** Compares deg + weight in two columns, then the columns, without overflow. */
  public int compare(int degree, int column, int otherDegree, int otherColumn) {
    long difference = weights[column] - weights[otherColumn];
    int byWeight = Long.compare(weights[column], weights[otherColumn]);
    int byDegree =
        Long.signum(difference) != byWeight
            ? byWeight
            : Long.compare(difference, (long) otherDegree - degree);
    return byDegree != 0 ? byDegree : Integer.compare(column, otherColumn);
  }

  /** Returns the pivot index of row i, or −1 for a zero row. */
  public int pivot(PolyMatrix matrix, int i) {
    int pivot = -1;
    for (int j = 0; j < matrix.columns(); j++) {
      int degree = matrix.get(i, j).degree();
      if (degree >= 0
          && (pivot < 0 || compare(degree, j, matrix.get(i, pivot).degree(), pivot) > 0)) {
        pivot = j;
      }
    }
    return pivot;
  }

  /** Returns the pivot index of each row, or −1 for a zero row. */
  public int[] pivots(PolyMatrix matrix) {
    return Indices.map(matrix.rows(), i -> pivot(matrix, i));
  }

  /** Returns the shifted degree of each row of a matrix without zero rows. */
  public ShiftVector rowDegrees(PolyMatrix matrix) {
    int[] pivots = pivots(matrix);
    return of(pivots.length, i -> weights[pivots[i]] + matrix.get(i, pivots[i]).degree());
  }

  /** Returns the coefficients at the shifted degree of each row of a matrix without zero rows. */
  public ConstantMatrix leadingMatrix(PolyMatrix matrix) {
    ShiftVector levels = rowDegrees(matrix);
    return ConstantMatrix.coefficients(
        matrix,
        (i, j) -> (int) Math.max(-1, Math.min(levels.get(i) - weights[j], Integer.MAX_VALUE)));
  }

  /** Tells whether a matrix is in Popov form for this shift, without zero rows. */
  public boolean isPopov(PolyMatrix matrix) {
    int[] pivots = pivots(matrix);
    int[] lengths = matrix.columnLengths();
    for (int i = 0; i < pivots.length; i++) {
      int j = pivots[i];
      if (j <= (i == 0 ? -1 : pivots[i - 1]) || !matrix.get(i, j).isMonic()) {
        return false;
      }
      int[] longest = Indices.where(pivots.length, k -> matrix.get(k, j).length() == lengths[j]);
      if (longest.length > 1 || longest[0] != i) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShiftVector that && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return Arrays.toString(weights);
  }
}
