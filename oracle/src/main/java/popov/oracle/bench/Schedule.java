package popov.oracle.bench;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import popov.oracle.bench.Participant.TimedRun;
import popov.oracle.bench.Participant.Trial;

/**
 * How often a participant is run on a workload. Times are in seconds.
 *
 * @param warmUp for an engine on a new kind of workload
 * @param adapterWarmUp the same for an adapter
 * @param budget for the timed runs
 * @param repeats the number of timed runs, or 0 to let the budget decide
 * @param timeout for one run
 */
public record Schedule(
    double warmUp, double adapterWarmUp, double budget, int repeats, double timeout) {
  /** The share of the warm-up that is given again when the code is already compiled. */
  private static final double REWARMING = 0.25;

  /** The JIT compiler's share of a warm-up above which the warm-up is repeated. */
  private static final double BUSY_COMPILER = 0.05;

  private static final int MOST_WARM_UPS = 10;

  /** The runs that a spread needs. They may take as many budgets. */
  private static final int FEWEST_RUNS = 3;

  private static final int MOST_RUNS = 200;

  /** The share of the budget for which one participant runs before the next has its turn. */
  private static final double TURN = 0.1;

  double warmUp(Participant participant, boolean newKind) {
    return (participant.isEngine() ? warmUp : adapterWarmUp) * (newKind ? 1 : REWARMING);
  }

  Duration limit() {
    return Duration.ofNanos((long) (timeout * 1e9));
  }

  /**
   * Warms up, and returns the series of timed runs that is to follow.
   *
   * @param clock in nanoseconds; it counts reading and writing too
   * @param compiler the nanoseconds that the participant's JIT compiler has worked
   */
  <E> TimedRuns<E> begin(
      Trial<E> trial, double warming, LongSupplier clock, LongSupplier compiler) {
    double timeAllowed = FEWEST_RUNS * Math.max(budget, warming);
    long start = clock.getAsLong();
    long compiled = compiler.getAsLong();
    TimedRun<E> run = trial.run(limit());
    double first = since(start, clock);
    TimedRuns<E> series = new TimedRuns<>(trial, timeAllowed - first);
    if (repeats == 0 && warming == 0 && first >= timeAllowed) {
      // With no compiler to wait for, a second run this slow would tell nothing new.
      series.add(run, first);
      return series;
    }
    long round = start;
    while (since(start, clock) < MOST_WARM_UPS * warming) {
      if (since(round, clock) >= warming) {
        if (since(compiled, compiler) <= BUSY_COMPILER * since(round, clock)) {
          break;
        }
        round = clock.getAsLong();
        compiled = compiler.getAsLong();
      }
      trial.run(limit());
    }
    return series;
  }

  /**
   * Makes the timed runs. The series take turns, the least advanced first, so that a machine whose
   * speed drifts treats them alike.
   */
  void complete(List<? extends TimedRuns<?>> all, LongSupplier clock) {
    while (true) {
      Optional<? extends TimedRuns<?>> next =
          all.stream().filter(this::needsMore).min(Comparator.comparingDouble(this::progress));
      if (next.isEmpty()) {
        return;
      }
      takeTurn(next.get(), clock);
    }
  }

  private <E> void takeTurn(TimedRuns<E> series, LongSupplier clock) {
    long turn = clock.getAsLong();
    try {
      do {
        long start = clock.getAsLong();
        TimedRun<E> run = series.trial().run(limit());
        series.add(run, since(start, clock));
      } while (needsMore(series) && since(turn, clock) < TURN * budget);
    } catch (NoAnswerException e) {
      series.fail(e);
    }
  }

  private boolean needsMore(TimedRuns<?> series) {
    int runs = series.seconds().size();
    if (series.hasFailed()) {
      return false;
    }
    if (repeats > 0) {
      return runs < repeats;
    }
    double allowed = runs >= FEWEST_RUNS ? budget : series.timeAllowed();
    return runs == 0 || (runs < MOST_RUNS && series.spent() < allowed);
  }

  private double progress(TimedRuns<?> series) {
    double runs = series.seconds().size();
    return repeats > 0 ? runs : Math.min(series.spent(), budget * runs / FEWEST_RUNS);
  }

  private static double since(long start, LongSupplier clock) {
    return (clock.getAsLong() - start) / 1e9;
  }
}
