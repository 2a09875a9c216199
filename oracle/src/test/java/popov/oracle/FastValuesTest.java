package popov.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.FieldKind;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

class FastValuesTest {
  static List<Field<?>> fields() {
    return FieldKind.allFields();
  }

  @ParameterizedTest
  @MethodSource("fields")
  <E> void aValueCrossesAndComesBackTheSame(Field<E> field) {
    for (long seed = 0; seed < 20; seed++) {
      PolynomialMatrix<E> matrix = Catalogue.all().draw(field, seed).problem().matrix();
      popov.fast.PolynomialMatrix crossed = FastValues.toFast(matrix);
      assertThat(crossed.field()).isEqualTo(FastValues.toFast(field));
      assertThat(FastValues.fromFast(crossed, field)).isEqualTo(matrix);
    }
  }

  @Test
  void aPolynomialKeepsItsFractions() {
    Polynomial<BigFraction> f = Formats.parsePolynomial("x/2 - 1/3", Field.rationals());
    popov.fast.Polynomial crossed =
        popov.fast.Polynomial.of(
            popov.fast.Field.rationals(),
            List.of(BigInteger.valueOf(-2), BigInteger.valueOf(3)),
            BigInteger.valueOf(6));
    assertThat(FastValues.toFast(f)).isEqualTo(crossed);
    assertThat(FastValues.fromFast(crossed, Field.rationals())).isEqualTo(f);
  }

  @Test
  void anotherFieldIsRefused() {
    popov.fast.Field seven = popov.fast.Field.prime(7);
    assertThatThrownBy(() -> FastValues.fromFast(popov.fast.Polynomial.zero(seven), Field.prime(5)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("the fields differ: GF(7) and GF(5)");
    assertThatThrownBy(
            () ->
                FastValues.fromFast(
                    popov.fast.PolynomialMatrix.identity(seven, 0), Field.rationals()))
        .hasMessage("the fields differ: GF(7) and QQ");
  }
}
