package popov.oracle.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Format;
import popov.oracle.Formats;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.format.json.JsonObject;
import popov.oracle.problem.Signature.Parameter;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Holds each signature to what the factories of {@link Problem} and the reference really do. */
class SignatureTest {
  private static final Field<BigInteger> FIELD = Field.prime(7);
  private static final Polynomial<BigInteger> X = Polynomial.of(FIELD, 0, 1);

  private static PolynomialMatrix<BigInteger> matrix(int rows, int columns) {
    return PolynomialMatrix.of(
        FIELD, rows, columns, (i, j) -> Polynomial.of(FIELD, i + 1, j, i * j));
  }

  private static List<String> keys(Answer<BigInteger> answer) {
    return JsonObject.parse(Formats.write(answer, FIELD, Format.JSON)).keys();
  }

  /** Returns parts with every parameter, whichever the operation takes. */
  private static ProblemParts<BigInteger> everything(Operation operation, int rows, int columns) {
    return ProblemParts.of(operation, matrix(rows, columns))
        .withModuli(Collections.nCopies(columns, X))
        .withOrders(Collections.nCopies(columns, 2))
        .withTriangle(Triangle.LOWER)
        .withRight(Optional.of(matrix(columns, 1)));
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void aProblemKeepsTheParameterOfItsSignatureAlone(Operation operation) {
    Signature signature = Signature.of(operation);
    Problem<BigInteger> problem = everything(operation, 2, 2).problem();
    assertThat(!problem.moduli().isEmpty()).isEqualTo(signature.takes(Parameter.MODULI));
    assertThat(!problem.orders().isEmpty()).isEqualTo(signature.takes(Parameter.ORDERS));
    assertThat(problem.triangle() == Triangle.LOWER).isEqualTo(signature.takes(Parameter.TRIANGLE));
    assertThat(catchThrowable(problem::right) == null).isEqualTo(signature.takes(Parameter.RIGHT));
    assertThat(catchThrowable(problem::withTransform) == null).isEqualTo(signature.hasTransform());
    assertThat(!problem.shift().isEmpty()).isEqualTo(signature.hasShift());
    assertThat(ProblemParts.of(problem).problem()).isEqualTo(problem);
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void anOblongMatrixShowsTheAxisOfTheShift(Operation operation) {
    Signature signature = Signature.of(operation);
    ProblemParts<BigInteger> parts = everything(operation, 3, 2);
    if (signature.needsSquare()) {
      assertThatThrownBy(parts::problem).hasMessageContaining("needs a square matrix");
    } else {
      assertThat(parts.problem().shift()).hasSize(signature.shiftLength(3, 2));
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void theFullestAnswerHasOnlyThePartsOfItsKind(Operation operation) {
    ResultKind kind = Signature.of(operation).result();
    Answer<BigInteger> answer =
        Engine.reference().solve(everything(operation, 2, 2).withTransform(true).problem());
    List<String> keys = keys(answer);
    assertThat(keys).allMatch(kind::hasPart);
    assertThat(keys(kind.mainPart(answer).orElseThrow())).containsExactly(keys.get(0));
    assertThat(kind.mainPart(Answer.empty())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"SOLUTION_BASIS, moduli", "ORDER_BASIS, orders", "PRODUCT, right"})
  void aMissingParameterIsNamed(Operation operation, String key) {
    assertThatThrownBy(ProblemParts.of(operation, matrix(2, 0))::problem)
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(operation.key() + " needs \"" + key + "\"");
  }

  @Test
  void aShiftThatIsNotGivenFollowsTheMatrix() {
    ProblemParts<BigInteger> parts = ProblemParts.of(Operation.KERNEL_BASIS, matrix(1, 2));
    assertThat(parts.withMatrix(matrix(3, 2)).shift()).containsExactly(0L, 0L, 0L);
    assertThat(parts.withShift(List.of(5L)).withMatrix(matrix(3, 2)).shift()).containsExactly(5L);
  }
}
