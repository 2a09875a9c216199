package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.route.PrimeSolver;

/**
 * The s-Popov solution basis P for F and one row of moduli, with the Q for which P·F =
 * Q·diag(moduli). A prime that divides the leading coefficient of a modulus is skipped.
 *
 * <p><b>Proof.</b> P·F − Q·diag(moduli) vanishes modulo M, and so over Q by its {@link
 * CoefficientBound}. Thus P is a multiple of the true basis B, and it remains that deg det P ≤ deg
 * det B. Over any field, the latter is the rank of the Krylov matrix of the remainders of the
 * x^k·F_i. The moduli keep their degrees, so that matrix reduces modulo the prime, where its rank
 * is deg det P; and a rank cannot rise under reduction.
 */
record SolutionTask(RationalMatrix f, RationalMatrix moduli, ShiftVector shift) implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    List<Poly> reduced =
        moduli.row(0).stream().map(modulus -> modulus.numeratorsIn(field)).toList();
    for (int j = 0; j < reduced.size(); j++) {
      if (reduced.get(j).degree() != moduli.get(0, j).degree()) {
        return Optional.empty();
      }
    }
    PolyMatrix equations = f.in(field);
    Moduli monic = new Moduli(field, reduced.stream().map(Poly::monic).toList());
    PolyMatrix basis = solver.solutionBasis(monic, equations, shift);
    PolyMatrix product = basis.multiply(equations);
    List<Divisor> divisors = reduced.stream().map(Divisor::new).toList();
    PolyMatrix quotients =
        PolyMatrix.of(
            field, f.rows(), f.columns(), (i, j) -> divisors.get(j).quotient(product.get(i, j)));
    return Optional.of(
        new ModularImage(field, basis.pivotDegrees().toArray(), List.of(basis, quotients)));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    return CoefficientBound.of(candidate.get(0))
        .times(CoefficientBound.of(f), f.rows())
        .minus(CoefficientBound.of(candidate.get(1)).times(CoefficientBound.of(moduli), 1))
        .bits();
  }
}
