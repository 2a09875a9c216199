package popov.oracle.conform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import popov.oracle.cli.Child;
import popov.oracle.json.JsonLines;

/**
 * Ctrl-C and a kill both start the JVM's shutdown. A kill is the one that a test can always send.
 */
@DisabledOnOs(OS.WINDOWS)
class ShutdownTest {
  private static final int KILLED = 128 + 15;

  /** Gives the determinant 2 twice, and then makes a file and hangs. */
  private static final String ADAPTER =
      """
      echo '{"protocol":1,"name":"tired","ops":{"determinant":{}}}'
      for case in 1 2; do
        read -r line
        id=${line#*\\"id\\":\\"}
        echo '{"id":"'"${id%%\\"*}"'","result":{"determinant":["2"]}}'
      done
      read -r line
      : >"$0"
      sleep 600
      """;

  @TempDir Path directory;

  @Test
  void conformReportsWhatWasRun() throws Exception {
    Path report = directory.resolve("run.json");
    Path vectors = Obedient.with(directory, "a", "b", "c", "d", "e").vectors();
    String counts = "0 pass, 2 wrong, 0 error, 0 crash, 0 time-out, 0 unsupported, 3 not-run";
    assertThat(killedWhileItWaits("conform", "--vectors", vectors, "--report", report))
        .contains("3 not-run: the run was interrupted", "FAILED: " + counts);
    assertThat(Invocation.of("conform", "--merge", report).out()).contains(counts);
  }

  @Test
  void fuzzReportsAndSavesAFailureThatItWasShrinking() throws Exception {
    Path found = directory.resolve("found.jsonl");
    assertThat(killedWhileItWaits("fuzz", "--seed=1", "--field=97", "--out", found))
        .contains("the run was interrupted", "1 wrong", "0 crash");
    assertThat(JsonLines.read(found)).hasSize(1);
  }

  private String killedWhileItWaits(Object... arguments) throws Exception {
    Path hanging = directory.resolve("hanging");
    Path output = directory.resolve("output");
    ProcessBuilder command =
        Child.popov(arguments).redirectErrorStream(true).redirectOutput(output.toFile());
    command
        .command()
        .addAll(List.of("--timeout=600", "--", "sh", "-c", ADAPTER, hanging.toString()));
    Process popov = command.start();
    while (popov.isAlive() && !Files.exists(hanging)) {
      Thread.sleep(10);
    }
    popov.destroy();
    assertThat(popov.waitFor()).as(Files.readString(output)).isEqualTo(KILLED);
    return Files.readString(output);
  }
}
