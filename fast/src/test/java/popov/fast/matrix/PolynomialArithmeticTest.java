package popov.fast.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.fast.testing.Inputs;

class PolynomialArithmeticTest {
  private final Inputs gf7 = new Inputs(7, 1);

  @Test
  void hasTheRingOperations() {
    Poly a = gf7.of(1, 2, 3, 0);
    assertThat(a.degree()).isEqualTo(2);
    assertThat(a.add(gf7.of(1, 0, 4))).isEqualTo(gf7.of(2, 2));
    assertThat(a.subtract(gf7.of(0, 0, 0, 1))).isEqualTo(gf7.of(1, 2, 3, 6));
    assertThat(a.multiply(gf7.of(1, 1))).isEqualTo(gf7.of(1, 3, 5, 3));
    assertThat(a.subtractProduct(gf7.of(0, 2), gf7.of(1, 1))).isEqualTo(gf7.of(1, 0, 1));
    assertThat(a.monic()).isEqualTo(gf7.of(5, 3, 1));
    assertThat(a.shift(2)).isEqualTo(gf7.of(0, 0, 1, 2, 3));
    assertThat(a.shift(-1)).isEqualTo(gf7.of(2, 3));
    assertThat(a.reverse(3, 3)).isEqualTo(gf7.of(0, 3, 2));
    assertThat(a.reverse(1, 5)).isEqualTo(gf7.of(2, 1));
    assertThat(a.integerAt(3)).isZero();
    assertThat(a.integerAt(-1)).isZero();
    assertThat(new long[] {a.longAt(0), a.longAt(2), a.longAt(4)}).containsExactly(1, 3, 0);
    assertThat(gf7.of(1, 2).longAt(2)).isZero();
    assertThat(a.leadingCoefficient()).isEqualTo(gf7.of(3));
    assertThat(a.inverseOfLeadingCoefficient()).isEqualTo(gf7.of(5));
    assertThat(a.scale(gf7.of(2))).isEqualTo(gf7.of(2, 4, 6));
    assertThat(a.scale(gf7.of())).isEqualTo(gf7.of());
    assertThat(gf7.of().isMonic()).isFalse();
    assertThat(gf7.of(0, 1).isOne()).isFalse();
  }

  @Test
  void comparesValues() {
    Poly a = gf7.of(1, 2);
    assertThat(a)
        .isEqualTo(gf7.of(1, 2, 0))
        .hasSameHashCodeAs(gf7.of(1, 2, 0))
        .hasToString("[1, 2]");
    assertThat(a)
        .isNotEqualTo(gf7.of(1, 3))
        .isNotEqualTo(gf7.of(1))
        .isNotEqualTo(new Inputs(5, 1).of(1, 2));
    PolyMatrix row = gf7.rows(2, a, gf7.of());
    assertThat(row).hasSameHashCodeAs(gf7.rows(2, a, gf7.of())).hasToString("[[[1, 2], []]]");
    assertThat(row).isNotEqualTo(row.transpose()).isNotEqualTo(gf7.rows(2, a, a));
    assertThat(row.size()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "5, 0", "4, 9", "158, 200", "159, 159", "159, 160", "400, 170"})
  void divides(int quotientDegree, int divisorDegree) {
    Inputs in = new Inputs(P60, 2);
    Poly divisor = in.poly(divisorDegree);
    Divisor by = new Divisor(divisor);
    for (int degree : new int[] {quotientDegree, quotientDegree + 9, quotientDegree}) {
      PolyMatrix quotients = in.rows(2, in.poly(degree), in.of(), in.poly(degree / 2), in.of(1));
      PolyMatrix remainders = in.dense(2, 2, divisorDegree - 1);
      PolyMatrix a = quotients.map(divisor::multiply).add(remainders);
      assertThat(by.quotients(a)).isEqualTo(quotients);
      assertThat(by.remainders(a)).isEqualTo(remainders);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 9, 9, 3",
    "7, 0, 5, 0",
    "7, 6, -1, 2",
    "2, 1100, 1090, 30",
    "65537, 500, 520, 200",
    "3, 40, 900, 1"
  })
  void findsGcds(long p, int first, int second, int common) {
    Inputs in = new Inputs(p, 3);
    Poly factor = in.monic(common);
    Poly a = in.monic(first).negate().multiply(factor);
    Poly b = in.poly(second).multiply(factor);
    Gcd.Bezout bezout = Gcd.extended(a, b);
    assertThat(bezout.u().multiply(a).add(bezout.v().multiply(b))).isEqualTo(bezout.gcd());
    assertThat(new Divisor(bezout.gcd()).remainders(in.rows(2, a, b)).isZero()).isTrue();
    assertThat(bezout.gcd().isMonic()).isTrue();
    assertThat(Gcd.gcd(a, b)).isEqualTo(bezout.gcd());
  }

  @ParameterizedTest
  @CsvSource({"2, 550", "3, 700", "65537, 1099", "65537, 1100"})
  void descendsToTheRemaindersAroundADegree(long p, int degree) {
    Inputs in = new Inputs(p, 4);
    PolyMatrix pair = in.rows(1, in.monic(1100), in.monic(1099));
    PolyMatrix remainders = Gcd.descend(pair.get(0, 0), pair.get(1, 0), degree).multiply(pair);
    assertThat(degree).isBetween(remainders.get(1, 0).degree() + 1, remainders.get(0, 0).degree());
  }

  @Test
  void multipliesEachEntryByOnePolynomial() {
    PolyMatrix a = gf7.ragged(2, 3, 5);
    Poly c = gf7.monic(3);
    assertThat(a.multiplyEach(c, 2, 7)).isEqualTo(a.map(c::multiply).slice(2, 7));
  }

  @Test
  void findsLcms() {
    assertThat(Gcd.lcm(gf7.of(0, 2, 2), gf7.of(0, 0, 3))).isEqualTo(gf7.of(0, 0, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 2", "2, 0", "11, 2", "11, 20"})
  void dividesSeries(int precision, int degree) {
    Inputs in = new Inputs(65537, 5);
    PolyMatrix a = in.dense(3, 3, degree);
    PolyMatrix y = in.dense(2, 3, 6);
    PolyMatrix x =
        PowerSeries.divide(y, a, ConstantMatrix.atZero(a).inverse().orElseThrow(), precision);
    assertThat(x.degree()).isLessThan(precision);
    assertThat(x.multiply(a, 0, precision)).isEqualTo(y.slice(0, precision));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 5", "1, 1, 9", "3, 2, 1", "5, 9, 61", "9, 40, 130", "130, 1, 4"})
  void dividesOneRowAsASeries(int size, int degree, int precision) {
    for (long p : new long[] {65537, P60}) {
      Inputs in = new Inputs(p, 6);
      PolyMatrix a = in.dense(size, size, degree);
      PolyMatrix y = in.dense(1, size, 3);
      ConstantMatrix inverse = ConstantMatrix.atZero(a).inverse().orElseThrow();
      PolyMatrix x = PowerSeries.divideRow(y, a, inverse, precision);
      assertThat(x.degree()).isLessThan(precision);
      assertThat(x.multiply(a, 0, precision)).isEqualTo(y.slice(0, precision));
    }
  }
}
