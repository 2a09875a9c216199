package popov.fast;

import java.util.List;
import java.util.Optional;
import popov.fast.matrix.DegreeLimit;
import popov.fast.matrix.ShiftVector;
import popov.fast.rational.RationalMatrix;
import popov.fast.rational.RationalPoly;
import popov.fast.rational.RationalSolver;

/** One computation over Q. */
final class RationalBackend implements Backend {
  private final RationalSolver solver;

  RationalBackend(Settings settings) {
    this.solver = new RationalSolver(settings.shortcuts(), settings.seed(), settings.newTrace());
  }

  @Override
  public PolynomialMatrix popov(PolynomialMatrix a, ShiftVector shift) {
    return wrap(solver.popov(unwrap(a), shift));
  }

  @Override
  public PolynomialMatrix solutionBasis(
      PolynomialMatrix f, List<Polynomial> moduli, ShiftVector shift, DegreeLimit limit) {
    List<RationalPoly> values = moduli.stream().map(RationalPolynomial::unwrap).toList();
    return wrap(solver.solutionBasis(values, unwrap(f), shift, limit));
  }

  @Override
  public PolynomialMatrix orderBasis(
      PolynomialMatrix f, int[] orders, ShiftVector shift, DegreeLimit limit) {
    return wrap(solver.orderBasis(unwrap(f), orders, shift, limit));
  }

  @Override
  public PolynomialMatrix kernelBasis(PolynomialMatrix f, ShiftVector shift, DegreeLimit limit) {
    return wrap(solver.kernelBasis(unwrap(f), shift, limit));
  }

  @Override
  public List<Polynomial> invariantFactors(PolynomialMatrix a) {
    return wrap(solver.invariantFactors(unwrap(a))).row(0);
  }

  @Override
  public Polynomial determinant(PolynomialMatrix a) {
    return new RationalPolynomial(solver.determinant(unwrap(a)));
  }

  @Override
  public PolynomialMatrix product(PolynomialMatrix a, PolynomialMatrix b) {
    return wrap(solver.product(unwrap(a), unwrap(b)));
  }

  /** Returns the system from the Smith transform, since those of different primes do not fit. */
  @Override
  public Optional<ModularSystem> modularSystem(PolynomialMatrix a) {
    return new Decompositions(this).modularSystem(a);
  }

  @Override
  public Optional<PolynomialMatrix> leftQuotient(PolynomialMatrix y, PolynomialMatrix d) {
    return solver.leftQuotient(unwrap(y), unwrap(d)).map(RationalBackend::wrap);
  }

  private static RationalMatrix unwrap(PolynomialMatrix a) {
    return RationalMatrix.of(
        a.rows(), a.columns(), (i, j) -> RationalPolynomial.unwrap(a.get(i, j)));
  }

  private static PolynomialMatrix wrap(RationalMatrix a) {
    Polynomial zero = Polynomial.zero(Field.rationals());
    return PolynomialMatrix.of(
        Field.rationals(),
        a.rows(),
        a.columns(),
        (i, j) -> a.get(i, j).degree() < 0 ? zero : new RationalPolynomial(a.get(i, j)));
  }
}
