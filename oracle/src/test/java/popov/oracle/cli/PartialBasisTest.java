package popov.oracle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import popov.oracle.Format;
import popov.oracle.Formats;
import popov.reference.Field;

/** The option {@code --up-to-degree}. */
class PartialBasisTest {
  private static final String COLUMN = "[1; x; x^5]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1; x; x^5] | kernel-basis --up-to-degree 3 | [[x, -1, 0]]
          [1; x; x^5] | kernel-basis --up-to-degree=4 | [x, -1, 0; 0, x^4, -1]
          [1; x; x^5] | kernel-basis --up-to-degree 1 --engine reference | [[x, -1, 0]]
          [1, x, x^5] | kernel-basis --up-to-degree 1 --columns | [x; -1; 0]
          [1; x] | order-basis --orders 9 --up-to-degree -4 --shift -5,-5 | [[x, -1]]
          [1; x] | solution-basis --moduli x^4+1 --up-to-degree 2 --engine paper | [[x, -1]]
          [1; x] | order-basis --orders 9 --up-to-degree 99999999999999999999 | [x, -1; 0, x^8]
          [[1]] | order-basis --orders 2 --shift 9223372036854775807 --up-to-degree 9223372036854775809 | [[x^2]]
          """)
  void givesTheLowRows(String input, String command, String expected) {
    Invocation run = run(input, command);
    assertThat(run.err()).isEmpty();
    assertThat(Formats.parseMatrix(run.out()))
        .isEqualTo(Formats.parseMatrix(expected, Field.rationals()));
    assertThat(run(input, command + " --check"))
        .isEqualTo(
            new Invocation(
                ExitStatus.OK,
                run.out(),
                "popov: note: the exact checker accepts the whole basis that the result is taken from\n"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, -99999999999999999999", "9223372036854775807, 9223372036854775808"})
  void thereMayBeNone(String shift, String degree) {
    String command = "order-basis --orders 2 --format json --shift %s --up-to-degree %s";
    assertThat(run("[[1]]", command.formatted(shift, degree)).out())
        .isEqualTo(
            """
            {"upToDegree":%s,"matrix":{"rows":0,"cols":1,"entries":[]},"pivotIndices":[],"pivotDegrees":[]}
            """
                .formatted(degree));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyFormatSaysSoAndNonePassesAsTheBasis(Format format, @TempDir Path folder)
      throws IOException {
    String command = "kernel-basis --format " + format;
    String mark = format == Format.JSON ? "\"upToDegree\":1," : "shifted degree at most 1";
    String part = run(COLUMN, command + " --up-to-degree 1").out();
    assertThat(part).contains(mark);
    assertThat(run(COLUMN, command).out()).doesNotContain("upToDegree", "at most");
    Path answer = Files.writeString(folder.resolve("answer"), part);
    Invocation check =
        Invocation.of(
            COLUMN, "check", "-", answer.toString(), "--op", "kernel-basis", "--field", "QQ");
    assertThat(check.status()).isEqualTo(ExitStatus.WRONG);
    assertThat(check.out()).contains("rejected (rank)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          form --up-to-degree 1 | the op popov takes no --up-to-degree
          smith --up-to-degree 1 | the op smith takes no --up-to-degree
          kernel-basis --up-to-degree 1.5 | --up-to-degree: '1.5' is not an integer
          kernel-basis --up-to-degree - | --up-to-degree: '-' is not an integer
          """)
  void badUsageIsRefused(String command, String cause) {
    assertThat(run(COLUMN, command))
        .isEqualTo(new Invocation(ExitStatus.BAD_INPUT, "", "popov: " + cause + "\n"));
  }

  @Test
  void aPartGetsNoCertificate(@TempDir Path folder) {
    String file = folder.resolve("proof.json").toString();
    Invocation run =
        Invocation.of(COLUMN, "kernel-basis", "-", "--up-to-degree", "1", "--certificate", file);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--certificate does not go with --up-to-degree");
    assertThat(folder).isEmptyDirectory();
  }

  private static Invocation run(String input, String command) {
    return Invocation.of(input, (command + " - --field QQ").split(" "));
  }
}
