package popov.fast.rational;

import java.math.BigInteger;

/** The radius 2^(eighths/8), at least 1, of a circle around 0 in the complex plane. */
record Radius(long eighths) {
  static final Radius ONE = new Radius(0);

  private static final int STEPS = 8;
  private static final double[] ROOTS_OF_TWO = new double[STEPS];

  static {
    for (int i = 0; i < STEPS; i++) {
      ROOTS_OF_TWO[i] = Math.pow(2, (double) i / STEPS);
    }
  }

  /** Returns a radius of at least 2^bits, for bits ≥ 0. */
  static Radius atLeast(double bits) {
    return new Radius((long) Math.ceil(bits * STEPS));
  }

  Radius max(Radius other) {
    return eighths >= other.eighths ? this : other;
  }

  /** Returns the logarithm of this radius to the power k, rounded up. */
  long bitsOfPower(long k) {
    return (eighths * k + STEPS - 1) / STEPS;
  }

  /** Returns coefficient·radius^k/2^scale, with a relative error below 2^−50 unless it is tiny. */
  double term(BigInteger coefficient, int k, long scale) {
    int dropped = Math.max(0, coefficient.bitLength() - (Long.SIZE - 1));
    long top = coefficient.shiftRight(dropped).longValue();
    long exponent = eighths * k / STEPS + dropped - scale;
    return Math.scalb(
        (double) top * ROOTS_OF_TWO[(int) (eighths * k % STEPS)],
        (int) Math.max(exponent, 2L * Double.MIN_EXPONENT));
  }
}
