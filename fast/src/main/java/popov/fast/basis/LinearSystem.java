package popov.fast.basis;

import java.util.Optional;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * Solves A·X = B over the rational functions, by a kernel basis. That needs no evaluation point, so
 * any field will do, and it recognizes a singular A.
 */
public final class LinearSystem {
  private LinearSystem() {}

  /** A matrix of fractions over their least common denominator, which is monic. */
  public record Solution(PolyMatrix numerators, Poly denominator) {
    Solution beside(Solution other) {
      Poly common = Gcd.lcm(denominator, other.denominator);
      return new Solution(over(common).beside(other.over(common)), common);
    }

    private PolyMatrix over(Poly multiple) {
      Poly factor = new Divisor(denominator).quotient(multiple);
      return numerators.multiplyEach(factor, 0, Integer.MAX_VALUE);
    }
  }

  /** Returns A⁻¹B for a square A and at least one column B, or nothing if A is singular. */
  public static Optional<Solution> solve(PolyMatrix a, PolyMatrix b) {
    int m = a.rows();
    int w = b.columns();
    // The kernel [Nᵀ | Dᵀ] has A·N = B·D, so A⁻¹B = N·D⁻¹, in lowest terms since it is a basis.
    PolyMatrix kernel = KernelBasis.of(a.beside(b.map(Poly::negate)).transpose()).transpose();
    if (kernel.columns() != w) {
      return Optional.empty();
    }
    return invert(kernel.rowRange(m, m + w))
        .map(
            inverse ->
                new Solution(
                    kernel.rowRange(0, m).multiply(inverse.numerators()), inverse.denominator()));
  }

  private static Optional<Solution> invert(PolyMatrix d) {
    int w = d.rows();
    if (w == 1) {
      Poly entry = d.get(0, 0);
      if (entry.isZero()) {
        return Optional.empty();
      }
      Poly unit = entry.inverseOfLeadingCoefficient();
      return Optional.of(new Solution(PolyMatrix.of(unit), entry.monic()));
    }
    PolyMatrix identity = PolyMatrix.identity(d.field(), w);
    return solve(d, identity.columnRange(0, w / 2))
        .flatMap(left -> solve(d, identity.columnRange(w / 2, w)).map(left::beside));
  }
}
