package popov.oracle.adapter;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * The end of the JVM, as Ctrl-C or a kill starts it: adapters stop at once, and reports are
 * awaited.
 */
public final class Shutdown {
  /** Why a run stopped, for its report. */
  public static final String REASON = "the run was interrupted";

  private static final long MOST_SECONDS_FOR_REPORTS = 30;

  private static final CompletableFuture<Void> BEGUN = new CompletableFuture<>();
  private static final ReadWriteLock REPORTS = new ReentrantReadWriteLock();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::begin, "popov-shutdown"));
    } catch (IllegalStateException alreadyEnding) {
      BEGUN.complete(null);
    }
  }

  private Shutdown() {}

  /** Runs work that must end soon after a shutdown begins. The JVM waits for it. */
  public static <T> T awaiting(Supplier<T> work) {
    REPORTS.readLock().lock();
    try {
      return work.get();
    } finally {
      REPORTS.readLock().unlock();
    }
  }

  /** Runs an action when the shutdown begins, or now if it has. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to hear of a failure.
  public static void onBegin(Runnable action) {
    BEGUN.thenRun(action);
  }

  /** Throws {@link CancellationException} once the shutdown has begun. */
  static void check() {
    if (BEGUN.isDone()) {
      throw new CancellationException(REASON);
    }
  }

  private static void begin() {
    BEGUN.complete(null);
    try {
      if (!REPORTS.writeLock().tryLock(MOST_SECONDS_FOR_REPORTS, TimeUnit.SECONDS)) {
        System.err.println("popov: the run did not stop, so there is no report");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
