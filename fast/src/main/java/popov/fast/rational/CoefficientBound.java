package popov.fast.rational;

import java.math.BigInteger;
import java.util.List;
import popov.fast.run.WorkerThreads;

/**
 * Bounds for a matrix over Q, which turn an identity modulo M into one over Q.
 *
 * <p>Let E be an expression in matrices whose denominators are prime to M. If E vanishes modulo M,
 * and M exceeds 2^{@link #bits}, then E = 0: times its denominator, each coefficient is a multiple
 * of M that is smaller than M.
 *
 * @param denominatorBits some common denominator is at most 2 to this power
 * @param normBits the absolute values of an entry's coefficients add up to at most 2 to this power
 */
record CoefficientBound(long denominatorBits, long normBits) {
  static CoefficientBound of(RationalMatrix matrix) {
    return of(matrix.entries());
  }

  static CoefficientBound of(List<RationalPoly> entries) {
    WorkerThreads.checkInterrupted();
    long normBits = 0;
    for (RationalPoly entry : entries) {
      if (entry.degree() >= 0) {
        normBits = Math.max(normBits, log2(entry.norm()) - (entry.denominator().bitLength() - 1));
      }
    }
    return new CoefficientBound(log2(RationalMatrix.denominator(entries)), normBits);
  }

  /** Bounds a matrix once each row is multiplied by its own denominator. */
  static CoefficientBound ofIntegerRows(RationalMatrix matrix) {
    long bits = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      bits = Math.max(bits, of(matrix.row(i)).bits());
    }
    return new CoefficientBound(0, bits);
  }

  /** Returns ⌈log₂ n⌉ for a positive n, and 0 for 0. */
  static long log2(BigInteger n) {
    return n.subtract(BigInteger.ONE).bitLength();
  }

  /** Bounds a product of matrices, whose entries are sums of this many terms. */
  CoefficientBound times(CoefficientBound other, int terms) {
    return new CoefficientBound(
        denominatorBits + other.denominatorBits,
        normBits + other.normBits + log2(BigInteger.valueOf(terms)));
  }

  /** Bounds a difference. */
  CoefficientBound minus(CoefficientBound other) {
    return new CoefficientBound(
        denominatorBits + other.denominatorBits, Math.max(normBits, other.normBits) + 1);
  }

  /** Bounds the numerators over the common denominator. */
  long bits() {
    return denominatorBits + normBits;
  }
}
