package popov.fast;

import java.util.List;
import java.util.Optional;
import popov.fast.matrix.DegreeLimit;
import popov.fast.matrix.ShiftVector;

/** What each kind of field computes in its own way, on input that {@link Solver} has checked. */
interface Backend {
  PolynomialMatrix popov(PolynomialMatrix a, ShiftVector shift);

  PolynomialMatrix solutionBasis(
      PolynomialMatrix f, List<Polynomial> moduli, ShiftVector shift, DegreeLimit limit);

  PolynomialMatrix orderBasis(
      PolynomialMatrix f, int[] orders, ShiftVector shift, DegreeLimit limit);

  PolynomialMatrix kernelBasis(PolynomialMatrix f, ShiftVector shift, DegreeLimit limit);

  List<Polynomial> invariantFactors(PolynomialMatrix a);

  Polynomial determinant(PolynomialMatrix a);

  PolynomialMatrix product(PolynomialMatrix a, PolynomialMatrix b);

  /** Returns nothing if the square matrix is singular. */
  Optional<ModularSystem> modularSystem(PolynomialMatrix a);

  /** Returns the polynomial X with X·D = Y for a nonsingular D, if there is one. */
  Optional<PolynomialMatrix> leftQuotient(PolynomialMatrix y, PolynomialMatrix d);
}
