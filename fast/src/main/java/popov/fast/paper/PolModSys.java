package popov.fast.paper;

import popov.fast.basis.ColumnExpansion;
import popov.fast.basis.LinearizationMib;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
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
    // 3.a. Halve the equations.
    EquationSystem first = system.select(Indices.range(0, n / 2));
    EquationSystem second = system.select(Indices.range(n / 2, n));

    // 3.b. Solve the first half.
    PolyMatrix p1 = solve(first, shift, context);
    PivotDegrees delta1 = p1.pivotDegrees();

    // 3.c. What the second half asks of those solutions.
    EquationSystem residual = residual(p1, second);
    context.trace().note(() -> "Step 3.c: residual by Lemma 2.11, " + residual.sizes());

    // 3.d. Solve that.
    PivotDegrees delta2 = solve(residual, shift.plus(delta1), context).pivotDegrees();

    // 3.e, 3.f. The product of the two bases may be too large, but their pivot degrees add up.
    return KnownDegPolModSys.solve(system, delta1.plus(delta2), context);
  }

  /** Returns the system (𝔐, P·F mod 𝔐), by cutting the long columns of P (Lemma 2.11). */
  public static EquationSystem residual(PolyMatrix p, EquationSystem system) {
    // The column degrees of a Popov basis are its pivot degrees.
    PivotDegrees degrees = PivotDegrees.of(p.columnDegrees());
    ColumnExpansion expansion =
        new ColumnExpansion(degrees, Indices.ceilDiv(degrees.sum(), p.rows()) + 1);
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
