package popov.fast.rational;

import java.math.BigInteger;
import java.util.Optional;
import popov.fast.run.WorkerThreads;

/**
 * Gcds of long integers by Euclid's algorithm, in subquadratic time: the next k bits' worth of
 * quotients come from the top 2k bits, recursively. {@link BigInteger#gcd} goes one bit at a time.
 */
final class IntegerGcd {
  /** The extra top bits that keep the error below a quarter of the last remainder. */
  private static final int MARGIN = 3;

  /** The most bits that one run on {@code long}s removes. */
  private static final int WORD_STEP = (Long.SIZE - 1 - MARGIN) / 2;

  /** The length in bits from which a deeper recursion beats runs on {@code long}s. */
  private static final int RECURSION_BITS = 512;

  private static final int NO_GAP = Integer.MAX_VALUE;

  /** The length in bits of a quotient before which a run stops. */
  private final int gap;

  private Remainder larger;
  private Remainder smaller;
  private boolean moved;

  /** A remainder, which is u·a + v·b for the a and b at the start. */
  private record Remainder(BigInteger value, BigInteger u, BigInteger v) {
    static Remainder of(long value, long u, long v) {
      return new Remainder(BigInteger.valueOf(value), BigInteger.valueOf(u), BigInteger.valueOf(v));
    }

    /** Returns ±(u·first + v·second), whichever is not negative. */
    Remainder applyTo(Remainder first, Remainder second) {
      Remainder sum =
          new Remainder(
              combine(first.value, second.value),
              combine(first.u, second.u),
              combine(first.v, second.v));
      return sum.value.signum() < 0
          ? new Remainder(sum.value.negate(), sum.u.negate(), sum.v.negate())
          : sum;
    }

    private BigInteger combine(BigInteger first, BigInteger second) {
      return first.multiply(u).add(second.multiply(v));
    }
  }

  private IntegerGcd(BigInteger a, BigInteger b, int gap) {
    this.gap = gap;
    this.larger = new Remainder(a, BigInteger.ONE, BigInteger.ZERO);
    this.smaller = new Remainder(b, BigInteger.ZERO, BigInteger.ONE);
  }

  /** Returns the nonnegative greatest common divisor. */
  static BigInteger gcd(BigInteger x, BigInteger y) {
    BigInteger a = x.abs().max(y.abs());
    BigInteger b = x.abs().min(y.abs());
    while (b.bitLength() >= Long.SIZE) {
      // Numerators and denominators often share almost everything, and then a division is enough.
      IntegerGcd state = new IntegerGcd(b, a.mod(b), NO_GAP);
      state.descendTo(b.bitLength() / 2);
      a = state.larger.value;
      b = state.smaller.value;
    }
    return b.signum() == 0 ? a : b.gcd(a.mod(b));
  }

  /** Returns the least common multiple of positive integers. */
  static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
  }

  /**
   * Returns the least d > 0 for which residue = n/d modulo the modulus with |n|·d about 2^gap times
   * smaller than the modulus, or more. Such a fraction stands out by a quotient that large.
   *
   * @param residue smaller than the modulus in size
   * @param gap at least 32, since runs on {@code long}s do not look for smaller quotients
   */
  static Optional<BigInteger> denominator(BigInteger residue, BigInteger modulus, int gap) {
    IntegerGcd state = new IntegerGcd(modulus, residue.abs(), gap);
    state.descendTo(0);
    return state.isAtGap() ? Optional.of(state.smaller.v.abs()) : Optional.empty();
  }

  private void descendTo(int bits) {
    while (smaller.value.bitLength() > bits && !isAtGap()) {
      WorkerThreads.checkInterrupted();
      int length = larger.value.bitLength();
      int step = Math.min(length - bits, length < RECURSION_BITS ? WORD_STEP : length / 3);
      int dropped = Math.max(0, length - 2 * step - MARGIN);
      IntegerGcd top =
          new IntegerGcd(larger.value.shiftRight(dropped), smaller.value.shiftRight(dropped), gap);
      int target = length - step - dropped;
      if (step <= WORD_STEP) {
        top.descendOnWords(target);
      } else {
        top.descendTo(target);
      }
      if (top.moved) {
        moveTo(top.larger.applyTo(larger, smaller), top.smaller.applyTo(larger, smaller));
      } else {
        BigInteger quotient = larger.value.divide(smaller.value);
        Remainder division = new Remainder(BigInteger.ZERO, BigInteger.ONE, quotient.negate());
        moveTo(smaller, division.applyTo(larger, smaller));
      }
    }
  }

  private void descendOnWords(int bits) {
    long a = larger.value.longValueExact();
    long b = smaller.value.longValueExact();
    long ua = 1;
    long va = 0;
    long ub = 0;
    long vb = 1;
    while (b >>> bits != 0) {
      long quotient = a / b;
      long rest = a - quotient * b;
      long u = ua - quotient * ub;
      long v = va - quotient * vb;
      a = b;
      ua = ub;
      va = vb;
      b = rest;
      ub = u;
      vb = v;
    }
    if (va != 0) {
      moveTo(Remainder.of(a, ua, va), Remainder.of(b, ub, vb));
    }
  }

  /** Takes two rows, the larger first. The last quotient from the top bits may be one off. */
  private void moveTo(Remainder first, Remainder second) {
    boolean ordered = first.value.compareTo(second.value) >= 0;
    larger = ordered ? first : second;
    smaller = ordered ? second : first;
    moved = true;
  }

  private boolean isAtGap() {
    return larger.value.bitLength() - smaller.value.bitLength() >= gap;
  }
}
