package popov.fast.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.matrix;
import static popov.fast.rational.Samples.over;
import static popov.fast.rational.Samples.poly;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.ShiftVector;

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
  void aPopovFormNeedsTheMinorsUnlessItReachesSigma() {
    Task task = new PopovTask(A, SHIFT);
    assertThat(task.bitsForProof(List.of(FIRST, SECOND), List.of(0, 1, 2, 1))).isEqualTo(7 + 11);
    RationalMatrix identity = matrix(2, poly(1), poly(), poly(), poly(1));
    assertThat(task.bitsForProof(List.of(identity, identity), List.of(0, 1, 2, 1))).isEqualTo(11);
    assertThat(task.bitsForProof(List.of(identity, identity), List.of(0, 1, 2, 0))).isEqualTo(14);
  }

  @Test
  void identitiesNeedTheSizeOfTheirDifference() {
    List<Integer> any = List.of();
    assertThat(new AnnihilatorTask(A, SHIFT, (solver, f) -> f).bitsForProof(List.of(FIRST), any))
        .isEqualTo(4 + 16);
    Task solution = new SolutionTask(A, matrix(2, poly(0, 1 << 20), poly(1)), SHIFT);
    assertThat(solution.bitsForProof(List.of(FIRST, SECOND), any)).isEqualTo(7 + 21);
    Task quotient = new QuotientTask(matrix(2, poly(1), poly(2)), A);
    assertThat(quotient.bitsForProof(List.of(FIRST), any)).isEqualTo(4 + 17);
    assertThat(quotient.bitsForProof(List.of(), any)).isZero();
  }

  @Test
  void invariantFactorsNeedEveryStepOfTheDivision() {
    RationalMatrix factors = matrix(2, poly(7, 1), poly(0, 7, 1));
    assertThat(new SmithTask(A).bitsForProof(List.of(factors), List.of())).isEqualTo(14 + 6);
    RationalMatrix constants = matrix(2, poly(1), poly(7, 1));
    assertThat(new SmithTask(A).bitsForProof(List.of(constants), List.of())).isEqualTo(14 + 3);
    RationalMatrix one = matrix(1, poly(7, 1));
    assertThat(new SmithTask(A).bitsForProof(List.of(one), List.of())).isEqualTo(10 + 2 * 3);
    assertThat(new SmithTask(A).bitsForProof(List.of(matrix(1, poly(1))), List.of())).isEqualTo(14);
  }
}
