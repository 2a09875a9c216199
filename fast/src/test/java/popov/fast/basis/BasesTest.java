package popov.fast.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.testing.Bases;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

class BasesTest {
  @Test
  void theIterativeOrderBasisIsThePopovBasis() {
    forSeeds(
        40,
        in -> {
          PolyMatrix f = in.any(in.between(1, 5), in.between(0, 3), 4);
          int[] orders = Indices.map(f.columns(), j -> in.between(0, 6));
          ShiftVector shift = in.smallShift(f.rows(), 6);
          PolyMatrix expected = Naive.orderBasis(f, orders, shift);
          assertThat(IterativeOrderBasis.compute(f, orders, shift)).isEqualTo(expected);
          assertThat(OrderBasis.withKnownDegrees(f, orders, expected.pivotDegrees()))
              .isEqualTo(expected);
        });
  }

  @Test
  void divideAndConquerAgreesWithTheIterativeBasis() {
    forSeeds(
        25,
        in -> {
          PolyMatrix f = in.any(in.between(1, 6), in.between(1, 3), 60);
          int[] orders =
              Indices.map(f.columns(), j -> j == 0 ? in.between(127, 300) : in.between(0, 90));
          ShiftVector shift = in.shift(f.rows());
          PolyMatrix expected = IterativeOrderBasis.compute(f, orders, shift.capped(1000));
          assertThat(Bases.popovOrderBasis(f, orders, shift)).isEqualTo(expected);
          assertThat(OrderBasis.popovRows(f, orders, shift, 1)).isEqualTo(expected.rowRange(0, 1));
        });
  }

  @Test
  void manyColumnsOfOrderOneNeedNoRecursion() {
    Inputs in = new Inputs(7, 1);
    PolyMatrix f = in.dense(3, 1, 0).multiply(in.dense(1, 200, 0));
    assertThat(Bases.popovOrderBasis(f, Indices.map(200, j -> 1), in.shift(3)).pivotDegrees().sum())
        .isEqualTo(1);
  }

  /**
   * The low rows are small multiples of one series, so they run out of conditions at once, and one
   * row takes them all. The plain product of bases then has 46,000 coefficients, not 5,000.
   */
  @Test
  void aWeakPopovBasisStaysAboutAsSmallAsThePopovBasis() {
    int m = 24;
    int order = 16 * m;
    Inputs in = new Inputs(65537, 2);
    Poly series = in.poly(order);
    PolyMatrix f =
        PolyMatrix.of(
            in.field, m, 1, (i, j) -> i < m / 2 ? series.multiply(in.poly(i)) : in.poly(order));
    ShiftVector shift = ShiftVector.of(m, i -> i < m / 2 ? 0 : order);
    PolyMatrix basis = OrderBasis.weakPopov(f, new int[] {order}, shift);
    assertThat(basis.pivotDegrees())
        .isEqualTo(IterativeOrderBasis.compute(f, new int[] {order}, shift).pivotDegrees());
    assertThat(basis.multiply(f, 0, order).isZero()).isTrue();
    assertThat(basis.size()).isLessThanOrEqualTo(4L * m * (order + m));
  }

  @Test
  void raisingTheOrderGivesABasisForTheHigherOrder() {
    Inputs in = new Inputs(3, 3);
    PolyMatrix f = in.dense(4, 1, 20);
    ShiftVector shift = ShiftVector.of(0, 5, 1, 1);
    PolyMatrix raised =
        OrderBasis.raised(
            OrderBasis.weakPopov(f, new int[] {6}, shift), f, new int[] {6}, 9, shift);
    assertThat(shift.pivots(raised)).containsExactly(0, 1, 2, 3);
    assertThat(Naive.popov(raised, shift)).isEqualTo(Naive.orderBasis(f, new int[] {15}, shift));
  }

