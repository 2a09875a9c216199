package popov.fast.route;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.ShiftedPopov;

/** The Popov form of a square matrix by the paper's {@link ShiftedPopov}. */
final class LasVegasRoute {
  private LasVegasRoute() {}

  /**
   * Returns the s-Popov form, or nothing if A is singular.
   *
   * @param withManyFactors is tried if one round does not find all the invariant factors
   */
  static Optional<PolyMatrix> attempt(
      PolyMatrix a,
      ShiftVector shift,
      boolean linearize,
      RandomGenerator random,
      Context context,
      Optional<Supplier<Optional<PolyMatrix>>> withManyFactors) {
    return context
        .trace()
        .step(
            "shifted Popov form (Theorem 1.3)",
            () -> MatrixTrace.sizes(a),
            () -> {
              ShiftedPopov algorithm = new ShiftedPopov(a, linearize, context);
              return withManyFactors
                  .filter(unused -> algorithm.needsSecondRound(random))
                  .flatMap(Supplier::get)
                  .or(() -> algorithm.form(shift, random));
            },
            result -> result.map(form -> MatrixTrace.pivots(form, shift)).orElse("singular"));
  }
}
