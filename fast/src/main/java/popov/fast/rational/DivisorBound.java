package popov.fast.rational;

/**
 * Bounds that turn a divisibility modulo M into one over Q. Let c and μ have integer coefficients,
 * with deg μ ≤ D, and let c divide μ modulo M, to which its leading coefficient is prime. Either of
 * two arguments shows that c divides μ.
 *
 * <p><b>By division.</b> Dividing without fractions takes at most D − deg c + 1 steps, and each
 * multiplies the largest coefficient by at most the sum of those of c. The remainder vanishes
 * modulo M, so it is zero if M is larger than that.
 *
 * <p><b>By roots.</b> Let α be a root of c, of degree e over Q, whose minimal polynomial over Z has
 * the leading coefficient ℓ. Let β be a Taylor coefficient of μ at α, of an order below the
 * multiplicity of α in c. Then β is M times an algebraic number with no prime of M in its
 * denominator, so ℓ^D times its norm is an integer that M^e divides. By Cauchy's inequality, no
 * conjugate of β exceeds the largest value H of |μ| within distance 1 of the roots of c, which a
 * {@link RootDisc} covers. So if M exceeds ℓ^D·H, that integer is zero, and so is β.
 *
 * @param degree the degree of c
 * @param normBits the absolute values of the coefficients of c add up to at most 2 to this power
 * @param leadingBits every ℓ is at most 2 to this power
 */
record DivisorBound(long degree, long normBits, long leadingBits) {
  /** The bound for c = 1. */
  static final DivisorBound ONE = new DivisorBound(0, 0, 0);

  /** Bounds the numerator of a nonzero polynomial. */
  static DivisorBound of(RationalPoly c) {
    return new DivisorBound(
        c.degree(),
        CoefficientBound.log2(c.norm()),
        CoefficientBound.log2(c.numerator(c.degree()).abs()));
  }

  /** Bounds a product. */
  DivisorBound times(DivisorBound other) {
    return new DivisorBound(
        degree + other.degree, normBits + other.normBits, Math.max(leadingBits, other.leadingBits));
  }

  /** Returns the bits that the argument by division needs beyond the coefficients of μ. */
  long divisionBits(long dividendDegree) {
    return Math.max(0, dividendDegree - degree + 1) * normBits;
  }

  /** Returns the bits that the argument by roots needs beyond H. */
  long denominatorBits(long dividendDegree) {
    return dividendDegree * leadingBits;
  }
}
