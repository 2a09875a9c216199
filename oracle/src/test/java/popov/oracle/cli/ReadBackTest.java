package popov.oracle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import popov.oracle.Format;

/** Whatever a command writes, {@code check} takes as an answer. */
class ReadBackTest {
  private static final String MATRIX = "[[s^2 - 1/2, s], [3, 2*s + 2]]";
  private static final String OTHER = "[[s^2 + 1, s], [3, 2*s + 2]]";

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyResultIsJudged(Format format) throws IOException {
    for (String field : List.of("7", "QQ")) {
      for (String command :
          List.of("form", "form --transform", "smith", "smith --transform", "determinant")) {
        String line = command + " - --field " + field + " --format " + format.name();
        String answer = saved(Invocation.of(MATRIX, line.split(" ")).out());
        String op = command.split(" ", 2)[0].replace("form", "popov");
        Invocation right =
            Invocation.of(MATRIX, "check", "-", answer, "--field", field, "--op", op);
        assertThat(right.status()).as("%s: %s", line, right).isEqualTo(ExitStatus.OK);
        Invocation wrong = Invocation.of(OTHER, "check", "-", answer, "--field", field, "--op", op);
        assertThat(wrong.status()).as("%s: %s", line, wrong).isEqualTo(ExitStatus.WRONG);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void transformsAreJudgedInEveryFormat(Format format) throws IOException {
    // The second has the same forms, by other transforms.
    String wide = "[[s^2, s, 1], [3, s + 2, 0]]";
    String scaled = "[[2*s^2, 2*s, 2], [6, 2*s + 4, 0]]";
    for (String op : List.of("popov", "hermite", "smith")) {
      for (String options :
          List.of(" --field 7 --transform", " --field QQ --transform --columns")) {
        String line = op.replace("popov", "form") + " - --format " + format.name() + options;
        String answer = saved(Invocation.of(wide, line.split(" ")).out());
        String check = "--op " + op + options;
        assertThat(check(wide, answer, check)).as(line).startsWith("accepted");
        assertThat(check(scaled, answer, check.replace(" --transform", "")))
            .as(line)
            .startsWith("rejected (transform)");
      }
    }
  }

  @Test
  void aTransformIsNotTakenForMoreRows() {
    String both = Invocation.of(MATRIX, "form", "-", "--field", "7", "--transform").out();
    Invocation again = Invocation.of(both, "inspect", "-");
    assertThat(again.out()).startsWith("2 x 2 matrix");
    assertThat(again.err()).contains("the text from '# transform:' on is ignored");
  }

  @Test
  void aCertificateMayHaveCommentsAroundIt() throws IOException {
    Path proof = folder.resolve("proof.json");
    Invocation.of(MATRIX, "form", "-", "--certificate", proof.toString());
    String pasted = "```json\n// from a message\n" + Files.readString(proof) + "\n```\n";
    assertThat(Invocation.of(pasted, "check", "-").out()).startsWith("accepted");
  }

  private static String check(String matrix, String answer, String options) {
    return Invocation.of(
            matrix,
            Stream.concat(Stream.of("check", "-", answer), Stream.of(options.split(" ")))
                .toArray(String[]::new))
        .out();
  }

  private String saved(String text) throws IOException {
    return Files.writeString(folder.resolve("answer.txt"), text).toString();
  }
}
