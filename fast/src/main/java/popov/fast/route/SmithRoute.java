package popov.fast.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.paper.EquationSystem;

/**
 * The invariant factors of any matrix, as the moduli of the Smith step. A singular or rectangular
 * matrix is first made nonsingular by a row basis and a column basis.
 */
final class SmithRoute {

  private SmithRoute() {}

  /** Returns the nonzero monic invariant factors, ones included, each dividing the next. */
  static List<Poly> solve(PolyMatrix a, PrimeSolver solver) {
    EquationSystem system =
        (a.rows() == a.columns() ? solver.modularSystem(a) : Optional.<EquationSystem>empty())
            .or(() -> solver.modularSystem(solver.rowBasis(solver.rowBasis(a).transpose())))
            .orElseThrow();
    List<Poly> factors =
        new ArrayList<>(
            Collections.nCopies(system.unknowns() - system.count(), Poly.one(a.field())));
    factors.addAll(system.moduli().polynomials());
    return factors;
  }
}
