package popov.oracle.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import popov.oracle.bench.Participant.TimedRun;
import popov.oracle.bench.Participant.Trial;

/** One participant's timed runs on one workload, as far as they have come. */
final class TimedRuns<E> {
  private final Trial<E> trial;
  private final double timeAllowed;
  private final List<Double> seconds = new ArrayList<>();
  private double spent;
  private @Nullable TimedRun<E> last;
  private @Nullable NoAnswerException failure;

  /** Takes the seconds that it may spend to get enough runs for a spread. */
  TimedRuns(Trial<E> trial, double timeAllowed) {
    this.trial = trial;
    this.timeAllowed = timeAllowed;
  }

  static <E> TimedRuns<E> failed(NoAnswerException cause) {
    TimedRuns<E> series =
        new TimedRuns<>(
            timeout -> {
              throw cause;
            },
            0);
    series.fail(cause);
    return series;
  }

  Trial<E> trial() {
    return trial;
  }

  double timeAllowed() {
    return timeAllowed;
  }

  List<Double> seconds() {
    return Collections.unmodifiableList(seconds);
  }

  /** Returns the seconds that the runs took, with their reading and writing. */
  double spent() {
    return spent;
  }

  void add(TimedRun<E> run, double elapsed) {
    seconds.add(run.seconds());
    spent += elapsed;
    last = run;
  }

  void fail(NoAnswerException cause) {
    failure = cause;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /**
   * Returns the run whose answer is checked.
   *
   * @throws NoAnswerException if a run gave none
   */
  TimedRun<E> last() {
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(last);
  }
}
