package popov.oracle.check;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import popov.reference.Field;
import popov.reference.Polynomial;

/**
 * A mutable row of polynomials: the checker's own arithmetic. Over Q it stands for a row only up to
 * a nonzero constant factor, which changes no module. Rows that meet are over the same field.
 */
abstract class Row {
  /** The degree of each entry, −1 for zero. What is stored above it is zero. */
  final int[] degrees;

  private final BigInteger p;
  private BigInteger inverted = BigInteger.ONE;
  private BigInteger inverse = BigInteger.ONE;

  Row(BigInteger p, List<List<BigInteger>> entries) {
    this.p = p;
    this.degrees = entries.stream().mapToInt(entry -> entry.size() - 1).toArray();
  }

  static <E> Row of(Field<E> field, List<Polynomial<E>> entries) {
    if (field.degree() != 1) {
      throw new IllegalArgumentException("the checker has no arithmetic for " + field);
    }
    BigInteger p = field.characteristic();
    BigInteger denominator =
        entries.stream()
            .flatMap(entry -> entry.coefficients().stream())
            .map(field::denominator)
            .distinct()
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b.remainder(a)))));
    List<List<BigInteger>> integers =
        entries.stream()
            .map(
                entry ->
                    entry.coefficients().stream()
                        .map(
                            c ->
                                field
                                    .numerator(c)
                                    .multiply(denominator.divide(field.denominator(c))))
                        .toList())
            .toList();
    if (p.equals(BigInteger.ZERO)) {
      return new IntegerRow(integers);
    }
    return p.bitLength() < Long.SIZE ? new WordRow(p, integers) : new BigRow(p, integers);
  }

  /** Returns the coefficient of x^k in a column, for k up to the degree. */
  abstract BigInteger coefficient(int column, int k);

  /** Adds c·x^k·other, where c is an element of GF(p), or over Q an integer. */
  abstract void add(BigInteger c, int k, Row other);

  /** Cancels the leading term in a column by a row whose degree there is no larger. */
  void cancel(int column, Row reducer) {
    BigInteger c = leading(column).multiply(reducer.leadingInverse(column)).negate().mod(p);
    add(c, degrees[column] - reducer.degrees[column], reducer);
  }

  final BigInteger leading(int column) {
    return coefficient(column, degrees[column]);
  }

  /** Remembers the last inverse, because one reducer serves many times in a row. */
  private BigInteger leadingInverse(int column) {
    if (!leading(column).equals(inverted)) {
      inverted = leading(column);
      inverse = inverted.modInverse(p);
    }
    return inverse;
  }

  final <E> Polynomial<E> entry(Field<E> field, int column) {
    return Polynomial.of(
        field,
        IntStream.rangeClosed(0, degrees[column])
            .mapToObj(k -> field.of(coefficient(column, k)))
            .toList());
  }
}
