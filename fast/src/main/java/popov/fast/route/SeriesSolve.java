package popov.fast.route;

import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.PowerSeries;
import popov.fast.paper.GenericDeterminantBound;

/**
 * Solves A·x = b for one constant column by expanding x as a power series (Dixon, 1982), which is
 * quicker than a kernel basis if the degrees are even. It gives up where A(0) is singular.
 */
final class SeriesSolve {
  /** The fewest rows. With fewer, recovering the fraction can outlast the kernel basis. */
  static final int MIN_ROWS = 12;

  /** The fewest bits in the field's size. Below, a draw too often loses a factor of the answer. */
  private static final int MIN_FIELD_BITS = 7;

  private final PolyMatrix a;

  /** A bound on the degrees of det A and, by Cramer's rule, of the numerators. */
  private final int bound;

  private final PolyMatrix series;

  /** The denominator of a random combination of the entries of x, and so a divisor of theirs. */
  private final Poly denominator;

  private SeriesSolve(
      PolyMatrix a, ConstantMatrix transposedInverse, PolyMatrix b, RandomGenerator random) {
    this.a = a;
    this.bound = Math.toIntExact(minorBound(a));
    int precision = 2 * bound + 1;
    this.series = PowerSeries.divideRow(b.transpose(), a.transpose(), transposedInverse, precision);
    Poly combination =
        series.multiply(PolyMatrix.random(a.field(), a.rows(), 1, 0, random)).get(0, 0);
    this.denominator =
        Gcd.descend(Poly.monomial(a.field(), precision), combination, bound + 1).get(1, 1).monic();
  }

  /** Returns A⁻¹b in lowest terms, or nothing if this way does not suit or the draw is unlucky. */
  static Optional<Solution> solve(PolyMatrix a, PolyMatrix b, RandomGenerator random) {
    return expand(a, b, random).flatMap(SeriesSolve::solution);
  }

  /** Returns a monic divisor of det A from a random b, or nothing if this way does not suit. */
  static Optional<Poly> divisorOfDeterminant(PolyMatrix a, RandomGenerator random) {
    return expand(a, PolyMatrix.random(a.field(), a.rows(), 1, 0, random), random)
        .map(expanded -> expanded.denominator);
  }

  private static Optional<SeriesSolve> expand(PolyMatrix a, PolyMatrix b, RandomGenerator random) {
    if (b.columns() != 1 || b.degree() > 0 || !suits(a)) {
      return Optional.empty();
    }
    return ConstantMatrix.atZero(a.transpose())
        .inverse()
        .map(inverse -> new SeriesSolve(a, inverse, b, random));
  }

  /** Tells whether A is large enough and of even degrees, over a field that is large enough. */
  static boolean suits(PolyMatrix a) {
    return a.rows() >= MIN_ROWS
        && a.field().cardinality().bitLength() >= MIN_FIELD_BITS
        && a.degree() > 0
        && 4 * GenericDeterminantBound.of(a) >= 3L * a.rows() * a.degree();
  }

  private static long minorBound(PolyMatrix a) {
    return Math.min(Indices.sum(a.rowDegrees()), Indices.sum(a.columnDegrees()));
  }

  /**
   * Returns N/μ if that is proved to be the solution. A·N = μ·b modulo x^precision. If N stays
   * within the bound, both sides have a degree below that precision, and so they are equal.
   */
  private Optional<Solution> solution() {
    int precision = bound + a.degree() + 1;
    PolyMatrix numerators = series.multiplyEach(denominator, 0, precision);
    return numerators.degree() <= bound
        ? Optional.of(new Solution(numerators.transpose(), denominator))
        : Optional.empty();
  }
}
