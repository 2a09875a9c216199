package popov.fast.rational;

import java.util.List;
import popov.fast.run.WorkerThreads;

/**
 * A bound, up to rounding, for the Euclidean length of a row of integer polynomials at any point
 * within a radius.
 *
 * @param scale an exponent that brings the largest term of the row between 1/4 and 1
 * @param length the bound, divided by 2^scale
 */
record LineNorm(long scale, double length) {
  static LineNorm of(List<RationalPoly> line, Radius radius) {
    long scale = 0;
    for (RationalPoly entry : line) {
      for (int k = 0; k <= entry.degree(); k++) {
        if (entry.numerator(k).signum() != 0) {
          scale = Math.max(scale, entry.numerator(k).bitLength() + radius.bitsOfPower(k));
        }
      }
    }
    WorkerThreads.checkInterrupted();
    double squares = 0;
    for (RationalPoly entry : line) {
      double sum = 0;
      for (int k = 0; k <= entry.degree(); k++) {
        if (entry.numerator(k).signum() != 0) {
          sum += Math.abs(radius.term(entry.numerator(k), k, scale));
        }
      }
      squares += sum * sum;
    }
    return new LineNorm(scale, Math.sqrt(squares));
  }

  /** Returns the logarithm of the bound, and 0 for a zero row. */
  double bits() {
    return length == 0 ? 0 : (double) scale + Math.log(length) / Math.log(2);
  }

  /** Returns an integer above a sum of {@link #bits} of this many lines, rounding included. */
  static long roundUp(double bits, int lines) {
    // A line has under 2^31 terms, so its length is off by a factor below 1 + 2^−20.
    return (long) Math.ceil(bits + (Math.abs(bits) + lines) * 0x1p-19);
  }
}
