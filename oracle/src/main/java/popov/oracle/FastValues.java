package popov.oracle;

import popov.oracle.engine.Conversion;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The bridge between the values that this package reads, checks and writes, which are those of
 * {@code popov.reference}, and the values of {@code popov.fast}. Each call copies its argument.
 *
 * <pre>{@code
 * popov.fast.PolynomialMatrix a = FastValues.toFast(Formats.parseMatrix(text, field));
 * PolynomialMatrix<BigInteger> square = FastValues.fromFast(Solver.fast().product(a, a), field);
 * }</pre>
 */
public final class FastValues {
  private FastValues() {}

  /** Returns the same field in {@code popov.fast}. */
  public static popov.fast.Field toFast(Field<?> field) {
    return new Conversion<>(field).fastField();
  }

  /** Returns the same polynomial in {@code popov.fast}. */
  public static <E> popov.fast.Polynomial toFast(Polynomial<E> polynomial) {
    return new Conversion<>(polynomial.field()).toFast(polynomial);
  }

  /** Returns the same matrix in {@code popov.fast}. */
  public static <E> popov.fast.PolynomialMatrix toFast(PolynomialMatrix<E> matrix) {
    return new Conversion<>(matrix.field()).toFast(matrix);
  }

  /**
   * Returns the same polynomial in {@code popov.reference}.
   *
   * @param field the polynomial's field, which gives the type of the coefficients
   * @throws InvalidInputException if the polynomial is over another field
   */
  public static <E> Polynomial<E> fromFast(popov.fast.Polynomial polynomial, Field<E> field) {
    return conversion(polynomial.field(), field).fromFast(polynomial);
  }

  /**
   * Returns the same matrix in {@code popov.reference}.
   *
   * @param field the matrix's field, which gives the type of the coefficients
   * @throws InvalidInputException if the matrix is over another field
   */
  public static <E> PolynomialMatrix<E> fromFast(
      popov.fast.PolynomialMatrix matrix, Field<E> field) {
    return conversion(matrix.field(), field).fromFast(matrix);
  }

  private static <E> Conversion<E> conversion(popov.fast.Field from, Field<E> to) {
    Conversion<E> conversion = new Conversion<>(to);
    if (!conversion.fastField().equals(from)) {
      throw new InvalidInputException("the fields differ: " + from + " and " + to);
    }
    return conversion;
  }
}
