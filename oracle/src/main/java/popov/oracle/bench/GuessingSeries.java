package popov.oracle.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import popov.oracle.catalogue.RandomValues;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The columns of power series between which people look for relations, up to one order. */
record GuessingSeries<E>(RandomValues<E> random, int order) {
  /** Returns 1, f, f², … for the series of the Catalan numbers, which has x·f² − f + 1 = 0. */
  PolynomialMatrix<E> catalanPowers(int count) {
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.ONE));
    for (int k = 1; k < order; k++) {
      numbers.add(numbers.get(k - 1).multiply(big(4L * k - 2)).divide(big(k + 1L)));
    }
    Polynomial<E> f = series(numbers);
    return column(
        Stream.iterate(
                series(List.of(BigInteger.ONE)),
                power -> truncated(random.times(power, f).coefficients()))
            .limit(count));
  }

  /** Returns f, f′, f″, … for Apéry's numbers, which have a differential equation of order 3. */
  PolynomialMatrix<E> aperyDerivatives(int count) {
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.ONE, big(5)));
    for (int k = 2; k < order + count; k++) {
      BigInteger middle = big(2L * k - 1).multiply(big(17L * k * k - 17L * k + 5));
      numbers.add(
          middle
              .multiply(numbers.get(k - 1))
              .subtract(big(k - 1L).pow(3).multiply(numbers.get(k - 2)))
              .divide(big(k).pow(3)));
    }
    return derivatives(numbers, count);
  }

  /** Returns f, f′, f″, … for the partition numbers, which have no such equation. */
  PolynomialMatrix<E> partitionDerivatives(int count) {
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.ONE));
    for (int n = 1; n < order + count; n++) {
      // Euler's recurrence, over the pentagonal numbers k(3k ∓ 1)/2.
      BigInteger sum = BigInteger.ZERO;
      for (int k = 1; k * (3 * k - 1) / 2 <= n; k++) {
        int rest = n - k * (3 * k - 1) / 2;
        BigInteger pair = numbers.get(rest).add(rest < k ? BigInteger.ZERO : numbers.get(rest - k));
        sum = k % 2 == 1 ? sum.add(pair) : sum.subtract(pair);
      }
      numbers.add(sum);
    }
    return derivatives(numbers, count);
  }

  /** Returns exp(x) and −1, whose relations are the Padé approximants. */
  PolynomialMatrix<E> exponential() {
    Field<E> field = random.field();
    List<E> terms = new ArrayList<>(List.of(field.one()));
    for (int k = 1; k < order; k++) {
      terms.add(field.divide(terms.get(k - 1), field.of(k)));
    }
    return column(Stream.of(truncated(terms), series(List.of(big(-1)))));
  }

  private PolynomialMatrix<E> derivatives(List<BigInteger> numbers, int count) {
    return column(
        Stream.iterate(
                numbers, f -> Lists.of(f.size() - 1, k -> f.get(k + 1).multiply(big(k + 1L))))
            .limit(count)
            .map(this::series));
  }

  private Polynomial<E> series(List<BigInteger> numbers) {
    return truncated(numbers.stream().map(random.field()::of).toList());
  }

  private Polynomial<E> truncated(List<E> terms) {
    return Polynomial.of(random.field(), terms.stream().limit(order).toList());
  }

  private PolynomialMatrix<E> column(Stream<Polynomial<E>> entries) {
    return PolynomialMatrix.ofRows(random.field(), 1, entries.map(List::of).toList());
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
