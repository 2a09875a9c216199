package popov.oracle.fuzz;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.problem.ProblemParts;

/** Makes a failing problem simpler, a step at a time, while it still fails. */
final class Shrinker {
  private Shrinker() {}

  /** Returns a problem that no single step simplifies, unless the time runs out first. */
  static Problem<?> shrink(Problem<?> start, Predicate<Problem<?>> fails, BooleanSupplier hasTime) {
    ProblemParts<?> best = ProblemParts.of(start);
    Set<Problem<?>> tried = new HashSet<>();
    List<Supplier<ProblemParts<?>>> steps = ShrinkSteps.from(best);
    // After a success the search goes on from the same place, since earlier steps seldom revive.
    int at = 0;
    int misses = 0;
    while (misses < steps.size() && hasTime.getAsBoolean()) {
      ProblemParts<?> candidate = steps.get(at % steps.size()).get();
      if (Complexity.isSimpler(candidate, best)
          && isValid(candidate)
          && tried.add(candidate.problem())
          && fails.test(candidate.problem())) {
        best = candidate;
        at %= steps.size();
        steps = ShrinkSteps.from(best);
        misses = 0;
      } else {
        at++;
        misses++;
      }
    }
    return best.problem();
  }

  private static boolean isValid(ProblemParts<?> parts) {
    try {
      parts.problem();
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
