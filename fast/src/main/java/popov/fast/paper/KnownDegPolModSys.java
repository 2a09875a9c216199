package popov.fast.paper;

import popov.fast.basis.ColumnExpansion;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/** Algorithm 1: the Popov solution basis, once its pivot degrees are known (Proposition 2.4). */
public final class KnownDegPolModSys {
  private KnownDegPolModSys() {}

  /** Returns the basis with these pivot degrees. They single it out, so the shift is not needed. */
  public static PolyMatrix solve(
      EquationSystem system, PivotDegrees minimalDegree, Context context) {
    return context.step(
        "KnownDegPolModSys", system::sizes, () -> steps(system, minimalDegree, context));
  }

  private static PolyMatrix steps(
      EquationSystem system, PivotDegrees minimalDegree, Context context) {
    // 1. Partial linearization (Lemma 2.3). With σ = 0 the paper's δ would be 0.
    int delta =
        Math.max(
            1,
            Indices.ceilDiv(
                (long) context.shortcut().stretch() * system.sigma(), system.unknowns()));
    ColumnExpansion expansion = new ColumnExpansion(minimalDegree, delta);
    PolyMatrix expanded = expansion.expandRows(system.equations(), system.moduli()::reduce);
    context.trace().note(() -> "Lemma 2.3: " + expansion.size() + " unknowns of degree ≤ " + delta);

    // 2. The shift and the orders of Lemma 2.2.
    ShiftVector u =
        expansion.degrees().negated().concat(ShiftVector.uniform(system.count(), -delta - 1L));
    int[] tau = Indices.map(system.count(), j -> system.moduli().get(j).degree() + delta + 1);

    // 3. The kernel is the top of an order basis, and the solution basis is its left block.
    PolyMatrix stacked = new EquationSystem(system.moduli(), expanded).stacked();
    PolyMatrix p =
        context.orderBasis(stacked, tau, u, expansion.size()).principal(expansion.size());

    // 4. Compress.
    return expansion.compress(p.selectRows(expansion.lastPieces()));
  }
}
