package popov.fast.route;

import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;
import popov.fast.paper.PolModSys;

/**
 * Solves one equation p·f + q·F = 0 modulo μ by a gcd, where the shift of p is at least σ below all
 * the others, as in a Hermite shift.
 *
 * <p>With u·f = g = gcd(f, μ) modulo μ, there is a p exactly when q·F = 0 modulo g, and then p =
 * −u·(q·F/g) modulo μ/g. Its degree is below σ, so it moves no pivot of the basis of those q.
 */
final class GcdShortcut {
  private GcdShortcut() {}

  /** Tells whether there is one equation and one low unknown, for a shift with minimum 0. */
  static boolean suits(EquationSystem system, ShiftVector shift) {
    return system.count() == 1
        && Indices.where(shift.size(), i -> shift.get(i) < system.sigma()).length == 1;
  }

  /** Returns the s-Popov solution basis, unless deg g is above σ/2. */
  static Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift, Context context) {
    int m = system.unknowns();
    int low = shift.order()[0];
    Poly modulus = system.moduli().get(0).monic();
    Gcd.Bezout bezout = Gcd.extended(system.equations().get(low, 0), modulus);
    Poly g = bezout.gcd();
    if (2L * g.degree() > system.sigma()) {
      return Optional.empty();
    }
    FiniteField field = modulus.field();
    Divisor byG = new Divisor(g);
    int[] others = Indices.complement(m, new int[] {low});
    PolyMatrix f = system.equations().selectRows(others);
    PolyMatrix q = PolyMatrix.identity(field, m - 1);
    if (!g.isOne()) {

      q = PolModSys.solve(EquationSystem.of(g, byG.remainders(f)), shift.select(others), context);
      f = byG.quotients(q.multiply(f));
    }
    Poly pivot = byG.quotient(modulus);
    PolyMatrix p = new Divisor(pivot).remainders(f.multiply(PolyMatrix.of(bezout.u().negate())));
    PolyMatrix lowFirst =
        PolyMatrix.of(pivot).beside(PolyMatrix.zero(field, 1, m - 1)).above(p.beside(q));
    int[] positions = Indices.positions(m, Indices.concat(new int[] {low}, others));
    return Optional.of(lowFirst.submatrix(positions, positions));
  }
}
