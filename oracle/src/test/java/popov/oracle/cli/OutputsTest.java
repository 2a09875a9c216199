package popov.oracle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.io.TextFiles;

class OutputsTest {
  private static final String CASE = "../test-vectors/examples/popov.json";
  private static final String RESULT = Invocation.of("", "form", CASE).out();

  @TempDir private Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLogBehindADescriptorIsAddedTo() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "before\n");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    String script =
        """
        "$@" -o /dev/stdout >>"$LOG"
        "$@" -o "$LINK" >>"$LOG"
        "$@" -o /dev/stderr 2>>"$LOG"
        "$@" -o /dev/fd/7 7>>"$LOG"
        "$@" -o "$LOG" >>"$LOG"
        "$@" -o /dev/fd/7 7<"$LOG" 2>&1
        echo "status $?"
        "$@" -o /dev/fd/7 --certificate "$LOG" 7>>"$LOG" 2>/dev/null
        echo "status $?"
        "$@" -o /dev/stderr 2>/dev/full
        echo "status $?"
        """;
    ProcessBuilder shell = Child.popov("form", CASE);
    shell.command().addAll(0, List.of("sh", "-c", script, "sh"));
    shell.environment().putAll(Map.of("LOG", log.toString(), "LINK", link.toString()));
    assertThat(TextFiles.read(shell.start().getInputStream()))
        .isEqualTo(
            "popov: cannot write /dev/fd/7: the descriptor is not open for writing\nstatus 3\nstatus 2\nstatus 3\n");
    assertThat(log).hasContent("before\n" + RESULT.repeat(5));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aResultAndItsCertificateMayShareStandardOutput() {
    Invocation run =
        Invocation.of("", "form", CASE, "-o", "/dev/stdout", "--certificate", "/dev/fd/1");
    assertThat(run.out()).startsWith(RESULT + "{\"certificate\":1,");
    assertThat(Invocation.of("", "form", CASE, "-o", "/dev/null"))
        .isEqualTo(new Invocation(0, "", ""));
  }

  /** Each command would trace, report or complain if it began its work. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "form CASE --trace -o @",
        "form CASE --trace --certificate @",
        "conform --tag core --report @ -- no-such-adapter",
        "conform --tag core --update-known-failures --known-failures @ -- no-such-adapter",
        "fuzz --out @ -- no-such-adapter",
        "bench popov/m2/d1 --json @",
        "bench plots --plots @",
        "vectors generate --count 1 --out @",
        "vectors generate --count 1 --out @.jsonl",
        "vectors export --format gp CASE --out @"
      })
  void whatCannotBeWrittenIsRefusedBeforeTheWork(String line) throws IOException {
    Path blocked = Files.writeString(folder.resolve("file"), "kept").resolve("below/out.txt");
    Invocation run = run(line, blocked);
    assertThat(run.err())
        .startsWith("popov: cannot write " + blocked)
        .containsIgnoringCase("not a directory")
        .hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(ExitStatus.COULD_NOT_RUN);
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form CASE -o @/out.txt",
        "form CASE --certificate @/out.json",
        "bench popov/m2/d1 --field 7 --warm-up 0 --repeats 1 --json @/out.json",
        "vectors generate --count 1 --out @",
        "vectors generate --count 1 --out @/out.jsonl"
      })
  void aMissingFolderIsCreatedWithANote(String line) throws IOException {
    Path missing = folder.toRealPath().resolve("a/b");
    Invocation run = run(line, missing);
    assertThat(run.status()).isEqualTo(ExitStatus.OK);
    assertThat(run.err()).containsOnlyOnce("popov: note: created the folder " + missing + "\n");
    assertThat(missing).isNotEmptyDirectory();
    assertThat(run(line, missing).err()).doesNotContain("created");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new/./out", "new/out/below", "new", "link/new/out", "other/../new/out"})
  @DisabledOnOs(OS.WINDOWS)
  void twoOutputsMayNotShareAFileAndARefusalCreatesNothing(String second) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("."));
    Invocation run = run("form CASE -o @/new/out --certificate @/" + second, folder);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("named for two outputs");
    assertThat(folder.toFile().list()).containsExactly("link");
  }

  @Test
  void aNameThatNoFileCanHaveIsRefusedBeforeTheWork() {
    for (String name : List.of(".", "n".repeat(300))) {
      Invocation run = run("form CASE --trace -o @/new/" + name, folder);
      assertThat(run.err()).startsWith("popov: cannot write").hasLineCount(1);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPipeInsideAnOutputFolderStaysAPipe() throws Exception {
    Path pipe = folder.resolve("vectors.jsonl");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    // Open for both, so that neither end waits for the other.
    try (RandomAccessFile reader = new RandomAccessFile(pipe.toFile(), "rw")) {
      run("vectors generate --op determinant --count 1 --field 7 --out @", folder);
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.readLine()).startsWith("{\"id\":");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkEvenIfItsFileIsNew() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    run("form CASE -o @", link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("file")).hasContent(RESULT);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThat(run("form CASE -o @", loop).err()).contains("too many levels of symbolic links");
  }

  private static Invocation run(String line, Path path) {
    return Invocation.of(
        "",
        Stream.of(line.split(" "))
            .map(word -> word.replace("CASE", CASE).replace("@", path.toString()))
            .toArray(String[]::new));
  }
}
