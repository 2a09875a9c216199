package popov.fast.basis;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/** The step from a weak Popov form to the Popov form, where that is short. */
public final class Normalization {
  private Normalization() {}

  /**
   * Returns the Popov form of an ordered weak Popov matrix for a capped shift, if a constant matrix
   * gives it, or else a reduction in about this much time.
   */
  public static Optional<PolyMatrix> within(
      double nanoseconds, PolyMatrix weakPopov, ShiftVector shift) {

    return byConstant(weakPopov, shift)
        .or(
            () ->
                IterativeReduction.popov(
                    weakPopov, shift, new TimeBudget(nanoseconds / 4, weakPopov)))
        .or(() -> SeriesReduction.popov(weakPopov, shift, new TimeBudget(nanoseconds, weakPopov)));
  }

  /**
   * Returns the Popov form of an ordered weak Popov matrix in which no entry has a greater degree
   * than the pivot of its column, and otherwise nothing. The coefficients at the pivot degrees form
   * a matrix that is triangular up to the order of the pivots, and its inverse is the transform.
   */
  public static Optional<PolyMatrix> byConstant(PolyMatrix weakPopov, ShiftVector shift) {
    PolyMatrix pivotColumns = weakPopov.selectColumns(shift.pivots(weakPopov));
    PivotDegrees degrees = pivotColumns.pivotDegrees();
    if (Indices.sum(pivotColumns.columnDegrees()) != degrees.sum()) {
      return Optional.empty();
    }
    if (shift.isPopov(weakPopov)) {
      return Optional.of(weakPopov);
    }
    return ConstantMatrix.coefficients(pivotColumns, (i, j) -> degrees.get(j))
        .inverse()
        .map(inverse -> inverse.asPolynomials().multiply(weakPopov));
  }
}
