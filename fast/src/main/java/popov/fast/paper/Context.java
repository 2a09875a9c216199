package popov.fast.paper;

import java.util.Optional;
import java.util.function.Supplier;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.basis.OrderBasis;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/**
 * What the algorithms of Section 2 hand down to each other.
 *
 * @param shortcut tried before each system is solved; the paper itself has {@link Shortcut#NONE}
 */
public record Context(Tracer trace, Shortcut shortcut) {
  /** Quicker ways that may give up, but are never wrong. */
  @FunctionalInterface
  public interface Shortcut {
    /** The shortcut that always gives up. */
    Shortcut NONE = (system, shift) -> Optional.empty();

    /** Returns the s-Popov solution basis, or nothing. */
    Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift);

    /** Returns how many times longer than the paper's the pieces of a linearization are. */
    default int stretch() {
      return 1;
    }

    /** Returns A⁻¹B, or nothing. */
    default Optional<Solution> solve(PolyMatrix a, PolyMatrix b) {
      return Optional.empty();
    }
  }

  /** Runs and traces a step whose result is a square Popov matrix, or its first rows. */
  public PolyMatrix step(String name, Supplier<String> sizes, Supplier<PolyMatrix> work) {
    return trace.step(name, sizes, work, basis -> "pivot degrees " + basis.pivotDegrees());
  }

  /** Returns the first rows of a Popov order basis. */
  public PolyMatrix orderBasis(PolyMatrix f, int[] orders, ShiftVector shift, int rows) {
    return step(
        "order basis",
        () -> f.rows() + "×" + f.columns() + ", total order " + Indices.sum(orders),
        () -> OrderBasis.popovRows(f, orders, shift, rows));
  }
}
