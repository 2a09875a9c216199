package popov.oracle.bench;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import popov.oracle.UnsupportedProblemException;

/**
 * Runs an engine on the calling thread, and interrupts it when its time is up. So no abandoned
 * computation is left to disturb the next timing.
 */
final class Watchdog {
  private static final ScheduledThreadPoolExecutor ALARMS = alarms();

  private final Thread worker = Thread.currentThread();
  private boolean working = true;
  private boolean rang;

  private Watchdog() {}

  /**
   * Returns the result of the work.
   *
   * @throws NoAnswerException if it times out, declines or fails
   */
  static <T> T within(Duration timeout, Supplier<T> work) {
    Watchdog watchdog = new Watchdog();
    Future<?> alarm = ALARMS.schedule(watchdog::ring, timeout.toNanos(), TimeUnit.NANOSECONDS);
    try {
      return work.get();
    } catch (CancellationException e) {
      throw watchdog.dismiss() ? new NoAnswerException(Timing.AnswerStatus.TIMED_OUT, "") : e;
    } catch (UnsupportedProblemException e) {
      throw new NoAnswerException(Timing.AnswerStatus.UNSUPPORTED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new NoAnswerException(Timing.AnswerStatus.FAILED, e.toString());
    } finally {
      alarm.cancel(false);
      watchdog.dismiss();
    }
  }

  private synchronized void ring() {
    if (working) {
      rang = true;
      worker.interrupt();
    }
  }

  /** Tells whether the alarm rang, and clears the interruption that it caused. */
  private synchronized boolean dismiss() {
    if (working && rang) {
      Thread.interrupted();
    }
    working = false;
    return rang;
  }

  private static ScheduledThreadPoolExecutor alarms() {
    ScheduledThreadPoolExecutor alarms =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "bench watchdog");
              thread.setDaemon(true);
              return thread;
            });
    alarms.setRemoveOnCancelPolicy(true);
    return alarms;
  }
}