  @Test
  void aConstantNormalizesOnlyWhereNoEntryOutgrowsItsPivot() {
    Inputs in = new Inputs(7, 4);
    ShiftVector shift = ShiftVector.of(0, 0);
    PolyMatrix level = in.rows(2, in.of(1, 2), in.of(1), in.of(0, 3), in.of(0, 0, 1));
    assertThat(Normalization.byConstant(level, shift)).contains(Naive.popov(level, shift));
    PolyMatrix above = in.rows(2, in.of(1, 2), in.of(1), in.of(0, 0, 3), in.of(0, 0, 1));
    assertThat(Normalization.byConstant(above, shift)).isEmpty();
  }

  @Test
  void kernelBasesAreOrderedWeakPopovAndGenerate() {
    forSeeds(
        60,
        in -> {
          PolyMatrix f = in.any(in.between(0, 7), in.between(0, 4), 3);
          ShiftVector shift = in.smallShift(f.rows(), 4);
          PolyMatrix kernel = KernelBasis.weakPopov(f, shift);
          PolyMatrix expected = Naive.kernel(f, shift);
          assertThat(shift.pivots(kernel)).isEqualTo(shift.pivots(expected));
          assertThat(Naive.popov(kernel, shift)).isEqualTo(expected);
        });
  }

  @Test
  void solvesSystemsInLowestTermsOrFindsThemSingular() {
    forSeeds(
        50,
        in -> {
          int m = in.between(1, 4);
          PolyMatrix a = in.any(m, m, 2);
          PolyMatrix b = in.ragged(m, in.between(1, 4), 2);
          Optional<LinearSystem.Solution> solution = LinearSystem.solve(a, b);
          assertThat(solution.isEmpty()).isEqualTo(Naive.determinant(a).isZero());
          solution.ifPresent(
              x -> {
                assertThat(a.multiply(x.numerators())).isEqualTo(b.map(x.denominator()::multiply));
                assertThat(x.denominator().isMonic()).isTrue();
                Poly common = x.denominator();
                for (int at = 0; at < m * b.columns(); at++) {
                  common = Gcd.gcd(common, x.numerators().get(at % m, at / m));
                }
                assertThat(common.isOne()).isTrue();
              });
        });
  }

  @Test
  void determinantsMatchTheExpansion() {
    forSeeds(
        80,
        in -> {
          int m = in.between(0, 5);
          PolyMatrix a = in.any(m, m, in.between(0, 3));
          assertThat(Determinant.of(a)).isEqualTo(Naive.determinant(a));
        });
  }

  @Test
  void rowBasesAndPivotColumnsMatchThePopovForm() {
    forSeeds(
        50,
        in -> {
          PolyMatrix a = in.any(in.between(1, 5), in.between(1, 6), 3);
          ShiftVector shift = in.shift(a.columns());
          PolyMatrix expected = Naive.popov(a, shift);
          PolyMatrix basis = RowBasis.of(a);
          assertThat(basis.rows()).isEqualTo(expected.rows());
          assertThat(basis.degree()).isLessThanOrEqualTo(a.degree());
          assertThat(Naive.popov(basis, shift)).isEqualTo(expected);
          assertThat(PivotSupport.of(basis, shift)).isEqualTo(shift.pivots(expected));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dividesByAReducedMatrix(boolean byRows) {
    Inputs in = new Inputs(P60, 5);
    PolyMatrix d = PolyMatrix.of(in.field, 3, 3, (i, j) -> in.poly(1 + 2 * (byRows ? i : j)));
    ReducedMatrix reduced = ReducedMatrix.of(d).orElseThrow();
    PolyMatrix x = in.ragged(4, 3, 5);
    assertThat(reduced.quotient(x.multiply(d))).isEqualTo(x);
    assertThat(reduced.quotient(x.multiply(d).add(in.dense(4, 3, 0)))).isEqualTo(x);
    assertThat(reduced.determinantDegree()).isEqualTo(9);
    assertThat(reduced.determinantLeadingCoefficient())
        .isEqualTo(Naive.determinant(d).leadingCoefficient());
    assertThat(ReducedMatrix.of(in.unimodular(3, 2).multiply(d))).isEmpty();
  }
}
