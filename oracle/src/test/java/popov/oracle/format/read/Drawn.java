package popov.oracle.format.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Random matrices with zeros, ones, negative and fractional coefficients. */
final class Drawn {
  static final List<Field<?>> FIELDS =
      List.of(
          Field.rationals(),
          Field.prime(7),
          Field.prime(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)));

  private Drawn() {}

  static <T> T oneOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  static <E> PolynomialMatrix<E> matrix(Field<E> field, int rows, int columns, Random random) {
    return PolynomialMatrix.of(
        field,
        rows,
        columns,
        (i, j) -> polynomial(field, oneOf(List.of(0, 1, 2, 4, 13), random), random));
  }

  static <E> Polynomial<E> polynomial(Field<E> field, int length, Random random) {
    return Polynomial.of(
        field,
        IntStream.range(0, length)
            .mapToObj(
                k -> field.divide(field.of(random.nextInt(7) - 3), field.of(1 + random.nextInt(3))))
            .toList());
  }
}
