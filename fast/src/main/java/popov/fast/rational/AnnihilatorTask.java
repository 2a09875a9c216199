package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import popov.fast.field.FiniteField;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.route.PrimeSolver;

/**
 * An s-Popov order basis or kernel basis P of F: all that is asked is that coefficients of P·F
 * vanish.
 *
 * <p><b>Proof.</b> They do so modulo M, and so over Q by their {@link CoefficientBound}. An order
 * basis generates for the reason that {@link SolutionTask} gives.
 *
 * <p>The kernel over Q has no larger rank than modulo a prime, so P has its rank, and generates it
 * if the monic gcd g of its maximal minors is 1. One of those, that of the pivot columns, is monic
 * and has no p in its denominators; by Gauss's lemma neither has g. So g keeps its degree modulo p,
 * where it divides the maximal minors of a kernel basis, which are coprime.
 */
record AnnihilatorTask(
    RationalMatrix f, ShiftVector shift, BiFunction<PrimeSolver, PolyMatrix, PolyMatrix> basis)
    implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    PolyMatrix form = basis.apply(solver, f.in(field));
    return Optional.of(
        new ModularImage(
            field, ModularImage.pivotPattern(form, shift.pivots(form)), List.of(form)));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    return CoefficientBound.of(candidate.get(0)).times(CoefficientBound.of(f), f.rows()).bits();
  }
}
