package popov.oracle.bench;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Engine;
import popov.oracle.Form;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.bench.WorkloadSpec.Flag;

/** The exact checker, on an answer that an engine gives outside the timed runs. */
record CheckingParticipant(String name, Engine engine, Flag check) implements Participant {
  @Override
  public boolean isEngine() {
    return true;
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    return new Trial<>() {
      private @Nullable Claim<E> claim;

      @Override
      public TimedRun<E> run(Duration timeout) {
        if (claim == null) {
          claim = Watchdog.within(timeout, () -> claim(problem));
        }
        return claim.time(timeout);
      }
    };
  }

  private <E> Claim<E> claim(Problem<E> problem) {
    Answer<E> answer = engine.solve(problem);
    if (check == Flag.CHECK) {
      return new Claim<>(answer, () -> Checker.exact().check(problem, answer));
    }
    // The reference adds no witnesses.
    String text =
        (check == Flag.CERTIFICATE ? engine : Engine.reference()).certify(problem, answer);
    return new Claim<>(answer, () -> Checker.exact().checkCertificate(text));
  }

  private record Claim<E>(Answer<E> answer, Supplier<Verdict> judge) {
    TimedRun<E> time(Duration timeout) {
      long start = System.nanoTime();
      Verdict verdict = Watchdog.within(timeout, judge);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!verdict.accepted()) {
        throw new NoAnswerException(
            Timing.AnswerStatus.FAILED, "the checker rejects: " + verdict.message());
      }
      return new TimedRun<>(seconds, () -> answer, Form.POPOV, "");
    }
  }
}
