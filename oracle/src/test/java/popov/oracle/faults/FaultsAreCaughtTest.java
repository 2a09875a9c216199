package popov.oracle.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Engine;
import popov.oracle.Problem;
import popov.oracle.generate.Published;

/** The core catches every faulty implementation, and therefore so does the whole corpus. */
class FaultsAreCaughtTest {
  private static final List<Case> CORE = Published.tagged("core");
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void thereAreManyFaults() {
    assertThat(Fault.all().stream().map(Fault::name))
        .doesNotHaveDuplicates()
        .hasSizeGreaterThan(45);
  }

  @TestFactory
  Stream<DynamicTest> faultsInComputing() {
    return IntStream.range(0, Fault.all().size())
        .mapToObj(
            index ->
                DynamicTest.dynamicTest(
                    Fault.all().get(index).name(),
                    () ->
                        assertThat(
                                CORE.stream()
                                    .flatMap(vector -> vector.problem().stream())
                                    .anyMatch(problem -> exposes(problem, index)))
                            .as(Fault.all().get(index).name())
                            .isTrue()));
  }

  @ParameterizedTest
  @MethodSource("popov.oracle.faults.ReaderFault#all")
  void faultsInReading(ReaderFault fault) throws JsonProcessingException {
    int exposed = 0;
    for (Case vector : CORE) {
      if (vector.operation().orElseThrow().key().equals(fault.operation())) {
        ObjectNode request = (ObjectNode) JSON.readTree(vector.requestJson());
        fault.misread().accept(request);
        exposed += exposes(vector, Case.parse(request.toString())) ? 1 : 0;
      }
    }
    assertThat(exposed).as("%s", fault).isPositive();
  }

  private static <E> boolean exposes(Problem<E> problem, int index) {
    Fault<E> fault = Fault.<E>all().get(index);
    if (!fault.scope().test(problem)) {
      return false;
    }
    Answer<E> answer;
    try {
      answer = fault.path().apply(problem);
    } catch (Faults.Crash e) {
      return true;
    }
    return !Checker.exact().check(problem, answer).accepted();
  }

  private static boolean exposes(Case vector, Case misread) {
    if (vector.expectsInvalidInput() || misread.problem().isEmpty()) {
      return vector.expectsInvalidInput() == misread.problem().isPresent();
    }
    return !misread.problem().equals(vector.problem())
        && !Engine.reference()
            .solve(misread.problem().orElseThrow())
            .equals(vector.expected().orElseThrow());
  }
}
