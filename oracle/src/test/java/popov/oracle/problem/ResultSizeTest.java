package popov.oracle.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.Engine;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.io.Limits;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

class ResultSizeTest {
  private static Problem<?> problem(Operation operation, int rows, int columns, boolean transform) {
    var field = Field.prime(7);
    var matrix = PolynomialMatrix.zero(field, rows, columns);
    return ProblemParts.of(operation, matrix)
        .withModuli(Collections.nCopies(columns, Polynomial.one(field)))
        .withOrders(Collections.nCopies(columns, 1))
        .withRight(Optional.of(matrix.transpose()))
        .withTransform(transform)
        .problem();
  }

  @ParameterizedTest
  @CsvSource({
    "SOLUTION_BASIS, 10001, 1, false, the basis would be 10001x10001",
    "ORDER_BASIS, 10001, 1, false, the basis would be 10001x10001",
    "KERNEL_BASIS, 10002, 2, false, the basis would be at least 10000x10002",
    "PRODUCT, 10001, 1, false, the product would be 10001x10001",
    "POPOV, 10001, 1, true, a transform would be 10001x10001",
    "HERMITE, 10001, 1, true, a transform would be 10001x10001",
    "SMITH, 1, 10001, true, a transform would be 10001x10001"
  })
  void aResultPastTheLimitIsRefused(
      Operation operation, int rows, int columns, boolean transform, String cause) {
    assertThatThrownBy(() -> problem(operation, rows, columns, transform))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "for a %sx%s matrix, %s, which is over the limit of %s entries",
            rows, columns, cause, Limits.ENTRIES);
  }

  @ParameterizedTest
  @CsvSource({
    "SOLUTION_BASIS, 10000, 1, false",
    "SOLUTION_BASIS, 2, 65535, false",
    "KERNEL_BASIS, 10001, 2, false",
    "KERNEL_BASIS, 1, 65535, false",
    "PRODUCT, 10000, 1, false",
    "POPOV, 65535, 1, false",
    "HERMITE, 1, 65535, true",
    "SMITH, 1, 10000, true",
    "SMITH, 65535, 1, false"
  })
  void aResultUpToTheLimitIsNot(Operation operation, int rows, int columns, boolean transform) {
    assertThat(problem(operation, rows, columns, transform).matrix().rows()).isEqualTo(rows);
  }

  @Test
  void anEngineRefusesWhatNoArrayCouldHold() {
    var column = PolynomialMatrix.zero(Field.prime(7), 46_342, 1);
    for (String name : Engine.names()) {
      assertThatThrownBy(() -> Engine.named(name).kernelBasis(column, Problem.zeroShift(46_342)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("the basis would be at least 46341x46342");
    }
  }
}
