package popov.fast.route;

import java.util.Optional;
import popov.fast.basis.Normalization;
import popov.fast.basis.OrderBasis;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.EquationSystem;
import popov.fast.run.Tracer;

/**
 * Solves a system whose pivot degrees are close to those of a generic one, with one short order
 * basis. Generic pivots share σ out so that every s_i + δ_i rises to the same level, like water.
 * Where some stay lower, the level of the others is raised.
 */
record GenericDegrees(Tracer trace) {
  /**
   * The bits of safety in the slack above the level. Over GF(q), a pivot passes the level by k with
   * a chance of about q^−k.
   */
  private static final int SLACK_BITS = 12;

  /** The most total order of an attempt, as a multiple of that of Algorithm 1. */
  private static final int ORDER_ALLOWANCE = 3;

  /** The most times that the order basis starts again, with a shift that is cut higher up. */
  private static final int RESTARTS = 2;

  /** Returns the s-Popov solution basis, or nothing. */
  Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift) {
    return attempt(system.equations(), system.moduli().diagonal(), shift);
  }

  /**
   * Returns the s-Popov basis of the rows p with p·F in the row space of M, or nothing. M is column
   * reduced, and no column of F has a higher degree than M's.
   */
  Optional<PolyMatrix> attempt(PolyMatrix f, PolyMatrix modulus, ShiftVector anyShift) {
    Search search = new Search(f, modulus, anyShift);
    if (search.sigma == 0) {
      return Optional.of(PolyMatrix.identity(f.field(), f.rows()));
    }
    long level = level(search.shift, search.sigma);
    if (!search.affords(level)) {
      return Optional.empty();
    }
    return trace.step(
        "generic pivot degrees",
        () -> "m = " + f.rows() + ", n = " + f.columns() + ", σ = " + search.sigma,
        () -> search.from(level + search.slack, f.columns() == 1 ? 0 : RESTARTS),
        result -> result.isPresent() ? "solved" : "too far from generic");
  }

  /**
   * Returns the least level below which there is room for σ monomials, for a shift with minimum 0.
   */
  static long level(ShiftVector shift, long sigma) {
    int[] order = shift.order();
    long level = sigma;
    long total = sigma;
    for (int k = 1; k < order.length && shift.get(order[k]) < level; k++) {
      total += shift.get(order[k]);
      level = (total + k) / (k + 1);
    }
    return level;
  }

  /**
   * The order bases of F above M. Their rows that stay at or below the ceiling have products of
   * degree below the orders, so they lie in the kernel. If m rows do, they are a basis of it (Lemma
   * 2.1).
   */
  private static final class Search {
    private final int m;
    private final PolyMatrix stacked;
    private final int[] degrees;
    private final int sigma;
    private final ShiftVector shift;
    private final int slack;

    Search(PolyMatrix f, PolyMatrix modulus, ShiftVector anyShift) {
      this.m = f.rows();
      this.stacked = f.above(modulus);
      this.degrees = modulus.columnDegrees();
      this.sigma = Math.toIntExact(Indices.sum(degrees));
      this.shift = anyShift.capped(sigma + 1L);
      this.slack = Indices.ceilDiv(SLACK_BITS, f.field().cardinality().bitLength() - 1);
    }

    boolean affords(long level) {
      return degrees.length * level <= ORDER_ALLOWANCE * (sigma + (long) m);
    }

    /** Searches with the shift cut at a first ceiling. If nothing is cut, the ceiling can rise. */
    Optional<PolyMatrix> from(long first, int restarts) {
      ShiftVector u =
          ShiftVector.of(stacked.rows(), i -> i < m ? Math.min(shift.get(i), first) : 0);
      PolyMatrix basis = OrderBasis.weakPopov(stacked, orders(first), u);
      long ceiling = first;
      while (u.rowDegrees(basis.rowRange(0, m)).max() > ceiling) {
        long higher = higher(basis.pivotDegrees(), ceiling, first);
        if (!affords(higher)) {
          return Optional.empty();
        }
        if (shift.max() > first) {
          return restarts == 0 ? Optional.empty() : from(higher, restarts - 1);
        }
        basis = OrderBasis.raised(basis, stacked, orders(ceiling), (int) (higher - ceiling), u);
        ceiling = higher;
      }
      return normalized(basis, orders(ceiling), u);
    }

    /** Returns the ceiling for the rows that are open, if they share out what the others leave. */
    private long higher(PivotDegrees reached, long ceiling, long first) {
      int[] open = Indices.where(m, i -> shift.get(i) + reached.get(i) >= ceiling);
      long rest = sigma - reached.select(Indices.complement(m, open)).sum();
      ShiftVector weights = shift.select(open);
      long level = weights.min() + level(weights.plus(-weights.min()), rest);
      // Those may stay lower in turn, so the steps also double.
      return Math.max(level + slack, 2 * ceiling - first + slack);
    }

    private Optional<PolyMatrix> normalized(PolyMatrix basis, int[] orders, ShiftVector u) {
      PolyMatrix solutions = basis.principal(m);
      if (Indices.where(m, i -> shift.get(i) > u.get(i) && basis.get(i, i).degree() > 0).length
          > 0) {
        return Optional.empty();
      }
      double cost = OrderBasis.cost(basis.field(), basis.rows(), (double) Indices.sum(orders));
      return Normalization.within(cost, solutions, u.select(Indices.range(0, m)))
          .or(
              () ->
                  Optional.of(
                      OrderBasis.withKnownDegrees(stacked, orders, basis.pivotDegrees())
                          .principal(m)))
          .filter(shift::isPopov);
    }

    private int[] orders(long ceiling) {
      return Indices.map(degrees.length, j -> Math.toIntExact(degrees[j] + ceiling + 1));
    }
  }
}
