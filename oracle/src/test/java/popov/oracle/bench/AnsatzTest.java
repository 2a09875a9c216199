package popov.oracle.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.Engine;
import popov.oracle.Problem;
import popov.reference.Field;
import popov.reference.PolynomialMatrix;

/** Linear algebra on an ansatz finds the small rows of an order basis. */
class AnsatzTest {
  private static final Participant ENGINE = new EngineParticipant("fast", Engine.fast());

  private static <E> PolynomialMatrix<E> rows(
      Participant participant, String name, Field<E> field) {
    Problem<E> problem = WorkloadGenerator.draw(WorkloadSpec.parse(name), field, 1, Engine.fast());
    return participant
        .prepare(problem)
        .run(Duration.ofMinutes(1))
        .answer()
        .get()
        .matrix()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "order-basis/catalan/m3/d20, QQ, 0, 0",
    "order-basis/catalan/m3/d20, QQ, 2, 1",
    "order-basis/apery/m4/d40, QQ, 4, 1",
    "order-basis/partitions/m4/d40, QQ, 4, 0",
    "order-basis/m4/n2/d4/spike9, 65537, 3, 3"
  })
  void bothWaysGiveTheSameRows(String name, String fieldName, long degree, int count) {
    Field<?> field = SuiteFields.parse(fieldName);
    PolynomialMatrix<?> small = rows(ENGINE.upToDegree(degree), name, field);
    assertThat(small.rows()).isEqualTo(count);
    assertThat(rows(new AnsatzParticipant(ENGINE, degree), name, field)).isEqualTo(small);
  }

  @ParameterizedTest
  @CsvSource({
    "kernel-basis/m2/n1/d2, only an order basis",
    "order-basis/m2/n1/d2/spike-999999999999999999, unknowns"
  })
  void whatHasNoAnsatzIsDeclined(String name, String cause) {
    assertThatThrownBy(() -> rows(new AnsatzParticipant(ENGINE, 1), name, Field.prime(7)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining(cause);
  }
}
