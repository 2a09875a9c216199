package popov.fast.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Poly;

/**
 * An exact test that c_k = s_1⋯s_k divides every k×k minor of A, given that s_1, …, s_(k−1) are its
 * first invariant factors. It divides only the minors that border one of size k − 1, so its numbers
 * are no longer than minors, however large the degrees are. For k = 1 it divides A by s_1.
 *
 * <p><b>Proof.</b> Put k − 1 constant combinations R·A above the rows of A, and k − 1 combinations
 * of the columns before the columns, which keeps the invariant factors. Let δ be the determinant of
 * the corner R·A·C, and let δ/c_(k−1) be prime to s_k. Then at each irreducible factor of s_k, δ
 * has the least valuation among minors of its size. So the corner clears its rows and columns
 * there, and has the first k − 1 invariant factors. The others are those of the Schur complement
 * B/δ, where B holds the bordering minors. If c_k divides B, then s_k divides them all.
 *
 * <p>R and C are drawn at random. A bad draw fails the test, and the next candidate has another.
 */
final class BorderedMinors {
  /** The length of the entries of R and C. A draw is bad with a chance near k/2^this a factor. */
  private static final int DRAW_BITS = 12;

  /** The time for one prime of the test, in Smith forms modulo a prime, for each row of a minor. */
  private static final int COST_PER_ROW = 2;

  private final RationalMatrix a;
  private final int corner;
  private final RationalPoly factor;
  private final RationalPoly earlierFactors;
  private final FiniteField field;
  private final SplittableRandom random;

  BorderedMinors(RationalMatrix a, LiftCandidate candidate, int k) {
    List<RationalPoly> factors = SmithTask.factors(candidate.part(0));
    this.a = a;
    this.corner = k - 1;
    this.factor = factors.get(corner);
    this.earlierFactors =
        factors.subList(0, corner).stream().reduce(RationalPoly.ONE, RationalPoly::multiply);
    this.field = candidate.field();
    this.random = new SplittableRandom(candidate.knownBits());
  }

  /** Returns how many more bits of primes take as long as the test, for minors of this length. */
  static long costInBits(int k, long minorBits) {
    return (long) COST_PER_ROW * (k - 1) * (minorBits + 2L * DRAW_BITS * k + Long.SIZE);
  }

  boolean proveDivisibility() {
    if (corner == 0) {
      return ExactDivision.dividesAll(factor, a.entries());
    }
    RationalMatrix columnDraw = draw(a.columns(), corner);
    RationalMatrix top = IntegerProduct.of(draw(corner, a.rows()), a);
    RationalMatrix side = IntegerProduct.of(a, columnDraw);
    RationalMatrix core = IntegerProduct.of(top, columnDraw);
    RationalPoly minor = RationalSolver.SILENT.determinant(core);
    if (!isLeastAtEachFactor(minor)) {
      return false;
    }
    RationalMatrix byAdjugate =
        RationalSolver.SILENT.leftQuotient(times(minor, side), core).orElseThrow();
    RationalMatrix scaled = times(minor, a);
    RationalMatrix correction = IntegerProduct.of(byAdjugate, top);
    RationalMatrix bordered =
        RationalMatrix.of(
            a.rows(), a.columns(), (i, j) -> scaled.get(i, j).add(correction.get(i, j).negate()));
    return ExactDivision.dividesAll(earlierFactors.multiply(factor), bordered.entries());
  }

  /** Tests that δ/c_(k−1) is prime to s_k modulo a prime, where a common factor would persist. */
  private boolean isLeastAtEachFactor(RationalPoly minor) {
    Poly rest = new Divisor(earlierFactors.numeratorsIn(field)).quotient(minor.numeratorsIn(field));
    return Gcd.gcd(rest, factor.numeratorsIn(field)).isOne();
  }

  private RationalMatrix draw(int rows, int columns) {
    return RationalMatrix.of(
        rows,
        columns,
        (i, j) ->
            RationalPoly.of(
                new BigInteger[] {
                  BigInteger.valueOf(random.nextInt() >> (Integer.SIZE - DRAW_BITS))
                },
                BigInteger.ONE));
  }

  private static RationalMatrix times(RationalPoly scalar, RationalMatrix matrix) {
    RationalMatrix column =
        IntegerProduct.of(
            RationalMatrix.column(matrix.entries()), RationalMatrix.column(List.of(scalar)));
    int n = matrix.columns();
    return RationalMatrix.of(matrix.rows(), n, (i, j) -> column.get(i * n + j, 0));
  }
}
