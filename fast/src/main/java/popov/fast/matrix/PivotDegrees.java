package popov.fast.matrix;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The immutable degrees δ of the pivots of a matrix, one for each row. For a solution basis, the
 * paper calls them the s-minimal degree.
 */
public final class PivotDegrees {
  private final int[] degrees;

  private PivotDegrees(int[] degrees) {
    this.degrees = degrees;
  }

  /** Returns these degrees. */
  public static PivotDegrees of(int... degrees) {
    return new PivotDegrees(degrees.clone());
  }

  /** Returns degree(0), …, degree(size − 1). */
  public static PivotDegrees of(int size, IntUnaryOperator degree) {
    return new PivotDegrees(Indices.map(size, degree));
  }

  /** Returns the pivot degrees of a matrix whose row i has its pivot in column pivots[i]. */
  public static PivotDegrees at(int[] pivots, PolyMatrix matrix) {
    return of(pivots.length, i -> matrix.get(i, pivots[i]).degree());
  }

  /** Returns the number of pivots. */
  public int size() {
    return degrees.length;
  }

  /** Returns δ_i. */
  public int get(int i) {
    return degrees[i];
  }

  /** Returns |δ|, which for a square matrix is the degree of the determinant. */
  public long sum() {
    return Indices.sum(degrees);
  }

  /** Returns the sum, entry by entry: the pivot degrees of a product of two bases. */
  public PivotDegrees plus(PivotDegrees other) {
    return of(size(), i -> degrees[i] + other.degrees[i]);
  }

  /** Returns −δ, the shift for which a Popov form of pivot degrees δ has row degree 0. */
  public ShiftVector negated() {
    return ShiftVector.of(size(), i -> -(long) degrees[i]);
  }

  /** Returns the degrees at some indices. */
  public PivotDegrees select(int[] indices) {
    return new PivotDegrees(Indices.select(degrees, indices));
  }

  /** Returns these degrees followed by others. */
  public PivotDegrees concat(PivotDegrees other) {
    return new PivotDegrees(Indices.concat(degrees, other.degrees));
  }

  /** Returns the degrees in a fresh array. */
  public int[] toArray() {
    return degrees.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PivotDegrees that && Arrays.equals(degrees, that.degrees);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(degrees);
  }

  @Override
  public String toString() {
    return Arrays.toString(degrees);
  }
}
