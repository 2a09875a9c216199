package popov.fast.route;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/**
 * The Popov form of a square matrix that is a constant matrix times that form. The factor can only
 * be the matrix of the coefficients at the column degrees.
 */
final class ConstantFactorRoute {
  private ConstantFactorRoute() {}

  /** Returns the s-Popov form for a capped shift, or nothing if the transform is not constant. */
  static Optional<PolyMatrix> attempt(PolyMatrix a, ShiftVector shift, Tracer trace) {
    PivotDegrees degrees = PivotDegrees.of(a.columnDegrees());
    Optional<PolyMatrix> form =
        ConstantMatrix.coefficients(a, (i, j) -> degrees.get(j))
            .inverse()
            .map(ConstantMatrix::asPolynomials)
            .filter(inverse -> lowestRowsFit(inverse, a, shift, degrees))
            .map(inverse -> inverse.multiply(a))
            .filter(shift::isPopov);
    form.ifPresent(
        found -> trace.note(() -> "a constant transform: " + MatrixTrace.pivots(found, shift)));
    return form;
  }

  /** Tests the two rows with the least room, which saves the whole product on most failures. */
  private static boolean lowestRowsFit(
      PolyMatrix inverse, PolyMatrix a, ShiftVector shift, PivotDegrees degrees) {
    ShiftVector levels = shift.plus(degrees);
    if (levels.amplitude() == 0) {
      return true;
    }
    int[] order = levels.order();
    int[] rows = {order[0], order[order.length / 2]};
    int[] pivots = shift.pivots(inverse.selectRows(rows).multiply(a));
    return pivots[0] == rows[0] && pivots[1] == rows[1];
  }
}
