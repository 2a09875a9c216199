package popov.fast.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerThreadsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void runsEachTaskOnceWithOneThreadOfItsOwn(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(5);
    run(threads, i -> runs.addAndGet(i, WorkerThreads.threads()));
    assertThat(runs).containsExactly(1, 1, 1, 1, 1);
    assertThat(WorkerThreads.threads()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void passesFailuresOn(int threads) {
    assertThatThrownBy(() -> run(threads, i -> Math.floorDiv(1, i - 2)))
        .isInstanceOf(ArithmeticException.class);
    IntConsumer exhausted =
        i -> {
          throw new OutOfMemoryError("as a test");
        };
    assertThatThrownBy(() -> run(threads, exhausted)).hasMessage("as a test");
  }

  @Test
  void helpersJoinOneLoopAfterAnother() {
    AtomicIntegerArray runs = new AtomicIntegerArray(4);
    WorkerThreads.using(
        2,
        () -> {
          for (int loop = 0; loop < 500; loop++) {
            WorkerThreads.forEach(4, true, runs::incrementAndGet);
          }
          return runs;
        });
    assertThat(runs).containsExactly(500, 500, 500, 500);
  }

  @Test
  void tasksThatWaitForEachOtherRunSideBySide() {
    CountDownLatch both = new CountDownLatch(2);
    AtomicIntegerArray met = new AtomicIntegerArray(2);
    WorkerThreads.using(
        2,
        () -> {
          WorkerThreads.forEach(2, true, i -> met.set(i, meet(both) ? 1 : 0));
          return met;
        });
    assertThat(met).containsExactly(1, 1);
  }

  private static boolean meet(CountDownLatch latch) {
    latch.countDown();
    try {
      return latch.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void stopsWhenInterruptedAndLeavesTheFlag() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> run(1, i -> {})).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void theCallersInterruptReachesAHelper() {
    Thread caller = Thread.currentThread();
    try {
      assertThatThrownBy(() -> besideAnEndlessHelper(caller::interrupt))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void oneTasksFailureEndsTheOthers() {
    assertThatThrownBy(() -> besideAnEndlessHelper(() -> Math.floorDiv(1, 0)))
        .isInstanceOf(ArithmeticException.class);
  }

  /** Runs an action on the caller's thread, while a helper works until it is told to stop. */
  private static void besideAnEndlessHelper(Runnable action) {
    Thread caller = Thread.currentThread();
    CountDownLatch both = new CountDownLatch(2);
    AtomicBoolean gaveUp = new AtomicBoolean();
    IntConsumer task =
        i -> {
          assertThat(meet(both)).isTrue();
          if (Thread.currentThread() == caller) {
            action.run();
            return;
          }
          // Nested as over Q, where each prime's computation has loops of its own.
          for (long start = System.nanoTime();
              System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1); ) {
            run(1, j -> {});
          }
          gaveUp.set(true);
        };
    try {
      WorkerThreads.using(
          2,
          () -> {
            WorkerThreads.forEach(2, true, task);
            return both;
          });
    } finally {
      assertThat(gaveUp).isFalse();
    }
  }

  @Test
  void tracesNestedSteps() {
    List<String> lines = new ArrayList<>();
    Tracer trace = Tracer.to(lines::add);
    int result =
        trace.step(
            "outer",
            () -> "a",
            () -> trace.step("inner", () -> "b", () -> 7, n -> "c"),
            n -> "got " + n);
    trace.note(() -> "end");
    assertThat(result).isEqualTo(7);
    assertThat(lines.stream().map(line -> line.replaceAll("\\d+\\.\\d ms", "time")))
        .containsExactly("outer: a", "  inner: b", "    c (time)", "  got 7 (time)", "end");
  }

  private static void run(int threads, IntConsumer task) {
    int seen =
        WorkerThreads.using(
            threads,
            () -> {
              WorkerThreads.forEach(5, true, task);
              return WorkerThreads.threads();
            });
    assertThat(seen).isEqualTo(threads);
  }
}
