package popov.fast.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

/** The two reductions that run on a budget. */
class ReductionsTest {
  private static final double AMPLE = 1e15;

  enum Reduction {
    ITERATIVE,
    SERIES;

    Optional<PolyMatrix> popov(PolyMatrix a, ShiftVector shift, double nanoseconds) {
      TimeBudget budget = new TimeBudget(nanoseconds, a);
      return this == ITERATIVE
          ? IterativeReduction.popov(a, shift, budget)
          : SeriesReduction.popov(a, shift, budget);
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesAnyShapeRankAndShift(Reduction reduction) {
    forSeeds(
        200,
        in -> {
          PolyMatrix a = in.any(in.between(1, 6), in.between(1, 6), in.between(0, 9));
          ShiftVector shift = in.shift(a.columns()).capped(400);
          assertThat(reduction.popov(a, shift, AMPLE)).contains(Naive.popov(a, shift));
        });
  }

  @Test
  void operationsOnLongDenseRowsWaitForEachOther() {
    forSeeds(
        10,
        in -> {
          PolyMatrix a = in.unimodular(14, 2).multiply(in.dense(14, in.between(12, 15), 6));
          ShiftVector shift = in.smallShift(a.columns(), 2);
          assertThat(Reduction.ITERATIVE.popov(a, shift, AMPLE)).contains(Naive.popov(a, shift));
        });
  }

  /** Entries of very different lengths, with long runs of zeros between them. */
  @ParameterizedTest
  @EnumSource
  void takesSparseAndUnevenRows(Reduction reduction) {
    forSeeds(
        25,
        in -> {
          PolyMatrix a =
              PolyMatrix.of(
                  in.field,
                  5,
                  6,
                  (i, j) -> in.poly(List.of(-1, -1, 0, 2, 30).get(in.between(0, 4))));
          ShiftVector shift = in.shift(6).capped(800);
          assertThat(reduction.popov(a, shift, AMPLE)).contains(Naive.popov(a, shift));
        });
  }

  @ParameterizedTest
  @EnumSource
  void isRightOrGivesUpWhereverTheBudgetEnds(Reduction reduction) {
    Inputs in = new Inputs(P60, 1);
    PolyMatrix a = in.unimodular(4, 2).multiply(in.dense(4, 4, 3));
    for (ShiftVector shift : List.of(ShiftVector.of(0, 1, 0, 2), ShiftVector.of(0, 5, 9, 90))) {
      List<Optional<PolyMatrix>> results = new ArrayList<>();
      for (double nanoseconds = 1; nanoseconds < 1e8; nanoseconds *= 1.1) {
        results.add(reduction.popov(a, shift, nanoseconds));
      }
      assertThat(results).containsOnly(Optional.empty(), Optional.of(Naive.popov(a, shift)));
    }
  }

  /** A row by row order would multiply the degrees at each column, and spend any such budget. */
  @Test
  void iterativeReductionTakesAHermiteFormInAboutMSigmaSquaredSteps() {
    PolyMatrix a = new Inputs(P60, 2).dense(24, 24, 6);
    double sigma = 24 * 6;
    assertThat(Reduction.ITERATIVE.popov(a, ShiftVector.lowerHermite(24), 6 * 24 * sigma * sigma))
        .isPresent();
  }

  @Test
  void aBudgetAlsoBoundsTheMemory() {
    Inputs in = new Inputs(P60, 3);
    TimeBudget budget = new TimeBudget(AMPLE, in.dense(2, 2, 2));
    assertThat(budget.allocates(in.field, 1e7)).isTrue();
    assertThat(budget.allocates(in.field, 1e8)).isFalse();
    assertThat(budget.isSpent()).isTrue();
  }

  @Test
  void iterativeReductionGivesDeterminants() {
    forSeeds(
        80,
        in -> {
          int m = in.between(1, 5);
          PolyMatrix a = in.any(m, m, 3);
          assertThat(IterativeReduction.determinant(a, new TimeBudget(AMPLE, a)))
              .contains(Naive.determinant(a));
        });
  }

  @Test
  void aWeakPopovFormIsNormalizedIfThereIsTime() {
    Inputs in = new Inputs(P60, 4);
    PolyMatrix weak = in.rows(2, in.monic(2), in.poly(1), in.poly(40), in.monic(41));
    ShiftVector zero = ShiftVector.uniform(2, 0);
    assertThat(Normalization.within(0, weak, zero)).isEmpty();
    assertThat(Normalization.within(AMPLE, weak, zero)).contains(Naive.popov(weak, zero));
  }
}
