package popov.oracle.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.catalogue.Catalogue;
import popov.reference.Field;

class EquationsInTurnTest {
  @ParameterizedTest
  @ValueSource(ints = {EquationsInTurn.COLUMNS + 1, 2 * EquationsInTurn.COLUMNS})
  void givesTheAnswerToTheWholeSystem(int columns) {
    Catalogue systems =
        Catalogue.all()
            .withOperations(List.of(Operation.SOLUTION_BASIS))
            .withFields(List.of(Field.prime(2), Field.prime(97)))
            .withExactly(3, columns)
            .withDegrees(1, 1);
    for (int seed = 0; seed < 12; seed++) {
      Problem<?> problem = systems.draw(seed).problem();
      assertThat(new EquationsInTurn(Engine.reference()).solve(problem))
          .isEqualTo(Engine.reference().solve(problem));
    }
  }
}
