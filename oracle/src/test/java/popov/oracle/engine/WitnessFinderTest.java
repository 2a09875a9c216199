package popov.oracle.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.check.Typed;
import popov.reference.Field;
import popov.reference.Reference;

class WitnessFinderTest {
  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper"})
  void theFormOfANonsingularMatrixComesWithTrueWitnesses(String name) {
    Catalogue catalogue =
        Catalogue.all()
            .withOperations(List.of(Operation.POPOV, Operation.HERMITE))
            .withDimensions(1, 4)
            .withDegrees(1, 3);
    int witnessed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem<?> problem = catalogue.draw(seed).problem();
      int rank = new Reference().rank(problem.matrix());
      boolean nonsingular = rank == problem.matrix().rows() && rank == problem.matrix().columns();
      String certificate = certify(Engine.named(name).withSeed(seed), problem);
      assertThat(Checker.exact().checkCertificate(certificate).accepted()).as(certificate).isTrue();
      assertThat(certificate.contains("\"witnesses\"")).as(certificate).isEqualTo(nonsingular);
      if (nonsingular) {
        assertThat(certificate).contains("\"pivotDegrees\"");
        witnessed++;
      }
    }
    assertThat(witnessed).isGreaterThan(50);
  }

  private static <E> String certify(Engine engine, Problem<E> problem) {
    return engine.certify(problem, engine.solve(problem));
  }

  @Test
  void aSubModuleGetsNoWitnesses() {
    var gf7 = new Typed<>(Field.prime(7));
    var problem = Problem.popov(gf7.matrix("1"), List.of(0L));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.fast().certify(problem, Answer.ofMatrix(gf7.matrix("x"))))
        .withMessageContaining("not a basis");
  }
}
