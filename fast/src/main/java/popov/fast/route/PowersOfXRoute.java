package popov.fast.route;

import java.util.Optional;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;

/** The solution basis for moduli that are all powers of x, which is an order basis. */
final class PowersOfXRoute {

  private PowersOfXRoute() {}

  /** Returns the s-Popov solution basis, or nothing if some modulus has two terms. */
  static Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift, Context context) {
    Moduli moduli = system.moduli();
    return moduli.polynomials().stream().allMatch(Poly::isMonomial)
        ? Optional.of(
            context.orderBasis(system.equations(), moduli.degrees(), shift, system.unknowns()))
        : Optional.empty();
  }
}
