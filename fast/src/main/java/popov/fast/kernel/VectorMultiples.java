package popov.fast.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static popov.fast.kernel.Lanes.DOUBLES;
import static popov.fast.kernel.Lanes.LONGS;
import static popov.fast.kernel.Lanes.ROUNDER;
import static popov.fast.kernel.Lanes.ROUNDER_BITS;
import static popov.fast.kernel.Lanes.WIDTH;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * {@link Kernels#addMultiple} on whole vectors.
 *
 * <p>When Java 17 inlines several loops into one caller, it sometimes puts their vectors on the
 * heap, and they stay twenty times slower. It cannot inline through a method handle in an instance
 * field, so each loop is compiled alone, and stays as the {@link KernelRace} measured it.
 */
final class VectorMultiples {
  /** The bound on a tiny p: c·x + y is then a {@code double}, whose quotient needs no repair. */
  private static final long TINY_LIMIT = 1 << 24;

  /** The bits of a constant's low part, whose product by half an element is a {@code double}. */
  private static final int LOW_BITS = 18;

  /** The start of each sum, as in {@link SplitTiles}, for sums below 2^78. */
  private static final double ANCHOR = 0x1.8p79;

  private final MethodHandle tiny = loop("addTinyMultiple");
  private final MethodHandle narrow = loop("addNarrowMultiple");
  private final MethodHandle wide;

  /** Takes whether the processor multiplies vectors of {@code long}s in one instruction. */
  VectorMultiples(boolean multipliesLongs) {
    this.wide = loop(multipliesLongs ? "addWideMultiple" : "addWideMultipleInDoubles");
  }

  void add(long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    try {
      MethodHandle loop = p.p < TINY_LIMIT ? tiny : p.p < NttPrime.LIMIT ? narrow : wide;
      loop.invokeExact(target, to, source, from, length, c, p);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable checked) {
      throw new AssertionError("the loops declare no exception", checked);
    }
  }

  private static MethodHandle loop(String name) {
    MethodType type =
        MethodType.methodType(
            void.class,
            long[].class,
            int.class,
            long[].class,
            int.class,
            int.class,
            long.class,
            WordModulus.class);
    try {
      return MethodHandles.lookup().findStatic(VectorMultiples.class, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name + " is missing", e);
    }
  }

  static void addTinyMultiple(
      long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector allC = DoubleVector.broadcast(DOUBLES, (double) c);
    DoubleVector minusP = DoubleVector.broadcast(DOUBLES, (double) -p.p);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, p.reciprocal);
    DoubleVector middle = DoubleVector.broadcast(DOUBLES, (double) (p.p - 1) / 2);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector x =
          LongVector.fromArray(LONGS, source, from + i).add(ROUNDER_BITS).reinterpretAsDoubles();
      DoubleVector y =
          LongVector.fromArray(LONGS, target, to + i).add(ROUNDER_BITS).reinterpretAsDoubles();
      DoubleVector sum = x.sub(r).fma(allC, y);
      // Rounding from the middle of [0, p) gives the floor of the quotient.
      DoubleVector quotient = sum.sub(r).sub(middle).fma(reciprocal, r).sub(r);
      quotient.fma(minusP, sum).reinterpretAsLongs().sub(ROUNDER_BITS).intoArray(target, to + i);
    }
  }

  /** Adds a multiple of elements that fit a {@code double}, and need not be cut in two. */
  static void addNarrowMultiple(
      long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    LongVector modulus = LongVector.broadcast(LONGS, p.p);
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector allC = DoubleVector.broadcast(DOUBLES, (double) c);
    DoubleVector minusP = DoubleVector.broadcast(DOUBLES, (double) -p.p);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, p.reciprocal);
    LongVector zero = LongVector.zero(LONGS);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector x =
          LongVector.fromArray(LONGS, source, from + i)
              .add(ROUNDER_BITS)
              .reinterpretAsDoubles()
              .sub(r);
      DoubleVector y =
          LongVector.fromArray(LONGS, target, to + i).add(ROUNDER_BITS).reinterpretAsDoubles();
      DoubleVector rounded = x.fma(allC, y.sub(r));
      DoubleVector error = x.fma(allC, rounded.neg()).add(y);
      DoubleVector reduced = rounded.fma(reciprocal, r).sub(r).fma(minusP, rounded).add(error);
      LongVector sum = reduced.reinterpretAsLongs().sub(ROUNDER_BITS);
      sum.add(zero.sub(sum.lanewise(LSHR, 63)).and(modulus)).intoArray(target, to + i);
    }
  }

  /** Adds a multiple of any elements, by the steps of {@link WordModulus#multiply}. */
  static void addWideMultiple(
      long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    long shifted = p.timesTwoTo32(c);
    LongVector modulus = LongVector.broadcast(LONGS, p.p);
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector lowRatio = DoubleVector.broadcast(DOUBLES, (double) c * p.reciprocal);
    DoubleVector highRatio = DoubleVector.broadcast(DOUBLES, (double) shifted * p.reciprocal);
    for (int i = 0; i < length; i += WIDTH) {
      LongVector x = LongVector.fromArray(LONGS, source, from + i);
      LongVector low = x.and(WordModulus.LOW_HALF);
      LongVector high = x.lanewise(LSHR, 32);
      DoubleVector highPart = high.add(ROUNDER_BITS).reinterpretAsDoubles().sub(r).mul(highRatio);
      DoubleVector ratio =
          low.add(ROUNDER_BITS).reinterpretAsDoubles().sub(r).fma(lowRatio, highPart);
      LongVector quotient = ratio.add(r).reinterpretAsLongs().sub(ROUNDER_BITS);
      LongVector product = low.mul(c).add(high.mul(shifted)).sub(quotient.mul(modulus));
      product = product.add(product.lanewise(ASHR, 63).and(modulus));
      LongVector sum = LongVector.fromArray(LONGS, target, to + i).sub(modulus).add(product);
      sum.add(sum.lanewise(ASHR, 63).and(modulus)).intoArray(target, to + i);
    }
  }

  /**
   * Adds a multiple of any elements by FMA alone, with the remainder as 2^18·upper + lower. The
   * terms of the lower part add up to less than 2^51, and those of the upper part cancel to less
   * than 2^46.
   */
  static void addWideMultipleInDoubles(
      long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    long shifted = p.timesTwoTo32(c);
    LongVector modulus = LongVector.broadcast(LONGS, p.p);
    LongVector zero = LongVector.zero(LONGS);
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector anchor = DoubleVector.broadcast(DOUBLES, ANCHOR);
    DoubleVector lowRatio = DoubleVector.broadcast(DOUBLES, (double) c * p.reciprocal);
    DoubleVector highRatio = DoubleVector.broadcast(DOUBLES, (double) shifted * p.reciprocal);
    DoubleVector cLower = DoubleVector.broadcast(DOUBLES, (double) lowerPart(c));
    DoubleVector cUpper = DoubleVector.broadcast(DOUBLES, (double) upperPart(c));
    DoubleVector shiftedLower = DoubleVector.broadcast(DOUBLES, (double) lowerPart(shifted));
    DoubleVector shiftedUpper = DoubleVector.broadcast(DOUBLES, (double) upperPart(shifted));
    DoubleVector minusPLower = DoubleVector.broadcast(DOUBLES, (double) -lowerPart(p.p));
    DoubleVector minusPUpper = DoubleVector.broadcast(DOUBLES, (double) -upperPart(p.p));
    for (int i = 0; i < length; i += WIDTH) {
      LongVector x = LongVector.fromArray(LONGS, source, from + i);
      DoubleVector low =
          x.and(WordModulus.LOW_HALF).add(ROUNDER_BITS).reinterpretAsDoubles().sub(r);
      DoubleVector high = x.lanewise(LSHR, 32).add(ROUNDER_BITS).reinterpretAsDoubles().sub(r);
      DoubleVector quotient = low.fma(lowRatio, high.mul(highRatio)).add(r).sub(r);
      DoubleVector lower = quotient.fma(minusPLower, high.fma(shiftedLower, low.fma(cLower, r)));
      DoubleVector first = low.fma(cUpper, anchor);
      DoubleVector second = high.fma(shiftedUpper, first);
      DoubleVector error =
          low.fma(cUpper, anchor.sub(first)).add(high.fma(shiftedUpper, first.sub(second)));
      DoubleVector upper = quotient.fma(minusPUpper, second.sub(anchor)).add(error.add(r));
      // The shift pushes the rounder's bits out of the word.
      LongVector product =
          upper
              .reinterpretAsLongs()
              .lanewise(LSHL, LOW_BITS)
              .add(lower.reinterpretAsLongs().sub(ROUNDER_BITS));
      product = product.add(zero.sub(product.lanewise(LSHR, 63)).and(modulus));
      LongVector sum = LongVector.fromArray(LONGS, target, to + i).sub(modulus).add(product);
      sum.add(zero.sub(sum.lanewise(LSHR, 63)).and(modulus)).intoArray(target, to + i);
    }
  }

  private static long lowerPart(long a) {
    return a << (Long.SIZE - LOW_BITS) >> (Long.SIZE - LOW_BITS);
  }

  private static long upperPart(long a) {
    return (a - lowerPart(a)) >>> LOW_BITS;
  }
}
