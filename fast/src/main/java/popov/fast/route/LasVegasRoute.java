package popov.fast.route;

import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.ShiftedPopov;

/** The Popov form of a square matrix by the paper's {@link ShiftedPopov}. */
final class LasVegasRoute {

  private LasVegasRoute() {}

  /** Returns the s-Popov form, or nothing if A is singular. */
  static Optional<PolyMatrix> attempt(
      PolyMatrix a, ShiftVector shift, boolean linearize, RandomGenerator random, Context context) {
    return context
        .trace()
        .step(
            "shifted Popov form (Theorem 1.3)",
            () -> MatrixTrace.sizes(a),
            () -> new ShiftedPopov(a, linearize, context).form(shift, random),
            result -> result.map(form -> MatrixTrace.pivots(form, shift)).orElse("singular"));
  }
}
