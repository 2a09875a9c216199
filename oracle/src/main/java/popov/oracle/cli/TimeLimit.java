package popov.oracle.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import popov.oracle.io.Jobs;

/**
 * Runs one job after another on a second thread, and gives up on any that takes too long. The
 * caller is free at the limit even if the job is in a step that cannot be interrupted.
 */
final class TimeLimit {
  /** How long a job that was given up on may take to stop, before the next starts beside it. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Duration limit;
  private ExecutorService worker = newWorker();

  TimeLimit(Duration limit) {
    this.limit = limit;
  }

  /** Returns the job's result, or throws what it throws, or a {@link TimeoutException}. */
  <T> T run(Supplier<T> job) throws TimeoutException {
    try {
      if (worker.isShutdown()) {
        worker.awaitTermination(GRACE.toNanos(), TimeUnit.NANOSECONDS);
        worker = newWorker();
      }
      return worker.submit(job::get).get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      stop();
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw new TimeoutException("timed out after " + seconds + " s (--timeout)");
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for a case");
    } catch (ExecutionException e) {
      throw Jobs.failure(e);
    }
  }

  /** Interrupts the job that is running, if any, and lets its thread end. */
  void stop() {
    worker.shutdownNow();
  }

  private static ExecutorService newWorker() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, "popov-case");
          thread.setDaemon(true);
          return thread;
        });
  }
}
