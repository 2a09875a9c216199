package popov.fast.rational;

import java.math.BigInteger;
import java.util.List;

/** A disc with an integer center that holds every point within distance 1 of some roots. */
record RootDisc(BigInteger center, Radius radius) {
  /** The largest degree of a matrix for which moving its variable costs little. */
  private static final int MOVABLE_DEGREE = 4;

  /**
   * Returns a disc for the roots of nonconstant polynomials, in a task on this matrix. Its center
   * is their mean if that gives a smaller disc than 0 does, as for a Laplacian.
   */
  static RootDisc around(List<RationalPoly> polynomials, RationalMatrix a) {
    RootDisc plain = at(BigInteger.ZERO, polynomials, a.bulk());
    BigInteger mean = meanRoot(polynomials);
    if (mean.signum() == 0 || RationalMatrix.degree(a.entries()) > MOVABLE_DEGREE) {
      return plain;
    }
    RootDisc moved = at(mean, polynomials, a.bulk());
    return moved.radius.eighths() < plain.radius.eighths() ? moved : plain;
  }

  /** Returns the bounds for the minors of an integer matrix within this disc. */
  MinorBounds minors(RationalMatrix a) {
    return new MinorBounds(
        RationalMatrix.of(a.rows(), a.columns(), (i, j) -> a.get(i, j).translate(center)), radius);
  }

  private static RootDisc at(BigInteger center, List<RationalPoly> polynomials, long inputSize) {
    Radius radius = Radius.ONE;
    for (RationalPoly f : polynomials) {
      radius = radius.max(RootRadius.beyondRoots(f.translate(center), inputSize));
    }
    return new RootDisc(center, radius);
  }

  /** Returns an integer near the mean of the roots. */
  private static BigInteger meanRoot(List<RationalPoly> polynomials) {
    BigInteger sum = BigInteger.ZERO;
    long count = 0;
    for (RationalPoly f : polynomials) {
      sum = sum.subtract(f.numerator(f.degree() - 1).divide(f.numerator(f.degree())));
      count += f.degree();
    }
    return sum.add(BigInteger.valueOf(sum.signum() * (count / 2)))
        .divide(BigInteger.valueOf(count));
  }
}
