package popov.fast.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import popov.fast.kernel.Kernels;

/**
 * GF(p) on arrays: everything above this class works for any subclass.
 *
 * <p>An element is {@link #words()} consecutive {@code long}s, the least significant first, holding
 * a value in [0, p). Positions and lengths count elements, not words. A lone scalar is an array of
 * one element. Instances are thread-safe.
 */
public abstract class FiniteField {
  private final BigInteger p;
  private final int words;

  /** Sets up GF(p) with elements of this many words. */
  protected FiniteField(BigInteger p, int words) {
    this.p = p;
    this.words = words;
  }

  /** Returns GF(p), for a p that the caller knows to be prime. */
  public static FiniteField prime(BigInteger p) {
    return p.bitLength() < Long.SIZE ? new WordField(p.longValueExact()) : new LimbField(p);
  }

  /** Returns p. */
  public final BigInteger characteristic() {
    return p;
  }

  /** Returns the number of {@code long}s in an element. */
  public final int words() {
    return words;
  }

  /** Returns this many zeros. */
  public final long[] zeros(int length) {
    return new long[Math.multiplyExact(length, words)];
  }

  /** Returns a fresh scalar 1. */
  public final long[] one() {
    long[] one = zeros(1);
    one[0] = 1;
    return one;
  }

  /** Returns a copy of x[at] as a scalar. */
  public final long[] scalar(long[] x, int at) {
    return Arrays.copyOfRange(x, at * words, (at + 1) * words);
  }

  /** Copies elements; the ranges may overlap. */
  public final void copy(long[] source, int from, long[] target, int to, int length) {
    if (length * words == 1) {
      target[to] = source[from];
    } else {
      System.arraycopy(source, from * words, target, to * words, length * words);
    }
  }

  /** Copies each source[i] to target[positions[i]], unless that position is negative. */
  public final void scatter(long[] source, int[] positions, long[] target) {
    for (int word = 0; word < words; word++) {
      for (int i = 0; i < positions.length; i++) {
        if (positions[i] >= 0) {
          target[positions[i] * words + word] = source[i * words + word];
        }
      }
    }
  }

  /** Sets elements to zero. */
  public final void clear(long[] x, int from, int length) {
    Arrays.fill(x, from * words, (from + length) * words, 0);
  }

  /** Tells whether x[at] is 0. */
  public final boolean isZero(long[] x, int at) {
    long bits = x[at * words];
    for (int i = 1; i < words; i++) {
      bits |= x[at * words + i];
    }
    return bits == 0;
  }

  /** Tells whether x[at] is 1. */
  public final boolean isOne(long[] x, int at) {
    long bits = x[at * words] ^ 1;
    for (int i = 1; i < words; i++) {
      bits |= x[at * words + i];
    }
    return bits == 0;
  }

  /** Returns x[at] as an integer in [0, p). */
  public abstract BigInteger get(long[] x, int at);

  /** Sets x[at] to the image of any integer. */
  public abstract void set(long[] x, int at, BigInteger value);

  /** Returns uniformly random elements, from a bounded number of draws. */
  public abstract long[] random(int length, RandomGenerator random);

  /** Returns the scalar 1/x[at], or throws {@link ArithmeticException} for zero. */
  public abstract long[] inverse(long[] x, int at);

  /** Adds source to target. */
  public abstract void add(long[] target, int to, long[] source, int from, int length);

  /** Subtracts source from target. */
  public abstract void subtract(long[] target, int to, long[] source, int from, int length);

  /** Multiplies a range by c[at], which is read before anything is written. */
  public abstract void scale(long[] x, int from, int length, long[] c, int at);

  /** Adds c[at]·source to a disjoint target. c[at] is read first, so it may lie in the target. */
  public abstract void addMultiple(
      long[] target, int to, long[] source, int from, int length, long[] c, int at);

  /** Subtracts c[at]·source, under the terms of {@link #addMultiple}. */
  public abstract void subtractMultiple(
      long[] target, int to, long[] source, int from, int length, long[] c, int at);

  /** Returns residues that hold any sum of this many products, with transforms of this size. */
  public abstract Residues residues(long terms, int size);

  /** Returns about how many nanoseconds {@link #addMultiple} takes on this many elements. */
  public abstract double addMultipleCost(int length);

  /**
   * The images of elements modulo several transform primes.
   *
   * <p>A product is recovered from the products of its factors' residues, once those are multiplied
   * by the {@link ResidueBasis#weight} of their prime.
   */
  public interface Residues {
    /** Returns the primes. */
    ResidueBasis basis();

    /** Writes the reduced residues of the first elements modulo one prime. */
    void reduce(Kernels kernels, long[] source, double[] target, int length, int prime);

    /** Recovers the first elements from their weighted residues, each below 2^51 in size. */
    void lift(Kernels kernels, double[][] source, long[] target, int length);
  }

  @Override
  public final String toString() {
    return "GF(" + p + ")";
  }
}
