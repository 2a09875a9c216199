package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code bin/popov} on the classes under test, with a Java that logs each of its starts. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
  private static final String NOTE =
      "popov: note: no field is given, so QQ is assumed; --field chooses another\n";

  @TempDir private Path home;

  @BeforeEach
  void install() throws IOException {
    Path bin = Files.createDirectory(home.resolve("bin"));
    Path lib = Files.createDirectory(home.resolve("lib"));
    Files.createDirectory(home.resolve("tmp"));
    Files.copy(Path.of("src/dist/bin/popov"), bin.resolve("popov"));
    Files.createFile(lib.resolve("classes-" + home.getFileName() + ".jsa"));
    Files.writeString(
        bin.resolve("java"),
        """
        #!/bin/sh
        case $* in *popov.short*) echo short ;; *) echo long ;; esac >>starts
        exec '%s/bin/java' "$@"
        """
            .formatted(System.getProperty("java.home")));
    assertThat(bin.resolve("java").toFile().setExecutable(true)).isTrue();
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("popov.jar")), manifest).close();
  }

  @ParameterizedTest
  @CsvSource({
    "determinant in, 2, short",
    "determinant -, 2, short",
    "determinant in, 40000, short long",
    "determinant -, 40000, short long",
    "determinant /dev/stdin, 2, long",
    "determinant in --engine reference, 2, long"
  })
  void everyRouteWritesTheResultAndItsNoteOnce(String command, int degree, String starts)
      throws Exception {
    assertThat(run("[[x^" + degree + "]]", command)).isZero();
    assertThat(home.resolve("out")).hasContent("# field: QQ\nx^" + degree);
    assertThat(home.resolve("err")).hasContent(NOTE);
    assertThat(Files.readAllLines(home.resolve("starts"))).containsExactly(starts.split(" "));
    assertThat(home.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aLargeFileGoesStraightToTheLongRun() throws Exception {
    assertThat(run("[[x]]" + " ".repeat(ShortRun.CHARACTERS - 4), "determinant in")).isZero();
    assertThat(home.resolve("starts")).hasContent("long");
  }

  @Test
  void badInputEndsTheShortRunWithItsStatusAndMessage() throws Exception {
    assertThat(run("[[x, 1]]", "determinant in")).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(home.resolve("err")).content().contains("needs a square matrix");
    assertThat(home.resolve("starts")).hasContent("short");
  }

  @Test
  void aSignalEndsTheShortRunWithTheScript() throws Exception {
    Process script = script("determinant -").start();
    while (script.isAlive() && !Files.exists(home.resolve("starts"))) {
      Thread.sleep(10);
    }
    List<ProcessHandle> java = script.children().toList();
    script.toHandle().destroy();
    assertThat(script.waitFor()).isEqualTo(128 + 15);
    assertThat(java).hasSize(1).noneMatch(ProcessHandle::isAlive);
    script.getOutputStream().close();
  }

  @Test
  void aShortRunDoesNotOutliveAScriptThatIsKilled() throws Exception {
    Process script = script("determinant - -o late").start();
    while (script.isAlive() && !Files.exists(home.resolve("starts"))) {
      Thread.sleep(10);
    }
    ProcessHandle java = script.children().findFirst().orElseThrow();
    script.toHandle().destroyForcibly();
    while (script.toHandle().isAlive()) {
      Thread.sleep(10);
    }
    try (OutputStream input = script.getOutputStream()) {
      input.write("[[x]]".getBytes(UTF_8));
    } catch (IOException closed) {
      // The short run has already gone.
    }
    while (java.info().command().isPresent()) {
      Thread.sleep(10);
    }
    assertThat(home.resolve("late")).doesNotExist();
    assertThat(home.resolve("err")).isEmptyFile();
  }

  private int run(String input, String command) throws IOException, InterruptedException {
    File in = Files.writeString(home.resolve("in"), input).toFile();
    return script(command).redirectInput(in).start().waitFor();
  }

  private ProcessBuilder script(String command) {
    List<String> words = new ArrayList<>(List.of("sh", "bin/popov"));
    words.addAll(List.of(command.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(home.toFile())
            .redirectOutput(home.resolve("out").toFile())
            .redirectError(home.resolve("err").toFile());
    builder.environment().keySet().removeIf(name -> name.contains("JAVA_"));
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().put("TMPDIR", home.resolve("tmp").toString());
    return builder;
  }
}
