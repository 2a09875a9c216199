package popov.fast;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;

/**
 * The field of the coefficients: GF(p) for a prime of any size, or Q.
 *
 * <p>A prime field keeps its tables, so create it once and share it.
 */
public final class Field {
  /**
   * The certainty of the primality test: a composite number passes with a probability below 2^−100.
   */
  private static final int CERTAINTY = 100;

  private static final Field RATIONALS = new Field(null);

  private final @Nullable FiniteField prime;

  private Field(@Nullable FiniteField prime) {
    this.prime = prime;
  }

  /** Returns Q. */
  public static Field rationals() {
    return RATIONALS;
  }

  /**
   * Returns GF(p).
   *
   * @throws IllegalArgumentException if p is not prime
   */
  public static Field prime(BigInteger p) {
    if (p.signum() <= 0 || !p.isProbablePrime(CERTAINTY)) {
      throw new IllegalArgumentException("the modulus " + p + " is not prime");
    }
    return new Field(FiniteField.prime(p));
  }

  /** Returns GF(p), as {@link #prime(BigInteger)} does. */
  public static Field prime(long p) {
    return prime(BigInteger.valueOf(p));
  }

  /** Returns p for GF(p), and 0 for Q. */
  public BigInteger characteristic() {
    return prime == null ? BigInteger.ZERO : prime.characteristic();
  }

  Polynomial polynomial(List<BigInteger> numerators, BigInteger denominator) {
    if (prime == null ? denominator.signum() == 0 : isMultipleOfP(denominator)) {
      throw new IllegalArgumentException("the denominator " + denominator + " is zero in " + this);
    }
    return prime == null
        ? RationalPolynomial.quotientOf(numerators, denominator)
        : PrimePolynomial.quotientOf(this, prime, numerators, denominator);
  }

  Backend backend(Settings settings) {
    return prime == null ? new RationalBackend(settings) : new PrimeBackend(this, prime, settings);
  }

  void requireSame(Field other) {
    if (!equals(other)) {
      throw new IllegalArgumentException("the fields differ: " + this + " and " + other);
    }
  }

  private boolean isMultipleOfP(BigInteger integer) {
    return !integer.equals(BigInteger.ONE) && integer.mod(characteristic()).signum() == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field that && Objects.equals(prime, that.prime);
  }

  @Override
  public int hashCode() {
    return characteristic().hashCode();
  }

  /** Writes this as {@code GF(7)} or {@code QQ}. */
  @Override
  public String toString() {
    return prime == null ? "QQ" : prime.toString();
  }
}
