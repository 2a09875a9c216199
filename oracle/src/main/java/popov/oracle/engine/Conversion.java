package popov.oracle.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.fraction.BigFraction;
import popov.oracle.text.Interrupts;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Moves values between the two modules, which share no type. */
final class Conversion<E> {
  /** Testing a prime and building its tables costs more than a small problem does. */
  private static final Map<BigInteger, popov.fast.Field> PRIME_FIELDS = new ConcurrentHashMap<>();

  private static final int MOST_FIELDS_KEPT = 256;

  private final Field<E> field;
  private final popov.fast.Field fastField;

  // Most entries of a large sparse matrix, which share these.
  private final Polynomial<E> zero;
  private final popov.fast.Polynomial fastZero;

  Conversion(Field<E> field) {
    this.field = field;
    if (PRIME_FIELDS.size() > MOST_FIELDS_KEPT) {
      PRIME_FIELDS.clear();
    }
    this.fastField =
        isRational()
            ? popov.fast.Field.rationals()
            : PRIME_FIELDS.computeIfAbsent(field.characteristic(), popov.fast.Field::prime);
    this.zero = Polynomial.zero(field);
    this.fastZero = popov.fast.Polynomial.zero(fastField);
  }

  popov.fast.PolynomialMatrix toFast(PolynomialMatrix<E> matrix) {
    return popov.fast.PolynomialMatrix.of(
        fastField, matrix.rows(), matrix.columns(), (i, j) -> toFast(matrix.get(i, j)));
  }

  popov.fast.Polynomial toFast(Polynomial<E> polynomial) {
    if (polynomial.isZero()) {
      return fastZero;
    }
    BigInteger common = BigInteger.ONE;
    for (E coefficient : polynomial.coefficients()) {
      Interrupts.check();
      BigInteger denominator = field.denominator(coefficient);
      if (!denominator.equals(common)) {
        common = common.multiply(denominator.divide(denominator.gcd(common.mod(denominator))));
      }
    }
    List<BigInteger> numerators = new ArrayList<>(polynomial.degree() + 1);
    for (E coefficient : polynomial.coefficients()) {
      Interrupts.check();
      BigInteger numerator = field.numerator(coefficient);
      BigInteger denominator = field.denominator(coefficient);
      numerators.add(
          denominator.equals(common) ? numerator : numerator.multiply(common.divide(denominator)));
    }
    return popov.fast.Polynomial.of(fastField, numerators, common);
  }

  PolynomialMatrix<E> fromFast(popov.fast.PolynomialMatrix matrix) {
    return PolynomialMatrix.of(
        field, matrix.rows(), matrix.columns(), (i, j) -> fromFast(matrix.get(i, j)));
  }

  List<Polynomial<E>> fromFast(List<popov.fast.Polynomial> polynomials) {
    return polynomials.stream().map(this::fromFast).toList();
  }

  Polynomial<E> fromFast(popov.fast.Polynomial polynomial) {
    if (polynomial.isZero()) {
      return zero;
    }
    List<E> coefficients = new ArrayList<>(polynomial.degree() + 1);
    for (int k = 0; k <= polynomial.degree(); k++) {
      Interrupts.check();
      coefficients.add(element(polynomial.numerator(k), polynomial.denominator()));
    }
    return Polynomial.of(field, coefficients);
  }

  /**
   * {@link Field#divide} would take three gcds over Q, and {@link Field#of} a division otherwise.
   */
  @SuppressWarnings("unchecked") // Field is sealed, and these are its two types of element.
  private E element(BigInteger numerator, BigInteger denominator) {
    return (E) (isRational() ? new BigFraction(numerator, denominator) : numerator);
  }

  private boolean isRational() {
    return field.characteristic().signum() == 0;
  }
}
