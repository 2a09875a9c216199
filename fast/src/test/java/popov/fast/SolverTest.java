package popov.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static popov.fast.ValuesTest.refuses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The examples of the Javadoc, the settings and the refusals. */
class SolverTest {
  private static final Field Q = Field.rationals();
  private static final Solver SOLVER = Solver.fast();
  private static final Shift ZERO = Shift.uniform(2);
  private static final PolynomialMatrix COLUMN =
      PolynomialMatrix.of(Q, new long[][][] {{{1}}, {{0, 1}}});
  private static final PolynomialMatrix SQUARE =
      PolynomialMatrix.of(Q, new long[][][] {{{0, 1}, {1}}, {{1}, {0, 1}}});

  @Test
  void givesTheDocumentedAnswers() {
    assertThat(SOLVER.upperHermiteForm(SQUARE)).hasToString("[[1, x], [0, x^2 - 1]]");
    assertThat(SOLVER.lowerHermiteForm(SQUARE)).hasToString("[[x^2 - 1, 0], [x, 1]]");
    assertThat(SOLVER.solutionBasis(COLUMN, List.of(Polynomial.of(Q, 1, 0, 1)), ZERO))
        .hasToString("[[x, -1], [1, x]]");
    assertThat(SOLVER.orderBasis(COLUMN, List.of(2), ZERO)).hasToString("[[x, -1], [0, x]]");
    assertThat(SOLVER.orderBasis(COLUMN, List.of(0), ZERO)).hasToString("[[1, 0], [0, 1]]");
    assertThat(SOLVER.kernelBasis(COLUMN, ZERO)).hasToString("[[x, -1]]");
    assertThat(SOLVER.invariantFactors(matrix(new long[][][] {{{0, 1}, {}}, {{}, {1, 1}}})))
        .hasToString("[1, x^2 + x]");
    assertThat(SOLVER.determinant(matrix(new long[][][] {{{0, 1}, {1}}, {{2}, {0, 1}}})))
        .hasToString("x^2 - 2");
    ModularSystem system =
        SOLVER.modularSystem(matrix(new long[][][] {{{0, 1}, {1}}, {{}, {0, 1}}})).orElseThrow();
    assertThat(system.moduli()).hasToString("[x^2]");
    assertThat(system.equations()).hasToString("[[-1], [x]]");
  }

  @Test
  void zeroOrNoEquationsGiveTheIdentityWithoutAStep() {
    int m = 300;
    Shift steep = Shift.lowerHermite(m);
    for (Field field : List.of(Q, Field.prime(7))) {
      for (int n : new int[] {0, 2}) {
        List<String> steps = new ArrayList<>();
        Solver solver = Solver.paper().withTrace(steps::add);
        Polynomial zero = Polynomial.zero(field);
        PolynomialMatrix f = PolynomialMatrix.of(field, m, n, (i, j) -> zero);
        PopovDecomposition decomposition = solver.popovDecomposition(f, Shift.uniform(n));
        assertThat(
                List.of(
                    solver.kernelBasis(f, steep).matrix(),
                    solver.orderBasis(f, Collections.nCopies(n, 5), steep).matrix(),
                    solver
                        .solutionBasis(f, Collections.nCopies(n, Polynomial.of(field, 1, 1)), steep)
                        .matrix(),
                    decomposition.transform()))
            .containsOnly(PolynomialMatrix.identity(field, m));
        assertThat(decomposition.form().matrix()).isEqualTo(f.rowRange(0, 0));
        assertThat(steps).isEmpty();
      }
    }
  }

  /** The tests run in a heap of 2 GB. */
  @Test
  @Tag("slow")
  void squaresAPolynomialOfDegreeTenMillion() {
    Field field = Field.prime(Long.MAX_VALUE - 24);
    Polynomial power = Polynomial.monomial(field, 10_000_000);
    Polynomial one = Polynomial.one(field);
    Polynomial f = power.add(one);
    Polynomial rest = f.multiply(f).subtract(power).subtract(f);
    assertThat(rest.equals(Polynomial.monomial(field, 20_000_000))).isTrue();
  }

