package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import popov.fast.run.WorkerThreads;

/** Decides whether a polynomial divides others over Q. */
final class ExactDivision {
  /** The most terms of the divisor or the quotient for which long division beats lifting. */
  private static final int LONG_DIVISION_LENGTH = 16;

  private ExactDivision() {}

  /** Tells whether a nonzero polynomial divides each of some with integer coefficients. */
  static boolean dividesAll(RationalPoly divisor, List<RationalPoly> dividends) {
    RationalPoly primitive = divisor.primitive();
    int quotientDegree = RationalMatrix.degree(dividends) - primitive.degree();
    if (Math.min(primitive.degree(), quotientDegree) < LONG_DIVISION_LENGTH) {
      return dividends.stream().allMatch(dividend -> byLongDivision(primitive, dividend));
    }
    Task task =
        new QuotientTask(
            RationalMatrix.column(dividends), RationalMatrix.column(List.of(primitive)));
    return !RationalSolver.SILENT.solve(task).isEmpty();
  }

  /** By Gauss's lemma, an exact quotient by a primitive polynomial has integer coefficients. */
  private static boolean byLongDivision(RationalPoly primitive, RationalPoly dividend) {
    int degree = primitive.degree();
    BigInteger leading = primitive.numerator(degree);
    BigInteger[] rest = new BigInteger[dividend.degree() + 1];
    Arrays.setAll(rest, dividend::numerator);
    for (int k = rest.length - 1; k >= degree; k--) {
      WorkerThreads.checkInterrupted();
      BigInteger quotient = leading.equals(BigInteger.ONE) ? rest[k] : rest[k].divide(leading);
      primitive.addMultipleTo(rest, k - degree, quotient.negate());
      if (rest[k].signum() != 0) {
        return false;
      }
    }
    return Arrays.stream(rest).allMatch(coefficient -> coefficient.signum() == 0);
  }
}
