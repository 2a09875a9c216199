package popov.fast.route;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.PowerSeries;

/** The exact quotient by a matrix that is invertible at x = 0, as a power series. */
final class SeriesQuotientRoute {

  private SeriesQuotientRoute() {}

  /**
   * Returns the polynomial X with X·D = Y, given that there is one; nothing if D(0) is singular.
   */
  static Optional<PolyMatrix> attempt(PolyMatrix y, PolyMatrix d) {
    return ConstantMatrix.atZero(d).inverse().map(inverse -> divide(y, d, inverse));
  }

  private static PolyMatrix divide(PolyMatrix y, PolyMatrix d, ConstantMatrix inverseAtZero) {
    PolyMatrix guess = PowerSeries.divide(y, d, inverseAtZero, y.degree() + 1);
    // By Cramer's rule, X exceeds Y by no more than the degree of a minor.
    int bound = Math.toIntExact(y.degree() + Indices.sum(d.rowDegrees()));
    return guess.multiply(d).equals(y) ? guess : PowerSeries.divide(y, d, inverseAtZero, bound + 1);
  }
}
