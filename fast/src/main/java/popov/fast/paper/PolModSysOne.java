package popov.fast.paper;

import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Algorithm 2: the Popov solution basis for one equation, by halving the amplitude of the shift
 * (Proposition 2.10).
 */
final class PolModSysOne {
  private final EquationSystem system;
  private final int m;
  private final int sigma;
  private final ShiftVector shift;
  private final long alpha;
  private final Context context;

  PolModSysOne(EquationSystem system, ShiftVector shift, long alpha, Context context) {
    this.system = system;
    this.m = system.unknowns();
    this.sigma = system.sigma();
    // The paper assumes gaps of at most σ. With larger ones there may be no splitting index.
    this.shift = shift.capped(sigma);
    this.alpha = alpha;
    this.context = context;
  }

  /** Needs α ≥ 2σ. */
  PolyMatrix solve() {
    return context.step(
        "PolModSysOne",
        () -> system.sizes() + ", amplitude " + shift.amplitude() + ", α = " + alpha,
        this::steps);
  }

  private PolyMatrix steps() {
    if (sigma == 0) {
      context.trace().note(() -> "a constant modulus: every row is a solution");
      return PolyMatrix.identity(system.equations().field(), m);
    }
    if (shift.amplitude() <= 2 * alpha) {
      // 1. Lemma 2.5.
      context.trace().note(() -> "Step 1: small amplitude");
      ShiftVector u = shift.concat(ShiftVector.uniform(1, shift.min()));
      int[] order = {Math.toIntExact(2 * alpha + 2L * sigma)};
      return context.orderBasis(system.stacked(), order, u, m).principal(m);
    }
    // 2.a. The lower half of the shift.
    int[] lower = Splitting.lowerHalf(shift, alpha);
    context.trace().note(() -> "Step 2.a: Partition keeps " + lower.length + " unknowns");
    int[] delta0 = recurse(system.inUnknowns(lower), shift.select(lower));

    // 2.b. Up to a splitting index, those pivot degrees are final (Lemma 2.7).
    int[] split = Splitting.upToLargestSplittingIndex(delta0, shift.select(lower));
    context.trace().note(() -> "Step 2.b: splitting index " + split.length);
    int[] head = Indices.select(lower, split);
    int[] tail = Indices.complement(m, head);
    int[] delta1 = Indices.select(delta0, split);

    // 2.c. The residual (Lemmas 2.8 and 2.9).
    PolyMatrix basis = splittingOrderBasis(head, tail, delta1);
    int[] delta2 = Indices.select(basis.diagonalDegrees(), tail);
    EquationSystem residual = residual(basis, tail);
    context.trace().note(() -> "Step 2.c: residual modulus of degree " + residual.sigma());

    // 2.d. The upper part of the shift.
    int[] delta3 = recurse(residual, shift.select(tail).plus(delta2));

    // 2.e, 2.f. All the pivot degrees are known.
    int[] delta =
        inOriginalOrder(head, delta1, tail, Indices.map(tail.length, i -> delta2[i] + delta3[i]));
    return KnownDegPolModSys.solve(system, delta, context);
  }

  private int[] recurse(EquationSystem part, ShiftVector partShift) {
    return context
        .shortcut()
        .attempt(part, partShift)
        .orElseGet(() -> new PolModSysOne(part, partShift, alpha, context).solve())
        .diagonalDegrees();
  }

  /** The order basis of Lemma 2.8. */
  PolyMatrix splittingOrderBasis(int[] head, int[] tail, int[] delta1) {
    ShiftVector shift2 = shift.select(tail);
    ShiftVector d = ShiftVector.negated(delta1).plus(shift2.min() - 2L * sigma);
    ShiftVector v = d.concat(shift2).select(Indices.positions(m, Indices.concat(head, tail)));
    ShiftVector u = v.concat(ShiftVector.uniform(1, d.min()));
    return context.orderBasis(system.stacked(), new int[] {2 * sigma}, u, m + 1);
  }

  /**
   * The system (𝔫, G) of Lemma 2.9. 𝔫 comes from the whole last row: the paper's formula keeps
   * only the part of it that Lemma 2.8 proves zero.
   */
  EquationSystem residual(PolyMatrix basis, int[] tail) {
    PolyMatrix rows = basis.selectRows(Indices.concat(tail, new int[] {m}));
    PolyMatrix product = rows.multiply(system.stacked(), 2 * sigma, Integer.MAX_VALUE);
    return EquationSystem.of(product.get(tail.length, 0), product.rowRange(0, tail.length));
  }

  private int[] inOriginalOrder(int[] head, int[] ofHead, int[] tail, int[] ofTail) {
    return Indices.select(
        Indices.concat(ofHead, ofTail), Indices.positions(m, Indices.concat(head, tail)));
  }
}
