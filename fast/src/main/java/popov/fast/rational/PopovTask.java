package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.GenericDeterminantBound;
import popov.fast.route.PrimeSolver;

/**
 * The s-Popov form P of an m×n matrix A, with the m×r matrix X for which A = X·P.
 *
 * <p><b>Proof.</b> X·P − A vanishes modulo M, and so over Q by its {@link CoefficientBound}. Thus
 * the rows of A lie in the row space of P, and A has rank at most r; modulo a prime it has rank r
 * already. It remains that A generates all of that space, which A = [px + 1] and P = [1] shows to
 * need a reason.
 *
 * <p>It does if the gcd g of the r×r minors of X is constant. Take g with coprime integer
 * coefficients. Modulo each prime A and P have the same row space, so those minors are coprime
 * there; by Gauss's lemma g still divides them, and so g is constant there. If it is not constant
 * over Q, M divides its leading coefficient. But g divides a nonzero r×r minor of A, whose leading
 * coefficient is smaller than M.
 *
 * <p>That last bound is not needed if r = m and the pivot degrees add up to σ of the pivot columns
 * of A. Then deg det X ≤ 0 at once.
 */
record PopovTask(RationalMatrix a, ShiftVector shift) implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    PolyMatrix reduced = a.in(field);
    PolyMatrix form = solver.popov(reduced, shift);
    int[] pivots = shift.pivots(form);
    PolyMatrix x = solver.leftQuotient(reduced.selectColumns(pivots), form.selectColumns(pivots));
    return Optional.of(
        new ModularImage(field, ModularImage.pivotPattern(form, pivots), List.of(form, x)));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    int rank = candidate.get(0).rows();
    CoefficientBound product =
        CoefficientBound.of(candidate.get(1)).times(CoefficientBound.of(candidate.get(0)), rank);
    long generation = reachesSigma(rank, pattern) ? 0 : new MinorBounds(a).bits(rank);
    return Math.max(product.minus(CoefficientBound.of(a)).bits(), generation);
  }

  private boolean reachesSigma(int rank, List<Integer> pattern) {
    return rank == a.rows()
        && pattern.stream().skip(rank).mapToLong(Integer::longValue).sum()
            == GenericDeterminantBound.of(rank, (i, j) -> a.get(i, pattern.get(j)).degree());
  }
}
