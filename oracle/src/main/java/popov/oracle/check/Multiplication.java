package popov.oracle.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The checker's own product of matrices: term by term, or by a {@link FourierProduct} if that looks
 * cheaper. Both work on integers, so denominators are cleared first and put back last.
 */
final class Multiplication {
  /** The precision that drops no term. */
  static final int WHOLE = Integer.MAX_VALUE;

  // Rough times, as multiples of that of a term over a word-sized field. Each is for one prime.
  private static final int PRIME_COST = 2000;
  private static final int PAIR_COST = 30;
  private static final int TRANSFORM_COST = 20;
  private static final int CONVERSION_COST = 2;
  private static final int POINTWISE_COST = 2;

  /** The time that a product of two {@code BigInteger}s takes beside their words. */
  private static final int BIG_INTEGER_COST = 40;

  /** The residues that may be held at once. Transformed, each takes up to 32 bytes. */
  private static final long MOST_RESIDUES = Runtime.getRuntime().maxMemory() / 64;

  private Multiplication() {}

  static <E> Polynomial<E> of(Polynomial<E> a, Polynomial<E> b) {
    return of(column(a.field(), List.of(a)), column(b.field(), List.of(b))).get(0, 0);
  }

  static <E> PolynomialMatrix<E> of(PolynomialMatrix<E> left, PolynomialMatrix<E> right) {
    return of(left, right, WHOLE);
  }

  /** Returns left·right modulo x^precision. */
  static <E> PolynomialMatrix<E> of(
      PolynomialMatrix<E> left, PolynomialMatrix<E> right, int precision) {
    Field<E> field = left.field();
    BigInteger common =
        Row.denominator(field, right.entries().stream().flatMap(List::stream).toList());
    List<BigInteger> scales = left.entries().stream().map(r -> Row.denominator(field, r)).toList();
    List<Row> lefts = new ArrayList<>();
    for (int i = 0; i < left.rows(); i++) {
      lefts.add(Row.of(field, left.row(i), scales.get(i)));
    }
    List<Row> rights = right.entries().stream().map(row -> Row.of(field, row, common)).toList();
    int primes = FourierProduct.primesFor(lefts, rights);
    FourierProduct fourier =
        transformsPay(lefts, rights, primes) ? new FourierProduct(rights, primes) : null;

    List<List<Polynomial<E>>> rows = new ArrayList<>();
    for (int i = 0; i < left.rows(); i++) {
      Row sum = Row.zero(field, right.columns());
      if (fourier != null) {
        fourier.multiply(lefts.get(i), sum, precision);
      } else {
        addTermByTerm(lefts.get(i), rights, sum);
      }
      rows.add(entries(field, sum, scales.get(i).multiply(common), precision));
    }
    return PolynomialMatrix.ofRows(field, right.columns(), rows);
  }

  static <E> PolynomialMatrix<E> column(Field<E> field, List<Polynomial<E>> entries) {
    return PolynomialMatrix.ofRows(field, 1, entries.stream().map(List::of).toList());
  }

  private static void addTermByTerm(Row row, List<Row> right, Row sum) {
    for (int k = 0; k < right.size(); k++) {
      for (int degree = row.degrees[k]; degree >= 0; degree--) {
        RowSpace.stopIfInterrupted();
        BigInteger c = row.coefficient(k, degree);
        if (c.signum() != 0) {
          sum.add(c, degree, right.get(k));
        }
      }
    }
  }

  private static <E> List<Polynomial<E>> entries(
      Field<E> field, Row row, BigInteger denominator, int precision) {
    Polynomial<E> zero = Polynomial.zero(field);
    List<Polynomial<E>> entries = new ArrayList<>();
    for (int j = 0; j < row.degrees.length; j++) {
      entries.add(row.degrees[j] < 0 ? zero : row.entry(field, j, precision));
    }
    if (!denominator.equals(BigInteger.ONE)) {
      E inverse = field.inverse(field.of(denominator));
      entries.replaceAll(entry -> entry.scale(inverse));
    }
    return entries;
  }

  /** Compares estimates of the two times. The choice changes no result. */
  private static boolean transformsPay(List<Row> left, List<Row> right, int primes) {
    double termByTerm = 0;
    double pointwise = 0;
    double coefficients = 0;
    double held = 0;
    for (int k = 0; k < right.size(); k++) {
      Size column = Size.NONE;
      int longest = 0;
      for (Row row : left) {
        column = column.plus(row, k);
        longest = Math.max(longest, row.degrees[k] + 1);
      }
      Size row = Size.NONE;
      for (int j = 0; j < right.get(k).degrees.length; j++) {
        row = row.plus(right.get(k), j);
      }
      termByTerm += column.terms * row.length;
      if (right.get(k) instanceof BigRow) {
        termByTerm += BIG_INTEGER_COST * column.terms * row.length + column.words * row.words;
      }
      pointwise += column.length * row.entries + column.entries * row.length;
      pointwise += PAIR_COST * column.entries * row.entries;
      coefficients += 2 * (column.length + row.length);
      held += longest + row.length;
    }
    double perCoefficient = TRANSFORM_COST + CONVERSION_COST * primes;
    double fourier = perCoefficient * coefficients + POINTWISE_COST * pointwise + PRIME_COST;
    return primes * held < MOST_RESIDUES && primes * fourier < termByTerm;
  }

  /** Counts of nonzero entries, and of their coefficients: all, the nonzero ones, their words. */
  private record Size(double entries, double length, double terms, double words) {
    static final Size NONE = new Size(0, 0, 0, 0);

    Size plus(Row row, int column) {
      int nonzero = 0;
      long bits = 0;
      for (int k = 0; k <= row.degrees[column]; k++) {
        BigInteger c = row.coefficient(column, k);
        nonzero += Math.abs(c.signum());
        bits += c.bitLength();
      }
      return new Size(
          entries + Math.min(1, nonzero),
          length + row.degrees[column] + 1,
          terms + nonzero,
          words + (double) bits / Long.SIZE);
    }
  }
}
