package popov.oracle.bench;

import popov.oracle.Computation;
import popov.oracle.Engine;
import popov.oracle.Form;
import popov.oracle.Problem;

/** One of our engines. */
record EngineParticipant(String name, Engine engine) implements Participant {
  @Override
  public boolean isEngine() {
    return true;
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    Computation<E> computation = engine.prepare(problem);
    return timeout -> {
      Computation.Run<E> run = Watchdog.within(timeout, computation::run);
      return new TimedRun<>(run.time().toNanos() / 1e9, run::answer, Form.POPOV, "");
    };
  }
}
