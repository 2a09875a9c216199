package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Implementation;
import popov.oracle.Problem;

/** The option {@code --check}. */
class CheckedImplementationTest {
  private static final String MATRIX = "[[x^2+1, x], [3, x+2]]";

  /** Gives the input back, which is not in Popov form for the shift (0, 2). */
  private static final Implementation FAULTY =
      new Implementation() {
        @Override
        public <E> Answer<E> solve(Problem<E> problem) {
          return Answer.ofMatrix(problem.matrix());
        }
      };

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form --shift 0,2",
        "hermite --transform --columns",
        "smith --transform",
        "determinant",
        "kernel-basis",
        "order-basis --orders 3",
        "solution-basis --moduli x^2+1"
      })
  void aRightResultIsWrittenAsWithoutIt(String command) {
    String line = command + " - --field 7";
    assertThat(Invocation.of(MATRIX, (line + " --check").split(" ")))
        .isEqualTo(
            new Invocation(
                ExitStatus.OK,
                Invocation.of(MATRIX, line.split(" ")).out(),
                "popov: note: the exact checker accepts the result\n"));
  }

  @Test
  void aWrongResultIsNotWritten(@TempDir Path folder) throws IOException {
    Throwable failure =
        catchThrowable(() -> form("--check", "--certificate", folder.resolve("proof").toString()));
    assertThat(Failures.report(failure, new PrintWriter(err, true))).isEqualTo(ExitStatus.WRONG);
    assertThat(err.toString())
        .startsWith("popov: the checker rejects the result (distinct-pivots): ");
    assertThat(out.toString()).isEmpty();
    assertThat(folder).isEmptyDirectory();
    form();
    assertThat(out.toString()).contains("x^2 + 1");
  }

  @Test
  void serveAnswersFailedToAWrongResult() throws IOException {
    String request = "{\"id\":1,\"op\":\"popov\",\"field\":7,\"matrix\":[[2]]}";
    new Server("faulty", new CheckedImplementation(FAULTY), Optional.empty(), streams(request))
        .serve();
    assertThat(out.toString())
        .contains(
            "{\"id\":1,\"error\":\"failed\",\"message\":\"the checker rejects the result (monic)");
    assertThat(Invocation.of(request, "serve", "--check").out()).contains("\"result\"");
  }

  private void form(String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("form", "-", "--field", "7", "--shift", "0,2"));
    words.addAll(List.of(options));
    OperationCommand.plain(words, streams(MATRIX)).orElseThrow().solve(FAULTY, Engine.reference());
  }

  private Streams streams(String input) {
    return new Streams(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintWriter(out),
        new PrintWriter(err));
  }
}
