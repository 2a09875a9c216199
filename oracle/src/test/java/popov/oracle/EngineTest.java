package popov.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

class EngineTest {
  private static final Field<BigFraction> Q = Field.rationals();

  static List<Engine> engines() {
    return Engine.names().stream().map(Engine::named).toList();
  }

  private static PolynomialMatrix<BigFraction> matrix(String text) {
    return Formats.parseMatrix(text, Q);
  }

  private static Polynomial<BigFraction> polynomial(String text) {
    return Formats.parsePolynomial(text, Q);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void eachOperationHasATypedMethod(Engine engine) {
    PolynomialMatrix<BigFraction> a = matrix("[[x, 1], [2, x]]");
    PolynomialMatrix<BigFraction> f = matrix("[[1], [x]]");
    List<Long> zero = List.of(0L, 0L);
    assertThat(engine.popovForm(a, zero)).isEqualTo(a);
    assertThat(engine.popovForm(a, List.of(0L, 2L))).isEqualTo(matrix("[[x^2 - 2, 0], [x, 1]]"));
    assertThat(engine.hermiteForm(a, Triangle.UPPER)).isEqualTo(matrix("[[1, x/2], [0, x^2 - 2]]"));
    assertThat(engine.hermiteForm(a, Triangle.LOWER)).isEqualTo(matrix("[[x^2 - 2, 0], [x, 1]]"));
    assertThat(engine.solutionBasis(f, List.of(polynomial("x^2 + 1")), zero))
        .isEqualTo(matrix("[[x, -1], [1, x]]"));
    assertThat(engine.orderBasis(f, List.of(2), zero)).isEqualTo(matrix("[[x, -1], [0, x]]"));
    assertThat(engine.kernelBasis(f, zero)).isEqualTo(matrix("[[x, -1]]"));
    assertThat(engine.kernelBasis(f, List.of(0L, 2L))).isEqualTo(matrix("[[-x, 1]]"));
    assertThat(engine.invariantFactors(a)).containsExactly(polynomial("1"), polynomial("x^2 - 2"));
    assertThat(engine.determinant(a)).isEqualTo(polynomial("x^2 - 2"));
    assertThat(engine.product(a, f)).isEqualTo(matrix("[[2*x], [x^2 + 2]]"));
  }

  @Test
  void inputWithoutAnAnswerIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Engine.fast().popovForm(matrix("[[1, x]]"), List.of(0L)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("the shift has 1 entry, the matrix 2 columns");
  }
}
