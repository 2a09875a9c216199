package popov.oracle.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    return of(field, entries, denominator(field, entries));
  }

  /** Returns the entries times a multiple of their denominators. */
  static <E> Row of(Field<E> field, List<Polynomial<E>> entries, BigInteger scale) {
    if (field.degree() != 1) {
      throw new IllegalArgumentException("the checker has no arithmetic for " + field);
    }
    List<List<BigInteger>> integers = new ArrayList<>(entries.size());
    for (Polynomial<E> entry : entries) {
      List<BigInteger> scaled = new ArrayList<>(entry.degree() + 1);
      for (E c : entry.coefficients()) {
        BigInteger own = field.denominator(c);
        scaled.add(
            own.equals(scale)
                ? field.numerator(c)
                : field.numerator(c).multiply(scale.divide(own)));
      }
      integers.add(scaled);
    }
    BigInteger p = field.characteristic();
    if (p.equals(BigInteger.ZERO)) {
      return new IntegerRow(integers);
    }
    return p.bitLength() < Long.SIZE ? new WordRow(p, integers) : new BigRow(p, integers);
  }

  static <E> Row zero(Field<E> field, int columns) {
    return of(field, Collections.nCopies(columns, Polynomial.zero(field)));
  }

  /** Returns the least common denominator of the coefficients. */
  static <E> BigInteger denominator(Field<E> field, List<Polynomial<E>> entries) {
    BigInteger common = BigInteger.ONE;
    if (field.characteristic().signum() != 0) {
      return common;
    }
    for (Polynomial<E> entry : entries) {
      for (E c : entry.coefficients()) {
        BigInteger own = field.denominator(c);
        if (!own.equals(common)) {
          common = common.multiply(own.divide(own.gcd(common.remainder(own))));
        }
      }
    }
    return common;
  }

  /** Returns a bound on the bit length of the coefficients' absolute values. */
  int bits() {
    return p.bitLength();
  }

  /** Returns the coefficients of an entry, as integers, modulo q. */
  abstract long[] residues(int column, long q);

  /**
   * Sets coefficient k of an entry to d₀ + r₀(d₁ + r₁(d₂ + …)), for the digits d = digits[…][k] and
   * the radices r. Over GF(p), no digit is negative.
   */
  abstract void setDigits(int column, long[][] digits, long[] radices);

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
    return entry(field, column, Integer.MAX_VALUE);
  }

  /** Returns an entry modulo x^precision. */
  final <E> Polynomial<E> entry(Field<E> field, int column, int precision) {
    int length = Math.min(degrees[column] + 1, precision);
    List<E> coefficients = new ArrayList<>(length);
    for (int k = 0; k < length; k++) {
      coefficients.add(field.of(coefficient(column, k)));
    }
    return Polynomial.of(field, coefficients);
  }
}
