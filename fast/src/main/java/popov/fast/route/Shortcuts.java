package popov.fast.route;

import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;
import popov.fast.run.Tracer;

/** What the {@code fast} engine tries inside the paper's algorithms. */
record Shortcuts(RandomGenerator random, Tracer trace) implements Context.Shortcut {
  @Override
  public Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift) {
    return new GenericDegrees(trace).attempt(system, shift);
  }

  @Override
  public Optional<Solution> solve(PolyMatrix a, PolyMatrix b) {
    Optional<Solution> solution = SeriesSolve.solve(a, b, random);
    solution.ifPresent(found -> trace.note(() -> "solved by a power series"));
    return solution;
  }
}
