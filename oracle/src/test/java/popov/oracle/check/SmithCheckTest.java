package popov.oracle.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.reference.Field;

class SmithCheckTest {
  /** Without the entry above the pivot 1, the factors would be 1, x and x. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x, 1, 0; 0, 1, 1; 0, 0, x",
        "x, 0, 0; 1, 1, 0; 0, 1, x",
        "0, 1, x; 1, 1, 0; x, 0, 0"
      })
  void aConstantPivotIsDroppedOnlyOnceItsColumnIsClear(String text) {
    var typed = new Typed<>(Field.prime(7));
    assertThatCode(() -> SmithCheck.require(typed.matrix(text), typed.row("1, 1, x^2")))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> SmithCheck.require(typed.matrix(text), typed.row("1, x, x")))
        .isInstanceOf(Rejection.class);
  }
}
