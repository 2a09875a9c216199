package popov.fast.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads that a computation may use, and its interruption. */
public final class WorkerThreads {
  private static final Team ALONE = new Team(1, null);
  private static final ThreadLocal<Team> TEAM = ThreadLocal.withInitial(() -> ALONE);

  /** How long an idle helper looks out for work. Waking a thread takes longer than many loops. */
  private static final long LINGER_NANOS = 500_000;

  /** How often the caller spins before it sleeps. Most tasks end sooner than a sleep would. */
  private static final int SPINS_BEFORE_SLEEP = 1 << 12;

  private static final long SLEEP_NANOS = 50_000;

  private WorkerThreads() {}

  /** Runs a computation whose loops may use this many threads, the caller's included. */
  public static <T> T using(int threads, Supplier<T> computation) {
    Team before = TEAM.get();
    TEAM.set(new Team(threads, before.within));
    try {
      return computation.get();
    } finally {
      TEAM.set(before);
    }
  }

  /** Returns the number of threads that the current computation may use. */
  public static int threads() {
    return TEAM.get().size;
  }

  /**
   * Throws {@link CancellationException} if this thread is interrupted, and leaves it so. In a task
   * of a shared loop, it also throws if the loop's caller is interrupted or another task has
   * failed.
   */
  public static void checkInterrupted() {
    SharedLoop loop = TEAM.get().within;
    if (Thread.currentThread().isInterrupted() || (loop != null && loop.isAbandoned())) {
      throw new CancellationException("the computation was interrupted");
    }
  }

  /** Runs the tasks 0 to count − 1, side by side if {@code worthSharing}. Each has one thread. */
  public static void forEach(int count, boolean worthSharing, IntConsumer task) {
    int threads = worthSharing ? Math.min(count, threads()) : 1;
    if (threads <= 1) {
      for (int i = 0; i < count; i++) {
        checkInterrupted();
        task.accept(i);
      }
      return;
    }
    SharedLoop loop = new SharedLoop(count, task);
    Team team = TEAM.get();
    team.offer(loop, threads - 1);
    loop.workAndWait();
    team.current = null;
    loop.rethrow();
  }

  /** The helpers of one computation, and the loop that they may join. */
  private static final class Team {
    private final int size;

    /** The loop whose task this computation is part of. */
    private final @Nullable SharedLoop within;

    private final AtomicInteger helpers = new AtomicInteger();
    private volatile @Nullable SharedLoop current;

    Team(int size, @Nullable SharedLoop within) {
      this.size = size;
      this.within = within;
    }

    /** Offers a loop to the helpers. One that is leaving may miss it; the caller then runs it. */
    void offer(SharedLoop loop, int wanted) {
      current = loop;
      while (helpers.get() < wanted) {
        helpers.incrementAndGet();
        ForkJoinPool.commonPool().execute(this::help);
      }
    }

    private void help() {
      SharedLoop done = null;
      for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < LINGER_NANOS; ) {
        SharedLoop loop = current;
        if (loop == null || loop == done) {
          Thread.onSpinWait();
        } else {
          loop.work();
          done = loop;
          idleSince = System.nanoTime();
        }
      }
      helpers.decrementAndGet();
    }
  }

  private static final class SharedLoop {
    private final int count;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    SharedLoop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    boolean isAbandoned() {
      return caller.isInterrupted() || failure.get() != null;
    }

    void work() {
      Team before = TEAM.get();
      TEAM.set(new Team(1, this));
      try {
        runTasks();
      } finally {
        TEAM.set(before);
      }
    }

    private void runTasks() {
      for (int i = started.getAndIncrement(); i < count; i = started.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkInterrupted();
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          finished.incrementAndGet();
        }
      }
    }

    /** Runs tasks and waits for the rest, even after a failure: they write to shared buffers. */
    void workAndWait() {
      work();
      for (long spins = 0; finished.get() < count; spins++) {
        if (spins < SPINS_BEFORE_SLEEP) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(SLEEP_NANOS);
        }
      }
    }

    void rethrow() {
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
