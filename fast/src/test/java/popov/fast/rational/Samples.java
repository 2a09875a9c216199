package popov.fast.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Short ways to write values over Q. */
final class Samples {
  private Samples() {}

  /** Takes Integer, Long and BigInteger coefficients, from degree 0 up. */
  static RationalPoly poly(Number... coefficients) {
    return RationalPoly.of(
        Arrays.stream(coefficients).map(Samples::big).toArray(BigInteger[]::new), BigInteger.ONE);
  }

  static RationalPoly over(Number denominator, Number... numerators) {
    return poly(numerators).over(big(denominator));
  }

  static RationalMatrix matrix(int columns, RationalPoly... entries) {
    return RationalMatrix.of(entries.length / columns, columns, (i, j) -> entries[i * columns + j]);
  }

  static List<List<RationalPoly>> rows(RationalMatrix a) {
    return IntStream.range(0, a.rows()).mapToObj(a::row).toList();
  }

  /** Returns a polynomial of this degree, whose coefficients have up to this many bits. */
  static RationalPoly random(Random random, int degree, int bits) {
    BigInteger[] coefficients = new BigInteger[degree + 1];
    for (int k = 0; k <= degree; k++) {
      BigInteger size = new BigInteger(bits, random).max(big(k == degree ? 1 : 0));
      coefficients[k] = random.nextBoolean() ? size : size.negate();
    }
    return poly(coefficients);
  }

  static RationalMatrix random(Random random, int rows, int columns, int degree, int bits) {
    return RationalMatrix.of(rows, columns, (i, j) -> random(random, degree, bits));
  }

  static RationalMatrix diagonal(List<RationalPoly> entries) {
    return RationalMatrix.of(
        entries.size(), entries.size(), (i, j) -> i == j ? entries.get(i) : poly());
  }

  /** Returns the block diagonal matrix of an identity and A. */
  static RationalMatrix afterIdentity(int size, RationalMatrix a) {
    return RationalMatrix.of(
        size + a.rows(),
        size + a.columns(),
        (i, j) -> i >= size && j >= size ? a.get(i - size, j - size) : poly(i == j ? 1 : 0));
  }

  static RationalMatrix times(RationalMatrix a, RationalMatrix b) {
    return IntegerProduct.termByTerm(a, b, IntegerProduct.WHOLE);
  }

  /** Returns a product of a lower and an upper unit triangular matrix. */
  static RationalMatrix unimodular(Random random, int size, int degree) {
    RationalMatrix entries = random(random, size, size, degree, 3);
    return times(
        RationalMatrix.of(size, size, (i, j) -> i > j ? entries.get(i, j) : poly(i == j ? 1 : 0)),
        RationalMatrix.of(size, size, (i, j) -> i < j ? entries.get(i, j) : poly(i == j ? 1 : 0)));
  }

  /** Returns the polynomial with coefficients below the base whose value there is n. */
  static RationalPoly digits(BigInteger n, int base) {
    List<BigInteger> digits = new ArrayList<>();
    for (BigInteger rest = n; rest.signum() > 0; rest = rest.divide(big(base))) {
      digits.add(rest.mod(big(base)));
    }
    return poly(digits.toArray(BigInteger[]::new));
  }

  static BigInteger big(Number n) {
    return n instanceof BigInteger big ? big : BigInteger.valueOf(n.longValue());
  }

  /** Returns the product of the primes that are tried in places [from, to). */
  static BigInteger primes(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> Primes.field(i).characteristic())
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
