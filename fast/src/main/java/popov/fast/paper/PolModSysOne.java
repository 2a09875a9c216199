package popov.fast.paper;

import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Algorithm 2: the Popov solution basis for one equation, by halving the amplitude of the shift
 * (Proposition 2.10). {@link #steps} has the steps of the paper, under its numbers and names.
 */
final class PolModSysOne {
  private final EquationSystem system;
  private final int m;
  private final int sigma;
  private final ShiftVector s;
  private final long alpha;
  private final Context context;

  /** Prepares one equation, for α ≥ 2σ. */
  PolModSysOne(EquationSystem system, ShiftVector shift, long alpha, Context context) {
    this.system = system;
    this.m = system.unknowns();
    this.sigma = system.sigma();
    // The paper assumes gaps of at most σ. With larger ones there may be no splitting index.
    this.s = shift.capped(sigma);
    this.alpha = alpha;
    this.context = context;
  }

  /** Returns the s-Popov solution basis, whose diagonal has the s-minimal degree. */
  PolyMatrix solve() {
    return context.step(
        "PolModSysOne",
        () -> system.sizes() + ", amplitude " + s.amplitude() + ", α = " + alpha,
        () -> sigma == 0 ? basisForConstantModulus() : steps());
  }

  private PolyMatrix steps() {
    // 1. A small amplitude needs one order basis (Lemma 2.5).
    if (s.amplitude() <= 2 * alpha) {
      return basisForSmallAmplitude();
    }
    // 2.a. Solve for the lower half of the shift.
    int[] lower = partition();
    PivotDegrees delta0 = recurse(system.inUnknowns(lower), s.select(lower));

    // 2.b. Up to a splitting index, those pivot degrees are final (Lemma 2.7).
    Splitting split = splitAtLargestIndex(lower, delta0);
    PivotDegrees delta1 = split.headOfLower(delta0);

    // 2.c. An order basis for the shift u of 2.b leaves the residual (𝔫, G) (Lemmas 2.8 and 2.9).
    PolyMatrix basis = splittingOrderBasis(split, delta1);
    PivotDegrees delta2 = split.tailOf(basis.pivotDegrees());
    EquationSystem residual = residual(basis, split);

    // 2.d. Solve the residual for the rest of the shift.
    ShiftVector t = split.tailOf(s).plus(delta2);
    PivotDegrees delta3 = recurse(residual, t);

    // 2.e, 2.f. All the pivot degrees are known, and give the basis.
    PivotDegrees delta = split.join(delta1, delta2.plus(delta3));
    return KnownDegPolModSys.solve(system, delta, context);
  }

  /** Returns the identity. The paper has no such case, but Step 2.d leads to it. */
  private PolyMatrix basisForConstantModulus() {
    context.trace().note(() -> "a constant modulus: every row is a solution");
    return PolyMatrix.identity(system.equations().field(), m);
  }

  /** Returns the principal m×m block of the (s, min s)-Popov order basis at order 2α + 2σ. */
  private PolyMatrix basisForSmallAmplitude() {
    context.trace().note(() -> "Step 1: small amplitude");
    return orderBasis(s.append(s.min()), 2 * alpha + 2L * sigma, m).principal(m);
  }

  /** Returns the unknowns of s⁽⁰⁾, the first half of the subtuples of Partition(s, α). */
  private int[] partition() {
    int[] lower = Splitting.lowerHalf(s, alpha);
    context.trace().note(() -> "Step 2.a: Partition keeps " + lower.length + " unknowns");
    return lower;
  }

  /** Returns the cut at the largest splitting index for (δ⁽⁰⁾, s⁽⁰⁾). */
  private Splitting splitAtLargestIndex(int[] lower, PivotDegrees delta0) {
    int[] head = Splitting.upToLargestSplittingIndex(delta0, s.select(lower));
    Splitting split = new Splitting(m, lower, head);
    context.trace().note(() -> "Step 2.b: splitting index " + split.index());
    return split;
  }

  /** Returns the u-Popov order basis at order 2σ, for the shift u of Step 2.b (Lemma 2.8). */
  PolyMatrix splittingOrderBasis(Splitting split, PivotDegrees delta1) {
    ShiftVector s2 = split.tailOf(s);
    ShiftVector d = delta1.negated().plus(s2.min() - 2L * sigma);
    ShiftVector u = split.join(d, s2).append(d.min());
    return orderBasis(u, 2L * sigma, m + 1);
  }

  /**
   * Returns the system (𝔫, G) of Lemma 2.9. 𝔫 comes from the whole last row: the paper's formula
   * keeps only the part of it that Lemma 2.8 proves zero.
   */
  EquationSystem residual(PolyMatrix basis, Splitting split) {
    PolyMatrix product =
        split.tailAndLastRow(basis).multiply(system.stacked(), 2 * sigma, Integer.MAX_VALUE);
    int last = product.rows() - 1;
    EquationSystem residual = EquationSystem.of(product.get(last, 0), product.rowRange(0, last));
    context.trace().note(() -> "Step 2.c: residual modulus of degree " + residual.sigma());
    return residual;
  }

  /** Returns the minimal degree of a smaller problem, by a shortcut or by this algorithm. */
  private PivotDegrees recurse(EquationSystem part, ShiftVector shift) {
    return context
        .shortcut()
        .attempt(part, shift)
        .orElseGet(() -> new PolModSysOne(part, shift, alpha, context).solve())
        .pivotDegrees();
  }

  /** Returns the first rows of a Popov order basis for F above the modulus. */
  private PolyMatrix orderBasis(ShiftVector u, long order, int rows) {
    return context.orderBasis(system.stacked(), new int[] {Math.toIntExact(order)}, u, rows);
  }
}
