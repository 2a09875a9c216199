package popov.fast.route;

import java.util.Optional;
import popov.fast.basis.OrderBasis;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.EquationSystem;
import popov.fast.run.Tracer;

/**
 * Solves a system whose pivot degrees are close to those of a generic one, with one short order
 * basis. Generic pivots share σ out so that every s_i + δ_i rises to the same level, like water.
 */
record GenericDegrees(Tracer trace) {
  /**
   * The bits of safety in the slack above the level. Over GF(q), a pivot passes the level by k with
   * a chance of about q^−k.
   */
  private static final int SLACK_BITS = 12;

  /** The most total order of an attempt, as a multiple of that of Algorithm 1. */
  private static final int ORDER_ALLOWANCE = 3;

  Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector anyShift) {
    int sigma = system.sigma();
    if (sigma == 0) {
      return Optional.of(PolyMatrix.identity(system.equations().field(), system.unknowns()));
    }
    ShiftVector shift = anyShift.capped(sigma + 1L);
    int bits = system.equations().field().cardinality().bitLength() - 1;
    long level = level(shift, sigma);
    long ceiling = level + Indices.ceilDiv(SLACK_BITS, bits);
    if (system.count() * level > ORDER_ALLOWANCE * (sigma + (long) system.unknowns())) {
      return Optional.empty();
    }
    return trace.step(
        "generic pivot degrees",
        system::sizes,
        () ->
            (GcdShortcut.suits(system, shift)
                    ? GcdShortcut.attempt(system, shift)
                    : byOrderBasis(system, shift, ceiling))
                .filter(shift::isPopov),
        result -> result.isPresent() ? "solved" : "too far from generic");
  }

  /**
   * Returns the least level below which there is room for σ monomials, for a shift with minimum 0.
   */
  static long level(ShiftVector shift, int sigma) {
    int[] order = shift.order();
    long level = sigma;
    long total = sigma;
    for (int k = 1; k < order.length && shift.get(order[k]) < level; k++) {
      total += shift.get(order[k]);
      level = Indices.ceilDiv(total, k + 1L);
    }
    return level;
  }

  /**
   * Returns the solution basis from one order basis, or nothing. Rows of that basis that stay at or
   * below the ceiling have products of degree below the orders, so they lie in the kernel. If m
   * rows do, they are a basis of it (Lemma 2.1).
   */
  private static Optional<PolyMatrix> byOrderBasis(
      EquationSystem system, ShiftVector shift, long ceiling) {
    int m = system.unknowns();
    ShiftVector u =
        ShiftVector.of(m + system.count(), i -> i < m ? Math.min(shift.get(i), ceiling) : 0);
    int[] orders =
        Indices.map(
            system.count(), j -> Math.toIntExact(system.moduli().get(j).degree() + ceiling + 1));
    PolyMatrix stacked = system.stacked();
    PolyMatrix basis = OrderBasis.weakPopov(stacked, orders, u);
    if (u.rowDegrees(basis.rowRange(0, m)).max() > ceiling) {
      if (system.count() > 1 || shift.max() > ceiling) {
        return Optional.empty();
      }
      // The shift was not cut, so this is the start of the order basis of Lemma 2.5.
      int enough = Math.toIntExact(shift.max() + 2L * system.sigma());
      basis = OrderBasis.raised(basis, stacked, orders[0], enough, u);
      orders[0] = enough;
    }
    return Optional.of(OrderBasis.normalizedRows(basis, stacked, orders, u, m).principal(m));
  }
}
