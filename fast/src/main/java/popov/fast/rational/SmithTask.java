package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.route.PrimeSolver;

/**
 * The invariant factors s_1, …, s_r of A, as one row.
 *
 * <p><b>Proof.</b> M exceeds the coefficients of the minors of size up to r + 1. Those of size r +
 * 1 vanish modulo M, so A has rank r. Let c be s_1⋯s_k without its denominators, and g the gcd of
 * the k×k minors, with coprime integer coefficients. The claim is that they agree up to a constant.
 *
 * <p>The leading coefficient of g divides that of a minor, so it is smaller than M, and g keeps its
 * degree modulo one of the primes. There it divides the minors, whose gcd is c. So deg g ≤ deg c.
 *
 * <p>Conversely, dividing a minor by c without fractions takes at most e = deg minor − deg c + 1
 * steps, and each multiplies the largest coefficient by at most the sum of those of c. The
 * remainder vanishes modulo M and is smaller than M, so c divides every minor. If the only minor is
 * det A, it has the degree of c, as it has modulo M, and e = 1.
 */
record SmithTask(RationalMatrix a) implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    List<Poly> factors = solver.invariantFactors(a.in(field));
    int[] degrees = Indices.map(factors.size(), k -> factors.get(k).degree());
    PolyMatrix row = PolyMatrix.of(field, 1, factors.size(), (i, k) -> factors.get(k));
    return Optional.of(new ModularImage(field, degrees, List.of(row)));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    MinorBounds minors = new MinorBounds(a);
    List<RationalPoly> factors = candidate.get(0).row(0);
    long bits = minors.bits(factors.size() + 1);
    long degree = 0;
    long normBits = 0;
    for (int k = 1; k <= factors.size(); k++) {
      degree += factors.get(k - 1).degree();
      normBits += CoefficientBound.log2(factors.get(k - 1).norm());
      long steps = k == a.rows() && k == a.columns() ? 1 : minors.degree(k) - degree + 1;
      bits = Math.max(bits, minors.bits(k) + steps * normBits);
    }
    return bits;
  }
}
