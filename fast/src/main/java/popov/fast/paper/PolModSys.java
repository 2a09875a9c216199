package popov.fast.paper;

import popov.fast.basis.ColumnExpansion;
import popov.fast.basis.LinearizationMib;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Algorithm 3: the s-Popov solution basis for any moduli, deterministically, in Õ(m^(ω−1)·σ) when
 * there are O(m) equations (Theorem 1.4). It is correct for any number of them.
 */
public final class PolModSys {
  private PolModSys() {}

  /** Returns the s-Popov solution basis, for any 64-bit shift. */
  public static PolyMatrix solve(EquationSystem system, ShiftVector shift, Context context) {
    if (system.unknowns() == 0) {
      return PolyMatrix.identity(system.equations().field(), 0);
    }
    ShiftVector capped = shift.capped(system.sigma() + 1L);
    return context
        .shortcut()
        .attempt(system, capped)
        .orElseGet(
            () -> context.step("PolModSys", system::sizes, () -> steps(system, capped, context)));
  }

  private static PolyMatrix steps(EquationSystem system, ShiftVector shift, Context context) {
    int sigma = system.sigma();
    int n = system.count();
    if (sigma <= system.unknowns()) {
      // 1. Constant linear algebra.
      return context.step("LinearizationMIB", system::sizes, () -> byLinearization(system, shift));
    }
    if (n == 1) {
      // 2. One equation.
      return new PolModSysOne(system, shift, 2L * sigma, context).solve();
    }
    // 3.a, 3.b. The first half of the equations.
    PolyMatrix p1 = solve(system.select(Indices.range(0, n / 2)), shift, context);
    int[] delta1 = p1.diagonalDegrees();

    // 3.c, 3.d. What the second half asks of those solutions.
    EquationSystem residual = residual(p1, system.select(Indices.range(n / 2, n)));
    context.trace().note(() -> "Step 3.c: residual by Lemma 2.11, " + residual.sizes());
    int[] delta2 = solve(residual, shift.plus(delta1), context).diagonalDegrees();

    // 3.e, 3.f. The product of the two bases may be too large, but their pivot degrees add up.
    int[] delta = Indices.map(delta1.length, i -> delta1[i] + delta2[i]);
    return KnownDegPolModSys.solve(system, delta, context);
  }

  /** Lemma 2.11: the system (𝔐, P·F mod 𝔐), with the long columns of P cut into pieces. */
  public static EquationSystem residual(PolyMatrix p, EquationSystem system) {
    int[] degrees = p.columnDegrees();
    ColumnExpansion expansion =
        new ColumnExpansion(degrees, Indices.ceilDiv(Indices.sum(degrees), p.rows()) + 1);
    PolyMatrix expanded = expansion.expandRows(system.equations(), system.moduli()::reduce);
    PolyMatrix product = expansion.expandColumns(p).multiply(expanded);
    return new EquationSystem(system.moduli(), system.moduli().reduce(product));
  }

  private static PolyMatrix byLinearization(EquationSystem system, ShiftVector shift) {
    CompanionForm companion = new CompanionForm(system.moduli());
    return LinearizationMib.compute(
        system.equations().field(),
        companion.coefficients(system.equations()),
        companion.multiplicationMatrix(),
        system.sigma(),
        shift);
  }
}
