package popov.fast.kernel;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An odd prime q small enough for exact arithmetic in {@code double}s, with its roots of unity. */
public final class NttPrime {
  /**
   * The bound on q, which leaves room for {@link Kernels#MAX_TERMS} products of reduced residues
   * below 2^97.
   */
  public static final long LIMIT = 63L << 40;

  /** The longest transform modulo the primes of {@link #large}. */
  public static final int MAX_SIZE = 1 << 26;

  /**
   * The bound on small primes, for which a whole sum of products is below 2^53, and costs one
   * operation a term, not four.
   */
  private static final long SMALL_LIMIT = (63L << 18) + 1;

  private static final NttPrime SMALL = new NttPrime(SMALL_LIMIT);
  private static final List<NttPrime> LARGE = new ArrayList<>();

  final double q;
  final double reciprocal;
  private final WordModulus modulus;

  /** The longest table so far. It is as large as a transform, so it goes when memory runs short. */
  private volatile SoftReference<Roots> roots =
      new SoftReference<>(new Roots(new double[] {1}, new double[] {1}));

  /**
   * The roots of a transform and their inverses. Node i splits x^2n − w² into x^n − w and x^n + w,
   * with w = forward[i].
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written once built.
  record Roots(double[] forward, double[] inverse) {}

  /** Prepares an odd prime below {@link #LIMIT}. */
  public NttPrime(long q) {
    this.q = (double) q;
    this.reciprocal = 1.0 / this.q;
    this.modulus = new WordModulus(q);
  }

  /** Returns the largest transform prime whose products need no splitting. */
  public static NttPrime small() {
    return SMALL;
  }

  /**
   * Returns one of the primes below {@link #LIMIT} that allow {@link #MAX_SIZE} points, from the
   * largest down.
   *
   * @throws ArithmeticException if there are not so many, which takes a p of over a million bits
   */
  public static NttPrime large(int index) {
    synchronized (LARGE) {
      while (LARGE.size() <= index) {
        long candidate = LARGE.isEmpty() ? LIMIT + 1 : LARGE.get(LARGE.size() - 1).value();
        do {
          candidate -= MAX_SIZE;
          if (candidate < MAX_SIZE) {
            throw new ArithmeticException(
                "the field is too large: there are only " + LARGE.size() + " transform primes");
          }
        } while (!BigInteger.valueOf(candidate).isProbablePrime(64));
        LARGE.add(new NttPrime(candidate));
      }
      return LARGE.get(index);
    }
  }

  /** Returns q. */
  public long value() {
    return modulus.p;
  }

  /** Returns the exact arithmetic modulo q. */
  public WordModulus modulus() {
    return modulus;
  }

  /** Tells whether there is a transform of this size, a power of two. */
  public boolean allows(int size) {
    return (value() - 1) % size == 0;
  }

  /** Tells whether sums of products are exact without splitting. */
  public boolean isSmall() {
    return value() <= SMALL_LIMIT;
  }

  /** Returns the reduced residue of an element of [0, q). */
  public double residue(long element) {
    return (double) modulus.centered(element);
  }

  /** Returns the roots of at least the size/2 nodes of a transform. */
  Roots roots(int size) {
    Roots known = roots.get();
    if (known == null || 2 * known.forward().length < size) {
      if (!allows(size)) {
        throw new IllegalArgumentException(
            "there is no transform of size " + size + " modulo " + value());
      }
      int nodes = Math.max(1, size / 2);
      long root = rootOfUnity(size);
      known = new Roots(table(root, nodes), table(modulus.inverse(root), nodes));
      roots = new SoftReference<>(known);
    }
    return known;
  }

  /** Returns a root of this order, from a fixed non-residue, so that tables extend each other. */
  private long rootOfUnity(int order) {
    long base = 2;
    while (modulus.power(base, value() >>> 1) == 1) {
      base++;
    }
    return modulus.power(base, (value() - 1) / order);
  }

  /** Returns the powers of a root of order 2·nodes, in bit-reversed order. */
  private double[] table(long root, int nodes) {
    double[] table = new double[nodes];
    table[0] = 1;
    for (int filled = 1; filled < nodes; filled *= 2) {
      long step = modulus.power(root, nodes / (2 * filled));
      for (int i = 0; i < filled; i++) {
        table[filled + i] = residue(modulus.multiply(modulus.lift((long) table[i]), step));
      }
    }
    return table;
  }
}
