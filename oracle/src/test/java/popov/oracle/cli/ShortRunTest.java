package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.field.FieldNames;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

@DisabledOnOs(OS.WINDOWS)
class ShortRunTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Integer> exits = Collections.synchronizedList(new ArrayList<>());
  private Path spool;
  private ShortRun run;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    spool = folder.resolve("spool");
    run = new ShortRun(spool, err, exits::add);
    run.messages().write("note".getBytes(UTF_8));
  }

  @AfterEach
  void stop() {
    run.stay();
  }

  @Test
  void aJobThatStaysWritesItsMessagesAndIsNeverHandedOver() throws IOException {
    run.admit(dense(Field.prime(7), 2, 2));
    assertThat(err.size()).isZero();
    run.stay();
    run.messages().write('!');
    run.watch(Duration.ZERO);
    run.admit(dense(Field.prime(7), 64, 64));
    assertThat(err).hasToString("note!");
    assertThat(exits).isEmpty();
  }

  @Test
  void aJobThatRunsOutOfTimeIsHandedOverInSilence() {
    run.watch(Duration.ofMillis(1));
    assertThat(exits).containsExactly(ShortRun.RUN_AGAIN);
    assertThat(err.size()).isZero();
  }

  @Test
  void longStandardInputIsSavedForTheNextRun() {
    String text = "−x" + " ".repeat(ShortRun.CHARACTERS - 1);
    run.admit(text, true);
    assertThat(exits).containsExactly(ShortRun.RUN_AGAIN_ON_SPOOL);
    assertThat(spool).usingCharset(UTF_8).hasContent(text);
  }

  @Test
  void aFileInTheWayOfTheSpoolIsLeftAloneAndTheJobStays() throws IOException {
    Files.writeString(spool, "another's");
    run.admit(" ".repeat(ShortRun.CHARACTERS + 1), true);
    assertThat(exits).isEmpty();
    assertThat(spool).hasContent("another's");
    assertThat(err).hasToString("note");
  }

  @ParameterizedTest
  @CsvSource({
    "1152921504606846883, 40, 40, true",
    "1152921504606846883, 44, 44, false",
    "GF(7), 2, 10000, true",
    "GF(7), 2, 100000, false",
    "57896044618658097711785492504343953926634992332820282019728792003956564819949, 8, 8, true",
    "57896044618658097711785492504343953926634992332820282019728792003956564819949, 20, 20, false",
    "QQ, 6, 6, true",
    "QQ, 20, 20, false"
  })
  void theSizeAndTheFieldDecide(String field, int size, int degree, boolean small) {
    run.admit(dense(FieldNames.parse(field), size, degree));
    assertThat(exits).isEqualTo(small ? List.of() : List.of(ShortRun.RUN_AGAIN));
  }

  @Test
  void aShortTextWithAHighOrderIsNotASmallJob() {
    var column = PolynomialMatrix.identity(Field.prime(7), 2);
    List<Long> shift = Problem.zeroShift(2);
    assertThat(JobSize.isSmall(Problem.orderBasis(column, List.of(1000, 0), shift))).isTrue();
    assertThat(JobSize.isSmall(Problem.orderBasis(column, List.of(1_000_000, 0), shift))).isFalse();
  }

  private static <E> Problem<E> dense(Field<E> field, int size, int degree) {
    var entry = Polynomial.of(field, Collections.nCopies(degree + 1, field.of(100)));
    return Problem.hermite(PolynomialMatrix.of(field, size, size, (i, j) -> entry), Triangle.UPPER);
  }
}
