package popov.fast.route;

import java.util.random.RandomGenerator;
import popov.fast.basis.OrderBasis;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * The pivot degrees of one equation p·F = 0 modulo μ, whatever they are, by gcds.
 *
 * <p>Let the head be unknowns whose solutions among themselves stay below the shift of all others,
 * and g the gcd of μ with their entries. The head reaches the multiples of g at no cost to the
 * others. So those have the pivot degrees of their own equation modulo g, and the two problems
 * share σ out between them. For a Hermite shift this is a chain of gcds.
 */
record GcdSplitting(RandomGenerator random) {
  /** Returns the pivot degrees of the s-Popov solution basis, for a column F and any shift. */
  PivotDegrees degrees(Poly modulus, PolyMatrix f, ShiftVector shift) {
    Divisor common = new Divisor(gcd(modulus, f));
    return ofPrimitive(common.quotient(modulus), common.quotients(f), shift);
  }

  /** Returns them for a column that has no factor in common with μ, so that they add up to σ. */
  private PivotDegrees ofPrimitive(Poly modulus, PolyMatrix column, ShiftVector anyShift) {
    int m = column.rows();
    int sigma = modulus.degree();
    if (sigma == 0 || m == 1) {
      return PivotDegrees.of(m, i -> sigma);
    }
    PolyMatrix f = new Divisor(modulus).remainders(column);
    ShiftVector shift = anyShift.capped(sigma + 1L);
    if (shift.amplitude() <= sigma) {
      return byOrderBasis(modulus, f, shift);
    }
    long cut = Math.max(sigma, shift.amplitude() / 2);
    int[] lower = Indices.where(m, i -> shift.get(i) <= cut);
    Poly lowerGcd = gcd(modulus, f.selectRows(lower));
    Divisor byGcd = new Divisor(lowerGcd);
    PivotDegrees ofLower =
        ofPrimitive(
            byGcd.quotient(modulus), byGcd.quotients(f.selectRows(lower)), shift.select(lower));
    int[] head = head(shift, lower, ofLower);
    int[] tail = Indices.complement(m, head);
    Poly g = head.length == lower.length ? lowerGcd : gcd(modulus, f.selectRows(head));
    return ofLower
        .select(Indices.select(Indices.positions(m, lower), head))
        .concat(ofPrimitive(g, f.selectRows(tail), shift.select(tail)))
        .select(Indices.positions(m, Indices.concat(head, tail)));
  }

  /** Returns the longest head within the lower unknowns. They span more than σ, so there is one. */
  private static int[] head(ShiftVector shift, int[] lower, PivotDegrees ofLower) {
    int[] order = shift.order();
    int[] places = Indices.positions(shift.size(), lower);
    int size = 0;
    long reach = 0;
    for (int k = 0; k < lower.length; k++) {
      reach = Math.max(reach, shift.get(order[k]) + ofLower.get(places[order[k]]));
      size = reach < shift.get(order[k + 1]) ? k + 1 : size;
    }
    return Indices.increasing(Indices.select(order, Indices.range(0, size)));
  }

  /** Raises the order until the degrees add up to σ. They never pass those of the solutions. */
  private static PivotDegrees byOrderBasis(Poly modulus, PolyMatrix f, ShiftVector shift) {
    int sigma = modulus.degree();
    int[] unknowns = Indices.range(0, f.rows());
    PolyMatrix stacked = f.above(PolyMatrix.of(modulus));
    ShiftVector u = shift.append(0);
    int[] order = {Math.toIntExact(sigma + GenericDegrees.level(shift, sigma) + 1)};
    PolyMatrix basis = OrderBasis.weakPopov(stacked, order, u);
    for (int step = sigma / 4 + 1; basis.pivotDegrees().select(unknowns).sum() < sigma; step *= 2) {
      basis = OrderBasis.raised(basis, stacked, order, step, u);
      order[0] += step;
    }
    return basis.pivotDegrees().select(unknowns);
  }

  /** Returns the gcd of μ and a column. A random combination of its entries usually has it. */
  private Poly gcd(Poly modulus, PolyMatrix column) {
    Poly g = modulus;
    PolyMatrix rest = column.withoutZeroRows();
    while (rest.rows() > 0 && g.degree() > 0) {
      PolyMatrix weights = PolyMatrix.random(g.field(), 1, rest.rows(), 0, random);
      Poly smaller = Gcd.gcd(g, weights.multiply(rest).get(0, 0));
      g = smaller.degree() < g.degree() ? smaller : Gcd.gcd(g, rest.get(0, 0));
      rest = new Divisor(g).remainders(rest).withoutZeroRows();
    }
    return g;
  }
}
