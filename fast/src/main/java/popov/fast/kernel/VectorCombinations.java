package popov.fast.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static popov.fast.kernel.Lanes.DOUBLES;
import static popov.fast.kernel.Lanes.LONGS;
import static popov.fast.kernel.Lanes.ROUNDER;
import static popov.fast.kernel.Lanes.ROUNDER_BITS;
import static popov.fast.kernel.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * {@link Kernels#addCombination} on whole vectors, with one reduction for all the sources.
 *
 * <p>An element is cut into halves of 32 bits, and the factors c and 2^32·c into four signed limbs
 * of 16. The sum for each limb then stays below 2^51, and is exact. The four sums give the total
 * modulo 2^64, and its quotient by p to within 2^−12.
 */
final class VectorCombinations {
  private static final int LIMB_BITS = 16;
  private static final int LIMBS = 4;

  /** The bound on a p whose elements and factors need not be cut. */
  private static final long TINY_LIMIT = 1 << 24;

  /** The bound on a p whose elements need not be cut. */
  private static final long SHORT_LIMIT = 1L << Integer.SIZE;

  /** The fewest elements that pay for the limbs of a larger p. */
  private static final int WIDE_LENGTH = 24;

  private VectorCombinations() {}

  /** Tells whether this is quicker than one row operation for each source. */
  static boolean suits(int length, int count, WordModulus p) {
    return count > 2 && (p.p < SHORT_LIMIT || (p.p >= NttPrime.LIMIT && length >= WIDE_LENGTH));
  }

  static void add(
      long[] target, int to, long[][] sources, int length, long[] c, int count, WordModulus p) {
    if (p.p < TINY_LIMIT) {
      addTiny(target, to, sources, length, c, count, p);
      return;
    }
    if (p.p < SHORT_LIMIT) {
      addShort(target, to, sources, length, c, count, p);
      return;
    }
    double[] limbs = new double[2 * LIMBS * count * WIDTH];
    for (int k = 0; k < count; k++) {
      cut(p.centered(c[k]), limbs, 2 * LIMBS * k);
      cut(p.centered(p.timesTwoTo32(c[k])), limbs, 2 * LIMBS * k + LIMBS);
    }
    addByLimbs(target, to, sources, length, limbs, p);
  }

  /** Writes each limb as a whole vector, which Java loads far quicker than it broadcasts. */
  private static void cut(long value, double[] limbs, int at) {
    long rest = value;
    for (int k = 0; k < LIMBS; k++) {
      Arrays.fill(limbs, (at + k) * WIDTH, (at + k + 1) * WIDTH, (short) rest);
      rest = (rest - (short) rest) >> LIMB_BITS;
    }
  }

  private static void addTiny(
      long[] target, int to, long[][] sources, int length, long[] c, int count, WordModulus p) {
    double[] factors = new double[count];
    for (int k = 0; k < count; k++) {
      factors[k] = (double) p.centered(c[k]);
    }
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector minusP = DoubleVector.broadcast(DOUBLES, (double) -p.p);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, p.reciprocal);
    LongVector rounderBits = LongVector.broadcast(LONGS, ROUNDER_BITS);
    LongVector modulus = LongVector.broadcast(LONGS, p.p);
    LongVector zero = LongVector.zero(LONGS);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector total =
          LongVector.fromArray(LONGS, target, to + i)
              .add(rounderBits)
              .reinterpretAsDoubles()
              .sub(r);
      for (int k = 0; k < count; k++) {
        DoubleVector x =
            LongVector.fromArray(LONGS, sources[k], i)
                .add(rounderBits)
                .reinterpretAsDoubles()
                .sub(r);
        total = x.fma(DoubleVector.broadcast(DOUBLES, factors[k]), total);
      }
      LongVector sum =
          total
              .fma(reciprocal, r)
              .sub(r)
              .fma(minusP, total)
              .add(r)
              .reinterpretAsLongs()
              .sub(rounderBits);
      sum.add(zero.sub(sum.lanewise(LSHR, 63)).and(modulus)).intoArray(target, to + i);
    }
  }

  /** Takes elements that are one half, with factors of two limbs. */
  private static void addShort(
      long[] target, int to, long[][] sources, int length, long[] c, int count, WordModulus p) {
    double[] limbs = new double[2 * count];
    for (int k = 0; k < count; k++) {
      long factor = p.centered(c[k]);
      limbs[2 * k] = (short) factor;
      limbs[2 * k + 1] = (double) ((factor - (short) factor) >> LIMB_BITS);
    }
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector minusP = DoubleVector.broadcast(DOUBLES, (double) -p.p);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, p.reciprocal);
    DoubleVector base = DoubleVector.broadcast(DOUBLES, 1 << LIMB_BITS);
    LongVector rounderBits = LongVector.broadcast(LONGS, ROUNDER_BITS);
    LongVector modulus = LongVector.broadcast(LONGS, p.p);
    LongVector zero = LongVector.zero(LONGS);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector low =
          LongVector.fromArray(LONGS, target, to + i)
              .add(rounderBits)
              .reinterpretAsDoubles()
              .sub(r);
      DoubleVector high = DoubleVector.zero(DOUBLES);
      for (int k = 0; k < count; k++) {
        DoubleVector x =
            LongVector.fromArray(LONGS, sources[k], i)
                .add(rounderBits)
                .reinterpretAsDoubles()
                .sub(r);
        low = x.fma(DoubleVector.broadcast(DOUBLES, limbs[2 * k]), low);
        high = x.fma(DoubleVector.broadcast(DOUBLES, limbs[2 * k + 1]), high);
      }
      DoubleVector total = high.fma(reciprocal, r).sub(r).fma(minusP, high).fma(base, low);
      LongVector sum =
          total
              .fma(reciprocal, r)
              .sub(r)
              .fma(minusP, total)
              .add(r)
              .reinterpretAsLongs()
              .sub(rounderBits);
      sum.add(zero.sub(sum.lanewise(LSHR, 63)).and(modulus)).intoArray(target, to + i);
    }
  }

  private static void addByLimbs(
      long[] target, int to, long[][] sources, int length, double[] limbs, WordModulus p) {
    int count = limbs.length / (2 * LIMBS * WIDTH);
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    LongVector rounderBits = LongVector.broadcast(LONGS, ROUNDER_BITS);
    LongVector lowHalf = LongVector.broadcast(LONGS, WordModulus.LOW_HALF);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector sum0 = DoubleVector.zero(DOUBLES);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      for (int k = 0; k < count; k++) {
        int at = 2 * LIMBS * WIDTH * k;
        LongVector x = LongVector.fromArray(LONGS, sources[k], i);
        DoubleVector low = x.and(lowHalf).add(rounderBits).reinterpretAsDoubles().sub(r);
        DoubleVector high = x.lanewise(LSHR, 32).add(rounderBits).reinterpretAsDoubles().sub(r);
        sum0 = low.fma(DoubleVector.fromArray(DOUBLES, limbs, at), sum0);
        sum1 = low.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 1 * WIDTH), sum1);
        sum2 = low.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 2 * WIDTH), sum2);
        sum3 = low.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 3 * WIDTH), sum3);
        sum0 = high.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 4 * WIDTH), sum0);
        sum1 = high.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 5 * WIDTH), sum1);
        sum2 = high.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 6 * WIDTH), sum2);
        sum3 = high.fma(DoubleVector.fromArray(DOUBLES, limbs, at + 7 * WIDTH), sum3);
      }
      DoubleVector base = DoubleVector.broadcast(DOUBLES, 1 << LIMB_BITS);
      DoubleVector total = sum3.fma(base, sum2).fma(base, sum1).fma(base, sum0);
      LongVector quotient = total.mul(p.reciprocal).add(r).reinterpretAsLongs().sub(ROUNDER_BITS);
      // The shifts push the rounder's bits out of the word.
      LongVector rest =
          sum3.add(r)
              .reinterpretAsLongs()
              .lanewise(LSHL, 3 * LIMB_BITS)
              .add(sum2.add(r).reinterpretAsLongs().lanewise(LSHL, 2 * LIMB_BITS))
              .add(sum1.add(r).reinterpretAsLongs().lanewise(LSHL, LIMB_BITS))
              .add(sum0.add(r).reinterpretAsLongs().sub(ROUNDER_BITS))
              .sub(quotient.mul(p.p));
      LongVector zero = LongVector.zero(LONGS);
      rest = rest.add(zero.sub(rest.lanewise(LSHR, 63)).and(p.p));
      LongVector sum = LongVector.fromArray(LONGS, target, to + i).sub(p.p).add(rest);
      sum.add(zero.sub(sum.lanewise(LSHR, 63)).and(p.p)).intoArray(target, to + i);
    }
  }
}
