package popov.reference;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A field of coefficients. Elements are immutable and canonical: they compare with {@code equals}.
 *
 * @param <E> the type of the elements
 */
public sealed interface Field<E> permits PrimeField, RationalField {
  /** Returns Q. */
  static Field<BigFraction> rationals() {
    return RationalField.INSTANCE;
  }

  /**
   * Returns GF(p), whose elements are 0 to p − 1.
   *
   * @throws IllegalArgumentException if p is not prime
   */
  static Field<BigInteger> prime(BigInteger p) {
    return new PrimeField(p);
  }

  /** Returns GF(p), as {@link #prime(BigInteger)} does. */
  static Field<BigInteger> prime(long p) {
    return prime(BigInteger.valueOf(p));
  }

  /** Returns p for GF(p), and 0 for Q. */
  BigInteger characteristic();

  /** Returns the number of elements, or nothing if there are infinitely many. */
  Optional<BigInteger> cardinality();

  /** Returns the dimension over the smallest subfield, which is 1 for GF(p) and for Q. */
  int degree();

  /**
   * Returns the {@link #degree} coordinates over GF(p) of an element of a finite field, each from 0
   * to p − 1. Over GF(p) the one coordinate is a itself.
   *
   * @throws UnsupportedOperationException if the field is infinite
   */
  List<BigInteger> coordinates(E a);

  /** Returns 0. */
  E zero();

  /** Returns 1. */
  E one();

  /** Returns the image of an integer. */
  E of(BigInteger integer);

  /** Returns the image of an integer. */
  default E of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns the numerator of a in lowest terms; over GF(p), a itself. */
  BigInteger numerator(E a);

  /** Returns the positive denominator of a in lowest terms; over GF(p), 1. */
  BigInteger denominator(E a);

  /** Returns a + b. */
  E add(E a, E b);

  /** Returns −a. */
  E negate(E a);

  /** Returns a·b. */
  E multiply(E a, E b);

  /**
   * Returns 1/a.
   *
   * @throws ArithmeticException if a is zero
   */
  E inverse(E a);

  /** Returns a − b. */
  default E subtract(E a, E b) {
    return add(a, negate(b));
  }

  /** Returns a/b, for a nonzero b. */
  default E divide(E a, E b) {
    return multiply(a, inverse(b));
  }

  /** Tells whether a is 0. */
  default boolean isZero(E a) {
    return numerator(a).signum() == 0;
  }

  /** Writes a as files have it: {@code 5} or {@code -3/4}. */
  default String format(E a) {
    return denominator(a).equals(BigInteger.ONE)
        ? numerator(a).toString()
        : numerator(a) + "/" + denominator(a);
  }
}
