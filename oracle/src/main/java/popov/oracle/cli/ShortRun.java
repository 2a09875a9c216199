package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import popov.oracle.Problem;

/**
 * An attempt at an operation, in a JVM that the start script has tuned for jobs of a second. If the
 * job looks long or turns out so, the process ends with a status that makes the script start a JVM
 * tuned for speed. So until the answer is known nothing is written, and messages are held back.
 */
final class ShortRun {
  /** The status that asks the script to run the command again. */
  static final int RUN_AGAIN = 75;

  /** The same, with the spool file as its standard input. */
  static final int RUN_AGAIN_ON_SPOOL = 76;

  /** The longest input. The script has the same bound for files. */
  static final int CHARACTERS = 2_000_000;

  /** About the time that a JVM tuned for speed takes to warm up. */
  private static final Duration BUDGET = Duration.ofMillis(1500);

  /** The attempt that this process is. Any other run is an attempt that is already over. */
  private static volatile ShortRun current = over();

  private final Path spool;
  private final OutputStream err;
  private final IntConsumer exit;
  private final Runnable beforeWriting;
  private final ByteArrayOutputStream heldBack = new ByteArrayOutputStream();
  private @Nullable String standardInput;
  private boolean staying;

  /** Takes a file that does not exist yet, standard error, and the way to end the process. */
  ShortRun(Path spool, OutputStream err, IntConsumer exit) {
    this(spool, err, exit, () -> {});
  }

  private ShortRun(Path spool, OutputStream err, IntConsumer exit, Runnable beforeWriting) {
    this.beforeWriting = beforeWriting;
    this.spool = spool;
    this.err = err;
    this.exit = exit;
  }

  /** Makes this process an attempt if the script asks for one, and returns where messages go. */
  static OutputStream start(OutputStream err) {
    String spool = System.getProperty("popov.short");
    if (spool == null) {
      return err;
    }
    ScriptWatch script = new ScriptWatch(Long.getLong("popov.script", 0));
    script.start();
    current =
        new ShortRun(
            Path.of(spool),
            err,
            status -> Runtime.getRuntime().halt(status),
            script::haltUnlessAttached);
    return current.messages();
  }

  static ShortRun current() {
    return current;
  }

  private static ShortRun over() {
    ShortRun run = new ShortRun(Path.of(""), OutputStream.nullOutputStream(), status -> {});
    run.stay();
    return run;
  }

  /** Returns standard error, which is held back until {@link #stay}. */
  OutputStream messages() {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        synchronized (ShortRun.this) {
          (staying ? err : heldBack).write(b);
        }
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (ShortRun.this) {
          (staying ? err : heldBack).write(bytes, offset, length);
        }
      }
    };
  }

  /** Starts the clock on a text that has arrived, and hands over at once if it is long. */
  synchronized void admit(String text, boolean fromStandardInput) {
    if (staying) {
      return;
    }
    standardInput = fromStandardInput ? text : null;
    if (text.length() > CHARACTERS) {
      handOver();
      return;
    }
    Thread clock = new Thread(() -> watch(BUDGET), "popov-short-run");
    clock.setDaemon(true);
    clock.start();
  }

  /** Hands over if the problem looks long. */
  synchronized void admit(Problem<?> problem) {
    if (!staying && !JobSize.isSmall(problem)) {
      handOver();
    }
  }

  /**
   * Hands over after this time, unless the job stays before. On a busy machine it waits until the
   * process has also had that much of a processor.
   */
  void watch(Duration budget) {
    try {
      Duration left = budget;
      while (left.compareTo(Duration.ZERO) > 0) {
        Thread.sleep(left.toMillis() + 1);
        left = budget.minus(ProcessHandle.current().info().totalCpuDuration().orElse(budget));
      }
      handOver();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the attempt: the job finishes in this process, and the messages are written. */
  synchronized void stay() {
    beforeWriting.run();
    staying = true;
    try {
      heldBack.writeTo(err);
    } catch (IOException closed) {
      // As for any other message, there is nowhere to report it.
    }
    heldBack.reset();
  }

  private synchronized void handOver() {
    if (staying) {
      return;
    }
    beforeWriting.run();
    if (standardInput == null) {
      exit.accept(RUN_AGAIN);
    } else if (save(standardInput)) {
      exit.accept(RUN_AGAIN_ON_SPOOL);
    } else {
      stay();
    }
  }

  /** Writes the spool file, for its owner alone, and tells whether that worked. */
  private boolean save(String text) {
    try {
      Files.createFile(
          spool,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
    try {
      Files.write(spool, text.getBytes(UTF_8), StandardOpenOption.WRITE);
      return true;
    } catch (IOException full) {
      spool.toFile().deleteOnExit();
      return false;
    }
  }
}
