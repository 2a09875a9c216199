package popov.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static popov.reference.Examples.GF7;
import static popov.reference.Examples.Q;
import static popov.reference.Examples.matrix;
import static popov.reference.Examples.polynomial;
import static popov.reference.Examples.q;
import static popov.reference.Examples.row;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
  @Test
  void primeFieldElementsAreCanonical() {
    assertThat(GF7.of(-1)).isEqualTo(6);
    assertThat(GF7.divide(GF7.of(3), GF7.of(5))).isEqualTo(2);
    assertThat(GF7.subtract(GF7.of(3), GF7.of(5))).isEqualTo(5);
    assertThat(GF7.format(GF7.of(12))).isEqualTo("5");
    assertThat(GF7.characteristic()).isEqualTo(7);
    assertThat(GF7).hasToString("GF(7)").isEqualTo(Field.prime(BigInteger.valueOf(7)));
    assertThatThrownBy(() -> GF7.inverse(GF7.zero())).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void onlyAFiniteFieldHasACardinalityAndCoordinates() {
    assertThat(GF7.cardinality()).contains(BigInteger.valueOf(7));
    assertThat(GF7.coordinates(GF7.of(-1)))
        .hasSize(GF7.degree())
        .containsExactly(BigInteger.valueOf(6));
    assertThat(Q.cardinality()).isEmpty();
    assertThat(Q.degree()).isOne();
    assertThatThrownBy(() -> Q.coordinates(Q.one()))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("QQ is infinite");
  }

  @Test
  void rationalsAreInLowestTerms() {
    assertThat(Q.format(Q.divide(Q.of(6), Q.of(-8)))).isEqualTo("-3/4");
    assertThat(Q.characteristic()).isZero();
    assertThat(Q).hasToString("QQ");
    assertThatThrownBy(() -> Q.inverse(Q.zero())).isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(longs = {-7, 0, 1, 4, 561})
  void onlyPrimesGiveFields(long p) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Field.prime(p))
        .withMessageContaining(p + " is not prime");
  }

  @Test
  void polynomialsDropTrailingZeros() {
    var p = Polynomial.of(GF7, 1, 0, 3, 7, 0);
    assertThat(p.coefficients()).containsExactly(GF7.of(1), GF7.of(0), GF7.of(3));
    assertThat(List.of(p.coefficient(-1), p.coefficient(3))).containsOnly(GF7.zero());
    assertThat(Polynomial.of(GF7, 0, 0).degree()).isEqualTo(-1);
  }

  @Test
  void unreducedCoefficientsAreReduced() {
    var integers = LongStream.of(-1, 15, 7).mapToObj(BigInteger::valueOf).toList();
    assertThat(Polynomial.of(GF7, integers)).hasToString("x + 6");
    assertThat(Polynomial.monomial(GF7, BigInteger.valueOf(7), 2).isZero()).isTrue();
  }

  @Test
  void polynomialsDivide() {
    var a = polynomial(Q, "2x^3+3x^2+5");
    var b = polynomial(Q, "2x+1");
    assertThat(a.quotient(b)).hasToString("x^2 + x - 1/2");
    assertThat(a.remainder(b)).hasToString("11/2");
    assertThat(b.quotient(a)).hasToString("0");
    assertThat(a.multiply(b).gcd(b.multiply(b))).hasToString("x + 1/2");
    assertThat(b.gcd(Polynomial.zero(Q))).hasToString("x + 1/2");
    assertThat(Polynomial.zero(Q).gcd(Polynomial.zero(Q)).isZero()).isTrue();
    assertThat(polynomial(Q, "-x^2+3x-1")).hasToString("-x^2 + 3*x - 1");
  }

  @Test
  void fieldsDoNotMix() {
    var a = Polynomial.one(GF7);
    var b = Polynomial.one(Field.prime(5));
    assertThatIllegalArgumentException().isThrownBy(() -> a.add(b));
    assertThatIllegalArgumentException().isThrownBy(() -> a.multiply(b));
    assertThatIllegalArgumentException().isThrownBy(() -> a.quotient(b));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolynomialMatrix.ofRows(GF7, 1, List.of(List.of(b))));
    assertThat(a).isNotEqualTo(b);
  }

  @Test
  void valuesCompareByContent() {
    assertEquality(polynomial(Q, "x+1"), polynomial(Q, "1+x"), polynomial(Q, "x+2"));
    assertEquality(q("x, 1"), q("x, 1"), q("1, x"));
    assertEquality(Shift.of(1, 2), Shift.of(List.of(1L, 2L)), Shift.of(2, 1));
    assertThat(PolynomialMatrix.zero(GF7, 0, 1))
        .isNotEqualTo(PolynomialMatrix.zero(GF7, 0, 2))
        .isNotEqualTo(PolynomialMatrix.zero(Field.prime(5), 0, 1));
  }

  private static void assertEquality(Object value, Object same, Object other) {
    assertThat(value).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(other).isNotEqualTo("");
    assertThat(value).doesNotHaveSameHashCodeAs(other);
  }

  @Test
  void matricesMultiplyAndJoin() {
    assertThat(q("x, 1; 2, 0").multiply(q("1; x"))).hasToString("[[2*x], [2]]");
    assertThat(q("x, 1").above(q("2, 3")).beside(q("4; 5"))).isEqualTo(q("x, 1, 4; 2, 3, 5"));
    assertThat(q("0, 0; 0, x; 0, 0").withoutZeroRows()).isEqualTo(q("0, x"));
    assertThat(PolynomialMatrix.diagonal(Q, 2, 3, row(Q, "x"))).isEqualTo(q("x, 0, 0; 0, 0, 0"));
    assertThat(q("1, x^3").row(0)).isEqualTo(row(Q, "1, x^3"));
    assertThat(q("1, x^3").degree()).isEqualTo(3);
    assertThat(PolynomialMatrix.zero(Q, 0, 2).degree()).isEqualTo(-1);
  }

  @Test
  void dimensionsMustFit() {
    PolynomialMatrix<BigFraction> noRows = PolynomialMatrix.zero(Q, 0, 3);
    assertThatIllegalArgumentException().isThrownBy(() -> q("1, 2").multiply(q("1, 2")));
    assertThatIllegalArgumentException().isThrownBy(() -> q("1, 2").above(noRows));
    assertThatIllegalArgumentException().isThrownBy(() -> matrix(GF7, "1, 2; 3"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolynomialMatrix.diagonal(Q, 1, 2, row(Q, "1, 1")));
  }
}
