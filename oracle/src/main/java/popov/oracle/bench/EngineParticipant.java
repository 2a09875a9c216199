package popov.oracle.bench;

import java.util.OptionalLong;
import popov.oracle.Computation;
import popov.oracle.Engine;
import popov.oracle.Form;
import popov.oracle.Problem;

/**
 * One of our engines.
 *
 * @param upTo the greatest s-degree of the rows that it is asked for, if not for all
 */
record EngineParticipant(String name, Engine engine, OptionalLong upTo) implements Participant {
  EngineParticipant(String name, Engine engine) {
    this(name, engine, OptionalLong.empty());
  }

  @Override
  public Participant upToDegree(long degree) {
    return new EngineParticipant(name, engine, OptionalLong.of(degree));
  }

  @Override
  public boolean isEngine() {
    return true;
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    Computation<E> computation =
        upTo.isPresent()
            ? engine.prepareUpToDegree(problem, upTo.getAsLong())
            : engine.prepare(problem);
    return timeout -> {
      Computation.Run<E> run = Watchdog.within(timeout, computation::run);
      return new TimedRun<>(run.time().toNanos() / 1e9, run::answer, Form.POPOV, "");
    };
  }
}
