package popov.oracle.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import popov.oracle.Answer;
import popov.oracle.Form;

/** On a clock that only the trial moves. */
class ScheduleTest {
  private final StringBuilder log = new StringBuilder();
  private final AtomicLong now = new AtomicLong();

  /** Returns which runs were timed, counting from 1, when each takes this long. */
  private static List<Integer> timedRuns(double warming, int repeats, long millis) {
    return timedRuns(warming, repeats, millis, 0);
  }

  /** The JIT compiler is busy throughout the first {@code compiling} runs. */
  private static List<Integer> timedRuns(double warming, int repeats, long millis, int compiling) {
    AtomicLong runs = new AtomicLong();
    Participant.Trial<Object> trial =
        timeout ->
            new Participant.TimedRun<>(
                (double) runs.incrementAndGet(), Answer::empty, Form.POPOV, "");
    Schedule schedule = new Schedule(2, 0, 1, repeats, 30);
    LongSupplier clock = () -> runs.get() * millis * 1_000_000;
    TimedRuns<Object> series =
        schedule.begin(
            trial, warming, clock, () -> Math.min(runs.get(), compiling) * millis * 1_000_000);
    schedule.complete(List.of(series), clock);
    return series.seconds().stream().map(Double::intValue).toList();
  }

  /** A participant that signs the log at each run, and fails after so many. */
  private TimedRuns<Object> participant(String name, long millis, int goodRuns) {
    AtomicLong runs = new AtomicLong();
    return new TimedRuns<>(
        timeout -> {
          log.append(name);
          now.addAndGet(millis * 1_000_000);
          if (runs.incrementAndGet() > goodRuns) {
            throw new NoAnswerException(Timing.AnswerStatus.TIMED_OUT, "");
          }
          return new Participant.TimedRun<>(millis / 1e3, Answer::empty, Form.POPOV, "");
        },
        3);
  }

  @Test
  void aQuickParticipantRunsBetweenTheRunsOfASlowOne() {
    new Schedule(0, 0, 1, 0, 30)
        .complete(List.of(participant("q", 125, 99), participant("S", 900, 99)), now::get);
    assertThat(log).hasToString("qSqqSqqqSqq");
  }

  @Test
  void aTurnLastsATenthOfTheBudget() {
    new Schedule(0, 0, 1, 5, 30)
        .complete(List.of(participant("a", 40, 99), participant("b", 40, 99)), now::get);
    assertThat(log).hasToString("aaabbbaabb");
  }

  @Test
  void aFailureEndsOneSeriesAlone() {
    TimedRuns<Object> failing = participant("f", 250, 1);
    TimedRuns<Object> sound = participant("s", 250, 99);
    new Schedule(0, 0, 1, 0, 30).complete(List.of(failing, sound), now::get);
    assertThat(log).hasToString("fsfsss");
    assertThat(sound.last().seconds()).isEqualTo(0.25);
    assertThatThrownBy(failing::last).isInstanceOf(NoAnswerException.class);
  }

  @Test
  void runsDuringTheWarmUpAreDropped() {
    assertThat(timedRuns(2, 0, 250)).containsExactly(9, 10, 11, 12);
  }

  @Test
  void theWarmUpIsRepeatedUntilTheCompilerRestsThroughOne() {
    assertThat(timedRuns(2, 0, 250, 8)).containsExactly(17, 18, 19, 20);
    assertThat(timedRuns(2, 0, 250, 9)).containsExactly(25, 26, 27, 28);
  }

  @Test
  void aCompilerThatNeverRestsGetsTenWarmUps() {
    assertThat(timedRuns(2, 0, 250, Integer.MAX_VALUE)).containsExactly(81, 82, 83, 84);
    assertThat(timedRuns(0, 0, 250, Integer.MAX_VALUE)).containsExactly(2, 3, 4, 5);
  }

  @Test
  void theFirstRunIsDroppedEvenWithoutAWarmUp() {
    assertThat(timedRuns(0, 0, 250)).containsExactly(2, 3, 4, 5);
  }

  @Test
  void theBudgetStretchesToThreeRunsAndNoFurther() {
    assertThat(timedRuns(0, 0, 700)).containsExactly(2, 3, 4);
    assertThat(timedRuns(0, 0, 2000)).containsExactly(2);
  }

  @Test
  void aSlowFirstRunCountsOnlyWithoutAWarmUp() {
    assertThat(timedRuns(0, 0, 3000)).containsExactly(1);
    assertThat(timedRuns(2, 0, 20_000)).containsExactly(2);
  }

  @Test
  void repeatsOverrideTheBudget() {
    assertThat(timedRuns(0, 2, 20_000)).containsExactly(2, 3);
    assertThat(timedRuns(0, 2, 1)).containsExactly(2, 3);
  }
}