  @Test
  void aBasisKnowsItsPivots() {
    PolynomialMatrix row = matrix(new long[][][] {{{0, 0, 1}, {0, 1}}});
    PopovBasis left = SOLVER.popovForm(row, ZERO);
    PopovBasis right = SOLVER.popovForm(row, Shift.of(0, 1));
    assertThat(List.of(left.pivotIndices(), left.pivotDegrees())).hasToString("[[0], [2]]");
    assertThat(List.of(right.pivotIndices(), right.pivotDegrees())).hasToString("[[1], [1]]");
    PopovBasis other = SOLVER.popovForm(SQUARE.rowRange(0, 1), ZERO);
    assertThat(left).isNotEqualTo(right).isNotEqualTo(other).doesNotHaveSameHashCodeAs(other);
    assertThat(left).isEqualTo(SOLVER.upperHermiteForm(row)).hasSameHashCodeAs(right);
  }

  @Test
  void settingsSurviveEachOther() {
    List<String> paper = new ArrayList<>();
    Solver.paper().withTrace(paper::add).withSeed(1).withThreads(1).popovForm(SQUARE, ZERO);
    assertThat(paper).anyMatch(line -> line.contains("PolModSys"));
    List<String> fast = new ArrayList<>();
    Solver.fast().withSeed(1).withThreads(2).withTrace(fast::add).popovForm(SQUARE, ZERO);
    assertThat(fast).isNotEmpty().noneMatch(line -> line.contains("PolModSys"));
  }

  @Test
  void theSeedRepeatsTheRandomChoices() {
    PolynomialMatrix a = new Draws(Field.prime(65537), new Random(1)).matrix(3, 3, 2);
    assertThat(SOLVER.withSeed(5).withThreads(2).modularSystem(a))
        .isEqualTo(SOLVER.withSeed(5).modularSystem(a))
        .isNotEqualTo(SOLVER.withSeed(6).modularSystem(a));
  }

  @Test
  void threadsDoNotChangeAnAnswerOverQ() {
    PolynomialMatrix a = new Draws(Q, new Random(1)).matrix(4, 4, 4);
    assertThat(SOLVER.withThreads(3).upperHermiteForm(a)).isEqualTo(SOLVER.upperHermiteForm(a));
  }

  @Test
  void stopsWhenInterruptedBeforeOrDuringTheWork() {
    PolynomialMatrix a = new Draws(Q, new Random(1)).matrix(4, 4, 4);
    try {
      Solver interrupting = SOLVER.withTrace(line -> Thread.currentThread().interrupt());
      assertThatThrownBy(() -> interrupting.upperHermiteForm(a))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> SOLVER.rank(PolynomialMatrix.identity(Field.prime(2), 0)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void namesWhatIsWrongWithTheInput() {
    String columns = "the shift needs one entry for each column of the matrix: 1, not 2";
    refuses(() -> SOLVER.popovForm(COLUMN, ZERO), columns);
    refuses(() -> SOLVER.popovDecomposition(COLUMN, ZERO), columns);
    refuses(
        () -> SOLVER.kernelBasis(COLUMN, Shift.of(0)),
        "the shift needs one entry for each row of the matrix: 2, not 1");
    refuses(
        () -> SOLVER.solutionBasis(COLUMN, List.of(), ZERO),
        "the list of moduli needs one entry for each column of the matrix: 1, not 0");
    refuses(
        () -> SOLVER.solutionBasis(COLUMN, List.of(Polynomial.zero(Q)), ZERO),
        "the modulus of column 0 is zero");
    refuses(
        () ->
            SOLVER.solutionBasis(
                PolynomialMatrix.identity(Field.prime(2), 1),
                List.of(Polynomial.one(Q)),
                Shift.of(0)),
        "the fields differ: GF(2) and QQ");
    refuses(
        () -> SOLVER.orderBasis(COLUMN, List.of(), ZERO),
        "the list of orders needs one entry for each column of the matrix: 1, not 0");
    refuses(
        () -> SOLVER.orderBasis(COLUMN, List.of(-1), ZERO),
        "the order of column 0 is negative: -1");
    String square = " needs a square matrix, and this one is 2x1";
    refuses(() -> SOLVER.determinant(COLUMN), "a determinant" + square);
    refuses(() -> SOLVER.modularSystem(COLUMN), "a modular system" + square);
    refuses(() -> SOLVER.leftQuotient(COLUMN, COLUMN), "a divisor" + square);
    refuses(
        () -> SOLVER.leftQuotient(COLUMN, SQUARE), "cannot divide a 2x1 matrix by a 2x2 matrix");
    refuses(() -> SOLVER.leftQuotient(SQUARE, COLUMN.beside(COLUMN)), "the divisor is singular");
    refuses(() -> SOLVER.withThreads(0), "the number of threads must be at least 1, not 0");
  }

  private static PolynomialMatrix matrix(long[][][] coefficients) {
    return PolynomialMatrix.of(Q, coefficients);
  }
}
