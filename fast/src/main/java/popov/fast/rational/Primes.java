package popov.fast.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import popov.fast.field.FiniteField;
import popov.fast.kernel.WordModulus;
import popov.fast.matrix.Indices;

/** The primes below 2^63, from the top down. Their fields are kept, with their tables. */
final class Primes {
  /** The bits that each prime adds to a product, which loses less than one of them in all. */
  private static final int BITS = Long.SIZE - 1;

  /** The bases of the Miller–Rabin test. No composite number below 2^64 passes them all. */
  private static final long[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private static final List<FiniteField> FIELDS = new ArrayList<>();
  private static long candidate = Long.MAX_VALUE;

  private Primes() {}

  static synchronized FiniteField field(int index) {
    for (; FIELDS.size() <= index; candidate -= 2) {
      if (isPrime(candidate)) {
        FIELDS.add(FiniteField.prime(BigInteger.valueOf(candidate)));
      }
    }
    return FIELDS.get(index);
  }

  /** Returns how many of these primes have a product of this many bits. */
  static int count(long bits) {
    return Indices.ceilDiv(bits, BITS);
  }

  /** Returns the product of the primes in the places [from, to), of which there is one at least. */
  static BigInteger product(int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? field(from).characteristic()
        : product(from, middle).multiply(product(middle, to));
  }

  /** Decides an odd n above 37 with certainty, which the proofs need. */
  static boolean isPrime(long n) {
    WordModulus modulus = new WordModulus(n);
    int twos = Long.numberOfTrailingZeros(n - 1);
    for (long base : BASES) {
      long power = modulus.power(base, (n - 1) >> twos);
      boolean passes = power == 1;
      for (int i = 0; i < twos; i++) {
        passes |= power == n - 1;
        power = modulus.multiply(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
