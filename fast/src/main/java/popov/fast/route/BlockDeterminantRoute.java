package popov.fast.route;

import popov.fast.basis.Determinant;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.paper.Context;
import popov.fast.paper.PartialLinearization;

/** The determinant of any square matrix, by the block triangularization of {@link Determinant}. */
final class BlockDeterminantRoute {

  private BlockDeterminantRoute() {}

  /** Returns det A, from its partial linearization if {@code linearize}. */
  static Poly solve(PolyMatrix a, boolean linearize, Context context) {
    if (!linearize) {
      return Determinant.of(a);
    }
    PolyMatrix linearized =
        new PartialLinearization(a, context.shortcut().stretch()).provedMatrix();
    context.trace().note(() -> "partial linearization: " + MatrixTrace.sizes(linearized));
    return Determinant.of(linearized);
  }
}
