package popov.oracle.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error. It appears only on a terminal and only after a second, and
 * closing erases it. Thread-safe.
 */
final class Progress implements AutoCloseable {
  /** The total of work that has no steps to count. */
  static final long UNKNOWN = -1;

  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final int REFRESH_MILLIS = 200;
  private static final int WIDTH = 79;

  private @Nullable ProgressBar bar;
  private long done;
  private boolean closed;

  private Progress() {}

  /** Starts a bar if standard error is a terminal, which only the launcher can tell. */
  static Progress start(String task, long total) {
    return Boolean.getBoolean("popov.terminal") ? start(task, total, System.err, DELAY) : hidden();
  }

  static Progress start(String task, long total, PrintStream terminal, Duration delay) {
    Progress progress = new Progress();
    CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS, Runnable::run)
        .execute(() -> progress.show(task, total, terminal, delay));
    return progress;
  }

  static Progress hidden() {
    return new Progress();
  }

  /** Counts one step of the total. */
  synchronized void step() {
    done++;
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      bar.close();
    }
  }

  private synchronized void show(String task, long total, PrintStream terminal, Duration elapsed) {
    if (closed) {
      return;
    }
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .startsFrom(0, elapsed)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REFRESH_MILLIS)
            .continuousUpdate()
            .clearDisplayOnFinish()
            .setConsumer(
                new ConsoleProgressBarConsumer(terminal, WIDTH) {
                  @Override
                  public void close() {
                    // The library would end the erased line, and so leave a blank one.
                    terminal.flush();
                  }
                });
    bar = (total > 0 ? builder : builder.setRenderer(Progress::withoutTotal)).build().stepTo(done);
  }

  private static String withoutTotal(ProgressState state, int width) {
    String steps = state.getCurrent() > 0 ? state.getCurrent() + " done, " : "";
    return state.getTaskName() + ": " + steps + state.getTotalElapsed().toSeconds() + " s so far";
  }
}
