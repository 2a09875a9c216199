package popov.fast.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.diagonal;
import static popov.fast.rational.Samples.matrix;
import static popov.fast.rational.Samples.poly;
import static popov.fast.rational.Samples.random;
import static popov.fast.rational.Samples.times;
import static popov.fast.rational.Samples.unimodular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.DegreeLimit;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/** A small answer to structured input is proved with few primes. */
class PrimeCountTest {
  private final Random random = new Random(1);
  private final List<String> lines = new ArrayList<>();
  private final RationalSolver solver = new RationalSolver(true, 0, Tracer.to(lines::add));

  @Test
  void aCommonFactorOfHighDegree() {
    RationalPoly factor = random(random, 200, 7);
    RationalMatrix column = times(random(random, 2, 1, 200, 7), matrix(1, factor));
    for (RationalMatrix a : List.of(column, column.transpose())) {
      assertThat(solver.invariantFactors(a).entries()).containsExactly(monic(factor));
      assertThat(primes()).isOne();
    }
  }

  @Test
  void repeatedFactorsOfHighDegreeBehindUnimodularMatrices() {
    RationalPoly f = random(random, 100, 7);
    RationalMatrix smith = diagonal(List.of(poly(1), f, f));
    RationalMatrix a = times(times(unimodular(random, 3, 4), smith), unimodular(random, 3, 4));
    assertThat(solver.invariantFactors(a).entries()).containsExactly(poly(1), monic(f), monic(f));
    assertThat(primes()).isLessThanOrEqualTo(2);
  }

  /** Ten Jordan blocks of size 2 for the eigenvalue 3, and five of size 4 for 1. */
  @Test
  void aMatrixSimilarToAJordanForm() {
    int size = 40;
    long[][] a = new long[size][size];
    for (int i = 0; i < size; i++) {
      a[i][i] = i < 20 ? 3 : 1;
      if (i % (i < 20 ? 2 : 4) != 0) {
        a[i - 1][i] = 1;
      }
    }
    for (int step = 0; step < 5 * size; step++) {
      int i = random.nextInt(size);
      conjugate(a, i, (i + 1 + random.nextInt(size - 1)) % size, random.nextBoolean() ? 1 : -1);
    }
    RationalMatrix pencil = RationalMatrix.of(size, size, (i, j) -> poly(-a[i][j], i == j ? 1 : 0));
    RationalPoly square = poly(9, -6, 1);
    List<RationalPoly> expected = new ArrayList<>(Collections.nCopies(30, poly(1)));
    expected.addAll(Collections.nCopies(5, square));
    expected.addAll(Collections.nCopies(5, square.multiply(poly(1, -4, 6, -4, 1))));
    assertThat(solver.invariantFactors(pencil).entries()).isEqualTo(expected);
    assertThat(primes()).isLessThanOrEqualTo(3);
    assertThat(solver.determinant(pencil))
        .isEqualTo(expected.stream().reduce(poly(1), RationalPoly::multiply));
    assertThat(primes()).isLessThanOrEqualTo(3);
  }

  @Test
  void aUnitTriangularMatrixWithShuffledRows() {
    RationalMatrix entries = random(random, 12, 12, 2, 16);
    RationalMatrix a =
        RationalMatrix.of(
            12, 12, (i, j) -> 5 * i % 12 < j ? entries.get(i, j) : poly(5 * i % 12 == j ? 1 : 0));
    assertThat(solver.determinant(a)).isEqualTo(poly(1));
    assertThat(primes()).isOne();
    assertThat(solver.invariantFactors(a).entries()).hasSize(12).containsOnly(poly(1));
    assertThat(primes()).isOne();
    assertThat(solver.popov(a, ShiftVector.uniform(12, 0)).entries())
        .isEqualTo(diagonal(Collections.nCopies(12, poly(1))).entries());
    assertThat(primes()).isOne();
  }

  @Test
  void aWideMatrixWithoutFactors() {
    assertThat(solver.invariantFactors(random(random, 12, 14, 2, 30)).entries())
        .hasSize(12)
        .containsOnly(poly(1));
    assertThat(primes()).isOne();
  }

  @Test
  void aDiagonalWithUnrelatedLeadingCoefficients() {
    List<RationalPoly> entries = random(random, 60, 1, 2, 7).entries();
    assertThat(solver.popov(diagonal(entries), ShiftVector.uniform(60, 0)).entries())
        .isEqualTo(diagonal(entries.stream().map(PrimeCountTest::monic).toList()).entries());
    assertThat(primes()).isOne();
  }

  @Test
  void aSmallRelationBetweenLongIntegers() {
    RationalPoly series = random(random, 59, 2000);
    RationalMatrix f = matrix(1, series, series.multiply(poly(3, 1)), random(random, 59, 2000));
    ShiftVector shift = ShiftVector.uniform(3, 0);
    DegreeLimit limit = DegreeLimit.of(5);
    List<RationalPoly> relation = List.of(poly(3, 1), poly(-1), poly());
    assertThat(solver.orderBasis(f, new int[] {60}, shift, limit).entries()).isEqualTo(relation);
    assertThat(primes()).isOne();
    assertThat(solver.kernelBasis(f, shift, limit).entries()).isEqualTo(relation);
    assertThat(primes()).isOne();
    assertThat(solver.solutionBasis(List.of(random(random, 40, 9)), f, shift, limit).entries())
        .isEqualTo(relation);
    assertThat(primes()).isOne();
    assertThat(solver.orderBasis(f, new int[] {60}, shift, DegreeLimit.of(0)).rows()).isZero();
    assertThat(primes()).isOne();
  }

  /** The factorials satisfy (k + 1)·u_k − u_(k+1) = 0 at each of the points k. */
  @Test
  void aRecurrenceFromManyPoints() {
    BigInteger[] u = new BigInteger[101];
    for (int k = 0; k < u.length; k++) {
      u[k] = k == 0 ? BigInteger.ONE : u[k - 1].multiply(big(k));
    }
    RationalMatrix f = RationalMatrix.of(2, 100, (i, k) -> poly(u[k + i]));
    List<RationalPoly> points = IntStream.range(0, 100).mapToObj(k -> poly(-k, 1)).toList();
    assertThat(
            solver.solutionBasis(points, f, ShiftVector.uniform(2, 0), DegreeLimit.of(3)).entries())
        .containsExactly(poly(1, 1), poly(-1));
    assertThat(primes()).isOne();
  }

  /** Returns the number of primes that the last computation tried. */
  private int primes() {
    String last = lines.get(lines.size() - 1);
    return Integer.parseInt(last.replaceFirst("proved over Q: \\d+ of (\\d+) primes.*", "$1"));
  }

  private static RationalPoly monic(RationalPoly f) {
    return f.over(f.numerator(f.degree()));
  }

  /** Adds c times row j to row i, and undoes that on the columns. */
  private static void conjugate(long[][] a, int i, int j, int c) {
    for (int k = 0; k < a.length; k++) {
      a[i][k] += c * a[j][k];
    }
    for (long[] row : a) {
      row[j] -= c * row[i];
    }
  }
}
