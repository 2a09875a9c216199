package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.PolyMatrix;
import popov.fast.route.PrimeSolver;

/**
 * The polynomial matrix X with X·D = Y for a nonsingular D, or no matrix if there is none. A prime
 * modulo which D is singular is skipped.
 *
 * <p><b>Proof.</b> X·D − Y vanishes modulo M, and so over Q by its {@link CoefficientBound}. If
 * there is an X over Q, then X·det D = Y·adj D, and by Gauss's lemma it has no p in its
 * denominators. So one prime without a quotient shows that there is none.
 */
record QuotientTask(RationalMatrix y, RationalMatrix d) implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    PolyMatrix divisor = d.in(field);
    if (solver.determinant(divisor).isZero()) {
      return Optional.empty();
    }
    PolyMatrix dividend = y.in(field);
    PolyMatrix x = solver.leftQuotient(dividend, divisor);
    List<PolyMatrix> parts = x.multiply(divisor).equals(dividend) ? List.of(x) : List.of();
    return Optional.of(new ModularImage(field, new int[] {parts.size()}, parts));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    return candidate.isEmpty()
        ? 0
        : CoefficientBound.of(candidate.get(0))
            .times(CoefficientBound.of(d), d.rows())
            .minus(CoefficientBound.of(y))
            .bits();
  }
}
