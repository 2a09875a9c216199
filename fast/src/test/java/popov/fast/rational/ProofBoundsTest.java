package popov.fast.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.matrix.DegreeLimit.NONE;
import static popov.fast.rational.Samples.matrix;
import static popov.fast.rational.Samples.over;
import static popov.fast.rational.Samples.poly;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.ShiftVector;
import popov.fast.route.LowRowsRoute;

/** A bound that is too small seldom shows in an answer, so each is pinned to its formula. */
class ProofBoundsTest {
  private static final ShiftVector SHIFT = ShiftVector.of(0L, 0L);

  /** The bound (0, 10); its rows have 10 and 4 bits, and its columns 10 and 5. */
  private static final RationalMatrix A =
      matrix(2, poly(1000, 0, 1), poly(0, 9), poly(3), poly(-8, 4));

  /** The bound (4, 5), from the denominator 12 and the norm 100/4. */
  private static final RationalMatrix FIRST =
      matrix(2, over(4, 99, -1), poly(), over(6, 1), poly(1));

  /** The bound (3, 0). */
  private static final RationalMatrix SECOND = matrix(2, over(8, 1), poly(), poly(), poly(1));

  @Test
  void sizesBoundDenominatorsAndNorms() {
    assertThat(
            List.of(
                CoefficientBound.of(A), CoefficientBound.of(FIRST), CoefficientBound.of(SECOND)))
        .containsExactly(
            new CoefficientBound(0, 10), new CoefficientBound(4, 5), new CoefficientBound(3, 0));
    assertThat(new CoefficientBound(4, 5).times(new CoefficientBound(3, 10), 5))
        .isEqualTo(new CoefficientBound(7, 18));
    assertThat(new CoefficientBound(4, 5).minus(new CoefficientBound(3, 10)))
        .isEqualTo(new CoefficientBound(7, 11));
    assertThat(new CoefficientBound(4, 5).bits()).isEqualTo(9);
  }

  /** The rows have the lengths 1001.04 and 12.4, and the columns 1001.004 and 15. */
  @Test
  void minorsAreBoundedByTheirRowsOrTheirColumns() {
    for (RationalMatrix a : List.of(A, A.transpose())) {
      MinorBounds minors = new MinorBounds(a);
      assertThat(IntStream.range(0, 4).mapToLong(minors::bits)).containsExactly(0L, 10L, 14L, 14L);
      assertThat(IntStream.range(0, 4).mapToLong(minors::degree)).containsExactly(0L, 2L, 3L, 3L);
    }
    assertThat(new MinorBounds(matrix(2, poly(0, 1), poly(), poly(), poly())).degree(2)).isOne();
  }

  @Test
  void aPopovFormNeedsTheMinorsUnlessOneKeepsItsDegree() {
    assertThat(bits(new PopovTask(A, SHIFT), List.of(0, 1, 2, 1), FIRST, SECOND)).isEqualTo(7 + 11);
    RationalMatrix identity = matrix(2, poly(1), poly(), poly(), poly(1));
    assertThat(bits(new PopovTask(A, SHIFT), List.of(0, 1, 2, 1), identity, identity))
        .isEqualTo(11);
    assertThat(bits(new PopovTask(A, SHIFT), List.of(0, 1, 2, 0), identity, identity))
        .isEqualTo(14);
  }

  @Test
  void leadingCoefficientsOfFullRankStandInForTheMinors() {
    LiftCandidate poor = new LiftCandidate(List.of(), List.of(), Primes.field(0), 0);
    assertThat(MinorDegrees.bitsToKeepOne(A, new MinorBounds(A), 2, poor)).isZero();
    RationalMatrix level = matrix(2, poly(1000, 1), poly(0, 1), poly(0, 1), poly(-1000, 1));
    assertThat(MinorDegrees.bitsToKeepOne(level, new MinorBounds(level), 2, poor)).isEqualTo(20);
  }

  @Test
  void zeroEntriesLowerTheGenericDegree() {
    int[] both = {0, 1};
    RationalMatrix triangular = matrix(2, poly(1), poly(0, 0, 1), poly(), poly(1));
    assertThat(MinorDegrees.reachesGenericBound(triangular, both, 0)).isTrue();
    RationalMatrix full = matrix(2, poly(1), poly(0, 0, 1), poly(1), poly(1));
    assertThat(MinorDegrees.reachesGenericBound(full, both, 0)).isFalse();
    assertThat(MinorDegrees.reachesGenericBound(full, both, 2)).isTrue();
    assertThat(MinorDegrees.reachesGenericBound(full, new int[] {1}, 2)).isFalse();
  }

  /** With its own denominator, the larger row of FIRST has 2 + 5 bits. */
  @Test
  void identitiesNeedTheSizeOfTheirDifference() {
    List<Integer> any = List.of();
    Task annihilator = new AnnihilatorTask(A, IntegerProduct.WHOLE, SHIFT, (solver, f) -> f);
    assertThat(bits(annihilator, any, FIRST)).isEqualTo(7 + 10 + 1);
    // Column 0 of the product has degree 3, so three steps divide it by x + 7, of 3 bits.
    Task solution =
        new SolutionTask(
            A,
            matrix(2, poly(14, 2), poly(5)),
            SHIFT,
            solver -> new LowRowsRoute(solver, true, NONE));
    assertThat(bits(solution, any, FIRST)).isEqualTo(18 + 3 * 3);
    Task quotient = new QuotientTask(matrix(2, poly(1), poly(2)), A);
    assertThat(bits(quotient, any, FIRST)).isEqualTo(4 + 17);
    assertThat(bits(quotient, any)).isZero();
  }

  @Test
  void anIdentityIsTestedIfItsSizeNeedsManyMorePrimes() {
    LiftCandidate candidate = new LiftCandidate(List.of(), List.of(), Primes.field(0), 100);
    assertThat(Proof.NONE.andIdentity(candidate, 150, () -> false)).isEqualTo(Proof.bySize(150));
    Proof tested = Proof.bySize(7).andIdentity(candidate, 151, () -> false);
    assertThat(tested.bits()).isEqualTo(7);
    assertThat(tested.passesTests()).isFalse();
  }

  /** The candidates are the ratios of the factors. */
  @Test
  void invariantFactorsNeedEveryStepOfTheDivision() {
    Task task = new SmithTask(A);
    assertThat(bits(task, List.of(), matrix(1, poly(7, 1), poly(0, 1)))).isEqualTo(10 + 2 * 3);
    assertThat(bits(task, List.of(), matrix(1, poly(1), poly(7, 1)))).isEqualTo(14 + 3 + 1);
    assertThat(bits(task, List.of(), matrix(1, poly(1), over(16, 1, 16)))).isEqualTo(14 + 5 + 1);
    assertThat(bits(task, List.of(), matrix(1, poly(7, 1)))).isEqualTo(10 + 2 * 3);
    assertThat(bits(task, List.of(), matrix(1, poly(1)))).isEqualTo(14);
  }

  /** Returns the bits of the proof by size alone, which is the one for a large M. */
  private static long bits(Task task, List<Integer> pattern, RationalMatrix... parts) {
    Proof proof = task.proof(new LiftCandidate(List.of(parts), pattern, Primes.field(0), 1000));
    assertThat(proof.tests()).isEmpty();
    return proof.bits();
  }
}
