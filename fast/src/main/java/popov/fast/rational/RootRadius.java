package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import popov.fast.run.WorkerThreads;

/**
 * A bound for the complex roots of a polynomial. Fujiwara's bound can be too large by a factor of
 * about the degree, so the roots are first squared a few times by Graeffe's method: each time takes
 * the square root of that factor.
 */
final class RootRadius {
  private static final int MOST_SQUARINGS = 6;

  /** The words that a product of two integers costs beside its factors' own. */
  private static final int OVERHEAD_WORDS = 4;

  /** The cost of a squaring that is allowed for each coefficient of a task's input. */
  private static final double EFFORT = 512;

  private RootRadius() {}

  /**
   * Returns a radius that exceeds every root by at least 1.
   *
   * @param inputSize the coefficients of the task, beside which the time spent here stays small
   */
  static Radius beyondRoots(RationalPoly f, long inputSize) {
    BigInteger[] coefficients = new BigInteger[f.degree() + 1];
    Arrays.setAll(coefficients, f::numerator);
    double bits = fujiwaraBits(coefficients);
    if (bits == Double.NEGATIVE_INFINITY) {
      return Radius.ONE;
    }
    for (int i = 1; i <= MOST_SQUARINGS && cost(coefficients) <= EFFORT * (double) inputSize; i++) {
      coefficients = withSquaredRoots(coefficients);
      bits = Math.min(bits, fujiwaraBits(coefficients) / (1 << i));
    }
    double plusOne = Math.max(bits, 0) + Math.log1p(Math.pow(2, -Math.abs(bits))) / Math.log(2);
    return Radius.atLeast(plusOne + 0x1p-16);
  }

  /** Bounds the logarithm of 2·max |a_(n−i)/a_n|^(1/i), which no root exceeds. */
  private static double fujiwaraBits(BigInteger[] a) {
    int n = a.length - 1;
    int leading = a[n].abs().bitLength() - 1;
    double bits = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= n; i++) {
      if (a[n - i].signum() != 0) {
        bits = Math.max(bits, 1 + (double) (a[n - i].bitLength() - leading) / i);
      }
    }
    return bits;
  }

  private static double cost(BigInteger[] a) {
    double words = 0;
    for (BigInteger coefficient : a) {
      words += (double) coefficient.bitLength() / Long.SIZE + OVERHEAD_WORDS;
    }
    return words * words;
  }

  /** Returns the g with g(x²) = f(x)·f(−x). */
  private static BigInteger[] withSquaredRoots(BigInteger[] f) {
    BigInteger[] g = new BigInteger[f.length];
    for (int k = 0; k < f.length; k++) {
      WorkerThreads.checkInterrupted();
      BigInteger pairs = BigInteger.ZERO;
      for (int i = 1; i <= k && k + i < f.length; i++) {
        BigInteger pair = f[k - i].multiply(f[k + i]);
        pairs = i % 2 == 0 ? pairs.add(pair) : pairs.subtract(pair);
      }
      BigInteger sum = f[k].multiply(f[k]).add(pairs.shiftLeft(1));
      g[k] = k % 2 == 0 ? sum : sum.negate();
    }
    return g;
  }
}
