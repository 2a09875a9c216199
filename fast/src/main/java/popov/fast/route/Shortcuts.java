package popov.fast.route;

import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;
import popov.fast.paper.KnownDegPolModSys;
import popov.fast.run.Tracer;

/** What the {@code fast} engine tries inside the paper's algorithms. */
record Shortcuts(RandomGenerator random, Tracer trace) implements Context.Shortcut {
  /** The stretch at which the cube of the dimension times the degree is about least. */
  private static final int STRETCH = 3;

  @Override
  public int stretch() {
    return STRETCH;
  }

  @Override
  public Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector anyShift) {
    ShiftVector shift = anyShift.capped(system.sigma() + 1L);
    Optional<PolyMatrix> generic =
        GcdShortcut.suits(system, shift)
            ? byOneGcd(system, shift)
            : new GenericDegrees(trace).attempt(system, shift);
    return generic.isEmpty() && system.count() == 1 ? Optional.of(byGcds(system, shift)) : generic;
  }

  private Optional<PolyMatrix> byOneGcd(EquationSystem system, ShiftVector shift) {
    return trace.step(
        "one gcd",
        system::sizes,
        () -> GcdShortcut.attempt(system, shift, new Context(trace, this)).filter(shift::isPopov),
        result -> result.isPresent() ? "solved" : "too far from generic");
  }

  private PolyMatrix byGcds(EquationSystem system, ShiftVector shift) {
    PivotDegrees degrees =
        trace.step(
            "splitting by gcds",
            system::sizes,
            () ->
                new GcdSplitting(random).degrees(system.moduli().get(0), system.equations(), shift),
            found -> "pivot degrees " + found);
    return KnownDegPolModSys.solve(system, degrees, new Context(trace, this));
  }

  @Override
  public Optional<Solution> solve(PolyMatrix a, PolyMatrix b) {
    Optional<Solution> solution = SeriesSolve.solve(a, b, random);
    solution.ifPresent(found -> trace.note(() -> "solved by a power series"));
    return solution;
  }
}
