package popov.fast;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;

/** A polynomial over GF(p): a view of the value that the algorithms work on. */
final class PrimePolynomial extends Polynomial {
  private final Field field;
  private final Poly value;

  PrimePolynomial(Field field, Poly value) {
    this.field = field;
    this.value = value;
  }

  static Polynomial quotientOf(
      Field field, FiniteField prime, List<BigInteger> numerators, BigInteger denominator) {
    FieldVector coefficients = FieldVector.zeros(prime, numerators.size());
    int k = 0;
    for (BigInteger numerator : numerators) {
      coefficients.set(k++, numerator);
    }
    if (!denominator.equals(BigInteger.ONE)) {
      FieldVector scalar = FieldVector.zeros(prime, 1);
      scalar.set(0, denominator);
      scalar.setInverse(0, scalar, 0);
      coefficients.scale(0, k, scalar, 0);
    }
    return new PrimePolynomial(field, coefficients.toPoly());
  }

  static Poly unwrap(Polynomial polynomial) {
    return ((PrimePolynomial) polynomial).value;
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public int degree() {
    return value.degree();
  }

  @Override
  public BigInteger numerator(int k) {
    return value.integerAt(k);
  }

  @Override
  public BigInteger denominator() {
    return BigInteger.ONE;
  }

  @Override
  public Polynomial add(Polynomial other) {
    return new PrimePolynomial(field, value.add(operand(other)));
  }

  @Override
  public Polynomial negate() {
    return new PrimePolynomial(field, value.negate());
  }

  @Override
  public Polynomial multiply(Polynomial other) {
    return new PrimePolynomial(field, value.multiply(operand(other)));
  }

  @Override
  Polynomial quotientByNonzero(Polynomial divisor) {
    return new PrimePolynomial(field, new Divisor(operand(divisor)).quotient(value));
  }

  private Poly operand(Polynomial other) {
    field.requireSame(other.field());
    return unwrap(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimePolynomial that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
