package popov.oracle.conform;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.cli.Child;
import popov.oracle.cli.Main;
import popov.oracle.corpus.JsonLines;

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

  /** Makes a file and hangs, without a greeting. */
  private static final String SILENT = ": >\"$0\"; sleep 600";

  @TempDir Path directory;

  @Test
  void conformReportsWhatWasRun() throws Exception {
    Path report = directory.resolve("run.json");
    Path vectors = Obedient.with(directory, "a", "b", "c", "d", "e").vectors();
    String counts = "0 pass, 2 wrong, 0 error, 0 crash, 0 time-out, 0 unsupported, 3 not-run";
    assertThat(
            killedWhileItWaits(
                Main.class, ADAPTER, "conform", "--vectors", vectors, "--report", report))
        .contains("3 not-run: the run was interrupted", "FAILED: " + counts);
    assertThat(Invocation.of("conform", "--merge", report).out()).contains(counts);
  }

  @Test
  void fuzzReportsAndSavesAFailureThatItWasShrinking() throws Exception {
    Path found = directory.resolve("found.jsonl");
    assertThat(
            killedWhileItWaits(
                Main.class, ADAPTER, "fuzz", "--seed=1", "--field=97", "--out", found))
        .contains("the run was interrupted", "1 wrong", "0 crash");
    assertThat(JsonLines.read(found)).hasSize(1);
  }

  /** A call of exit that meets the end of a shutdown replaces the signal's status with its own. */
  @Test
  void theCommandLeavesTheExitToTheShutdown() throws Exception {
    Path vectors = Obedient.with(directory, "a", "b", "c").vectors();
    assertThat(killedWhileItWaits(WatchedMain.class, ADAPTER, "conform", "--vectors", vectors))
        .contains("2 wrong")
        .endsWith(WatchedMain.RETURNED + "\n");
  }

  @ParameterizedTest
  @CsvSource({"conform, --vectors", "fuzz, --out"})
  void aRunThatEndsBeforeTheGreetingSaysWhy(String command, String option) throws Exception {
    Path file = Obedient.with(directory, "a").vectors();
    assertThat(killedWhileItWaits(SlowMessages.class, SILENT, command, option, file))
        .endsWith("popov: the run was interrupted\n");
  }

  @Test
  void aRunThatStartsDuringTheShutdownStartsNoAdapter() throws Exception {
    Path vectors = Obedient.with(directory, "a").vectors();
    Process popov =
        Child.java(LateRun.class, "conform", "--vectors", vectors, "--", "sh", "-c", "exit 9")
            .redirectErrorStream(true)
            .start();
    assertThat(popov.getInputStream()).hasContent("popov: the run was interrupted");
    assertThat(popov.waitFor()).isZero();
  }

  /** The command, started when the shutdown has already begun. */
  static final class LateRun {
    public static void main(String[] args) {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> Main.run(System.in, System.out, System.err, args)));
    }
  }

  /** The command, in a JVM whose shutdown waits for it and says if it returned. */
  static final class WatchedMain {
    static final String RETURNED = "main returned";

    public static void main(String[] args) {
      CompletableFuture<String> end = new CompletableFuture<>();
      Runnable watch =
          () -> System.out.println(end.completeOnTimeout("main is stuck", 60, SECONDS).join());
      Runtime.getRuntime().addShutdownHook(new Thread(watch));
      Main.main(args);
      end.complete(RETURNED);
    }
  }

  /** The command, with a standard error so slow that a shutdown must wait for it. */
  static final class SlowMessages {
    public static void main(String[] args) {
      OutputStream slow =
          new FilterOutputStream(System.err) {
            @Override
            public void write(int b) throws IOException {
              LockSupport.parkNanos(MILLISECONDS.toNanos(20));
              super.write(b);
              flush();
            }
          };
      Main.run(System.in, System.out, slow, args);
    }
  }

  private String killedWhileItWaits(Class<?> main, String adapter, Object... arguments)
      throws Exception {
    Path hanging = directory.resolve("hanging");
    Path output = directory.resolve("output");
    ProcessBuilder command =
        Child.java(main, arguments).redirectErrorStream(true).redirectOutput(output.toFile());
    command
        .command()
        .addAll(List.of("--timeout=600", "--", "sh", "-c", adapter, hanging.toString()));
    Process popov = command.start();
    while (popov.isAlive() && !Files.exists(hanging)) {
      Thread.sleep(10);
    }
    popov.destroy();
    assertThat(popov.waitFor()).as(Files.readString(output)).isEqualTo(KILLED);
    return Files.readString(output);
  }
}
