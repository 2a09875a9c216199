package popov.oracle.check;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime q = k·2^32 + 1 of 62 bits, with the discrete Fourier transform. The
 * transform of a cyclic convolution is the product of the transforms, entry by entry.
 */
final class FourierPrime {
  /** Each prime is above 2^61. */
  static final int BITS = 61;

  private static final long STEP = 1L << 32;

  /** Longer tables are made again for each transform, since the first primes live forever. */
  private static final int MOST_ROOTS_KEPT = 1 << 16;

  final long q;
  private final BigInteger big;
  private final long inverseOfQ;
  private final long twoTo128;

  /** Holds the factor of w^j at h + j, for each power of two h and a root w of order 2h. */
  private volatile long[] roots = {0};

  private FourierPrime(long q) {
    this.q = q;
    this.big = BigInteger.valueOf(q);
    this.inverseOfQ = big.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    this.twoTo128 = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(big).longValue();
  }

  /** Returns the largest such prime below a bound of at most 2^62. */
  static FourierPrime below(long bound) {
    long candidate = (bound - 2) / STEP * STEP + 1;
    while (nonResidue(BigInteger.valueOf(candidate)) == 0) {
      candidate -= STEP;
    }
    return new FourierPrime(candidate);
  }

  /**
   * Returns a small a with a^((n−1)/2) = −1 modulo n, or 0. By Proth's theorem it proves n prime,
   * and its powers give the roots of unity.
   */
  private static int nonResidue(BigInteger n) {
    for (int a = 3; a < 20; a += 2) {
      BigInteger power = BigInteger.valueOf(a).modPow(n.shiftRight(1), n);
      if (!power.equals(BigInteger.ONE)) {
        return power.add(BigInteger.ONE).equals(n) ? a : 0;
      }
    }
    return 0;
  }

  /** Returns a·b/2^64 mod q by Montgomery's method, for |a| and |b| below 2^62. */
  long multiply(long a, long b) {
    return positive(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseOfQ, q));
  }

  /** Returns 2^64·c mod q, so that {@link #multiply} by it gives plain products with c. */
  long factor(long c) {
    return multiply(c, twoTo128);
  }

  long inverse(long c) {
    return BigInteger.valueOf(c).modInverse(big).longValue();
  }

  /** Transforms each block of a size that is a power of two, into bit-reversed order. */
  void forward(long[] x, int size) {
    long[] w = roots(size);
    for (int half = size / 2; half >= 1; half /= 2) {
      RowSpace.stopIfInterrupted();
      for (int i = 0; i < x.length / 2; i++) {
        int j = i & (half - 1);
        int low = 2 * i - j;
        long a = x[low];
        long b = x[low + half];
        x[low] = positive(a + b - q);
        x[low + half] = multiply(a - b, w[half + j]);
      }
    }
  }

  /** Adds the product of one block with each of several, entry by entry. */
  void addProducts(long[] sum, long[] block, long[] blocks) {
    for (int i = 0; i < blocks.length; i++) {
      sum[i] = positive(sum[i] + multiply(block[i & (block.length - 1)], blocks[i]) - q);
    }
  }

  /** Transforms a sum of products back, and adds its block b to the target from b·step on. */
  void addInverse(long[] target, long[] x, int size, int step) {
    long[] w = roots(size);
    for (int half = 1; half < size; half *= 2) {
      RowSpace.stopIfInterrupted();
      for (int i = 0; i < x.length / 2; i++) {
        int j = i & (half - 1);
        int low = 2 * i - j;
        long a = x[low];
        long b = multiply(x[low + half], w[half + j]);
        x[low] = positive(a + b - q);
        x[low + half] = positive(a - b);
      }
    }
    // Two transforms multiply by the size and negate each index; the products divided by 2^64.
    long scale = factor(factor(q - (q - 1) / size));
    for (int b = 0; b < x.length / size; b++) {
      for (int i = 0; i < Math.min(size, target.length - b * step); i++) {
        long value = multiply(x[b * size + (-i & (size - 1))], scale);
        target[b * step + i] = positive(target[b * step + i] + value - q);
      }
    }
  }

  private long[] roots(int size) {
    long[] table = roots;
    if (table.length < size) {
      table = new long[size];
      BigInteger order = BigInteger.valueOf((q - 1) / size);
      long root = factor(BigInteger.valueOf(nonResidue(big)).modPow(order, big).longValue());
      for (int half = size / 2; half >= 1; half /= 2) {
        table[half] = factor(1);
        for (int j = 1; j < half; j++) {
          table[half + j] = multiply(table[half + j - 1], root);
        }
        root = multiply(root, root);
      }
      if (size <= MOST_ROOTS_KEPT) {
        roots = table;
      }
    }
    return table;
  }

  /** Reduces a value from −q up to q − 1. */
  long positive(long value) {
    return value + (q & (value >> 63));
  }
}
