package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Bounds for the k×k minors of a matrix with integer coefficients. Multiplying out the sums of k
 * rows, or of k columns, gives every term of such a minor.
 */
final class MinorBounds {
  private final Largest bits;
  private final Largest degrees;

  MinorBounds(RationalMatrix a) {
    this.bits = new Largest(a, MinorBounds::normBits);
    this.degrees = new Largest(a, MinorBounds::lineDegree);
  }

  /** Returns a b such that the sizes of a minor's coefficients add up to at most 2^b. */
  long bits(int k) {
    return bits.sum(k);
  }

  /** Returns a bound on the degree of a minor. */
  long degree(int k) {
    return degrees.sum(k);
  }

  private static long normBits(List<RationalPoly> line) {
    return CoefficientBound.log2(
        line.stream().map(RationalPoly::norm).reduce(BigInteger.ZERO, BigInteger::add));
  }

  private static long lineDegree(List<RationalPoly> line) {
    return line.stream().mapToLong(RationalPoly::degree).reduce(0, Math::max);
  }

  /** Adds up a measure of the k largest rows, or of the k largest columns if that gives less. */
  private static final class Largest {
    private final long[] rows;
    private final long[] columns;

    Largest(RationalMatrix a, ToLongFunction<List<RationalPoly>> measure) {
      this.rows = sorted(a, measure);
      this.columns = sorted(a.transpose(), measure);
    }

    long sum(int k) {
      return Math.min(sumOfLast(rows, k), sumOfLast(columns, k));
    }

    private static long[] sorted(RationalMatrix a, ToLongFunction<List<RationalPoly>> measure) {
      long[] values = new long[a.rows()];
      Arrays.setAll(values, i -> measure.applyAsLong(a.row(i)));
      Arrays.sort(values);
      return values;
    }

    private static long sumOfLast(long[] values, int k) {
      return Arrays.stream(values, Math.max(0, values.length - k), values.length).sum();
    }
  }
}
