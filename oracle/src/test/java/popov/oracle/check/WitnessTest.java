package popov.oracle.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.Formats;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.Verdict;
import popov.oracle.catalogue.Catalogue;
import popov.reference.Field;

/** Each condition, with the exact words of its witness. */
class WitnessTest {
  private static final Typed<BigInteger> GF7 = new Typed<>(Field.prime(7));
  private static final List<Long> ZEROS = List.of(0L, 0L);
  private static final Problem<BigInteger> POPOV =
      Problem.popov(GF7.matrix("x, 1; x+1, x+1"), ZEROS);
  private static final Answer<BigInteger> RIGHT = matrix("x, 1; 1, x");
  private static final String ACCEPTED = "accepted: the answer is right (checked exactly)";

  private static Answer<BigInteger> matrix(String text) {
    return Answer.ofMatrix(GF7.matrix(text));
  }

  private static <E> void assertVerdict(Problem<E> problem, Answer<E> answer, String expected) {
    Verdict verdict = Checker.exact().check(problem, answer);
    assertThat(verdict).hasToString(expected);
    assertThat(verdict.accepted()).isEqualTo(expected.equals(ACCEPTED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          POPOV   | x, 1, 0          | shape: 'matrix' is 1x3, and should be 1x2
          REDUCED | x, 1; 0, 0       | zero-row: row 1 is zero, and zero rows are dropped
          REDUCED | x, 1; x^2+1, 2*x | reduced: the leading matrix has rank 1, and should have 2
          WEAK_POPOV | x+1, x+1; 1, x | distinct-pivots: rows 0 and 1 both have their pivot in column 1
          ORDERED_WEAK_POPOV | 1, x; x, 1 | pivot-order: row 1: the pivot is in column 0, left of the pivot of the row above, in column 1
          POPOV | x, 1; 2, 2*x   | monic: row 1: the pivot, in column 1, has the leading coefficient 2
          POPOV | x, 1; x+1, x+1 | normalized: row 1: the entry in column 0 has degree 1, not below that column's pivot degree 1
          POPOV | x, 1; 2, x     | membership: row 1 is not in the row space of the matrix
          POPOV | 1, 0; 0, 1     | membership: a proper super-module: the determinant has degree 0, and should have 2
          POPOV | x^2, x; x, x^2 | generation: a proper sub-module: the determinant has degree 4, and should have 2
          POPOV | x, 1           | rank: the answer has rank 1, but the matrix has rank 2
          """)
  void popov(Form form, String answer, String verdict) {
    assertThat(Checker.exact().check(POPOV, matrix(answer), form)).hasToString(verdict);
  }

  @Test
  void aRectangularMatrixIsMeasuredOnThePivotColumns() {
    var problem = Problem.popov(GF7.matrix("1, x; x, x^2"), ZEROS);
    assertVerdict(
        problem,
        matrix("x, x^2"),
        "generation: a proper sub-module: the determinant of the columns [1] has degree 2, and should have 1");
    assertVerdict(
        problem, matrix("1, 0; 0, 1"), "rank: the answer has rank 2, but the matrix has rank 1");
  }

  @Test
  void aQuickCheckNamesARowThatIsNotGenerated() {
    assertThat(Checker.quick().check(POPOV, matrix("x, 1; 2, x")))
        .hasToString("generation: row 1 of the matrix is not in the row space of the answer");
    assertThat(Checker.quick().check(POPOV, RIGHT).message()).contains("at most 2^-64");
  }

  @Test
  void hermiteFormsHaveOneLevel() {
    var problem = Problem.hermite(GF7.matrix("1, x; 0, 1"), Triangle.UPPER);
    assertThat(Checker.exact().check(problem, matrix("1, x; 0, 1"), Form.REDUCED).condition())
        .isEqualTo("normalized");
  }

  @Test
  void statedPivotsMustBeThoseOfTheMatrix() {
    assertVerdict(
        POPOV, RIGHT.withPivotIndices(List.of(0, 1)).withPivotDegrees(List.of(1, 1)), ACCEPTED);
    assertVerdict(
        POPOV,
        RIGHT.withPivotIndices(List.of(1, 2)),
        "pivots: pivotIndices is [1, 2], but the matrix has [0, 1]");
    assertVerdict(
        POPOV,
        RIGHT.withPivotDegrees(List.of(2)),
        "pivots: pivotDegrees is [2], but the matrix has [1, 1]");
  }

  @Test
  void partsMustBeThereAndOverTheRightField() {
    var gf5 = new Typed<>(Field.prime(5));
    var one = GF7.matrix("1");
    assertVerdict(POPOV, Answer.empty(), "missing: the answer has no 'matrix'");
    assertVerdict(POPOV.withTransform(), RIGHT, "missing: the answer has no 'transform'");
    assertVerdict(
        POPOV,
        Answer.ofMatrix(gf5.matrix("x, 1; 1, x")),
        "field: 'matrix' is over GF(5), the problem over GF(7)");
    assertVerdict(
        Problem.smith(one),
        Answer.ofFactors(gf5.row("1")),
        "field: 'factors' is over GF(5), the problem over GF(7)");
    assertVerdict(
        Problem.determinant(one),
        Answer.ofDeterminant(gf5.polynomial("1")),
        "field: 'determinant' is over GF(5), the problem over GF(7)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1, 0; -x, 1 | accepted: the answer is right (checked exactly)
          1, 0        | shape: 'transform' is 1x2, and should be 2x2
          1, 0; 0, 1  | transform: transform*matrix differs from the form in row 1, column 0
          1, 0; 0, 0  | unimodular: transform is singular: its rows from 1 on are dependent
          1, 0; -x^2, x | unimodular: the determinant of transform has degree 1, and should be a constant
          """)
  void aTransformIsCheckedEvenIfNotAskedFor(String transform, String verdict) {
    var problem = Problem.popov(GF7.matrix("1, x; x, x^2"), ZEROS);
    assertVerdict(problem, matrix("1, x").withTransform(GF7.matrix(transform)), verdict);
  }

  @Test
  void solutionAndOrderBases() {
    var problem = Problem.solutionBasis(GF7.matrix("0, 1; 0, x"), GF7.row("x, 2*x^2+2"), ZEROS);
    assertVerdict(problem, matrix("x, -1; 1, x"), ACCEPTED);
    assertVerdict(
        problem, matrix("x, -1"), "rank: the answer has rank 1, but the solutions have rank 2");
    assertVerdict(
        problem,
        matrix("x, -1; 2, x"),
        "membership: row 1 is not a solution: it fails the equation of column 1");
    assertVerdict(
        problem,
        matrix("x^2+1, 0; 0, x^2+1"),
        "generation: a proper sub-module: the determinant has degree 4, and should have 2");
    assertVerdict(
        Problem.orderBasis(GF7.matrix("x"), List.of(3), List.of(0L)),
        matrix("x^3"),
        "generation: a proper sub-module: the determinant has degree 3, and should have 2");
  }

  @Test
  void kernelBases() {
    var problem = Problem.kernelBasis(GF7.matrix("0, 1; 0, x; 0, 0"), List.of(0L, 0L, 0L));
    assertVerdict(
        problem,
        matrix("x, 1, 0; 0, 0, 1"),
        "membership: row 0 is not in the kernel: its product with column 1 is not zero");
    assertVerdict(
        problem, matrix("x, -1, 0"), "rank: the answer has rank 1, but the kernel has rank 2");
    assertVerdict(
        problem,
        matrix("x, -1, 0; 0, 0, x^2"),
        "generation: a proper sub-module: the determinant of the columns [0, 2] has degree 3, and should have 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1, x^2+x   | accepted: the answer is right (checked exactly)
          2, x^2+x   | monic: factor 0 has the leading coefficient 2
          1, 0       | monic: factor 1 has the leading coefficient 0
          x, x+1     | divisibility: factor 0 does not divide factor 1
          x^2+x      | rank: the number of factors is 1, but the matrix has rank 2
          x, x       | factors: factor 0 has degree 1, and should have 0
          1, x^2+3*x | factors: factor 1 has the coefficient 3 in degree 1, and should have 1
          """)
  void smith(String factors, String verdict) {
    assertVerdict(
        Problem.smith(GF7.matrix("x, 0; 0, x+1")), Answer.ofFactors(GF7.row(factors)), verdict);
  }

  @Test
  void aUnitPivotClearsItsColumnBeforeItIsSetAside() {
    var problem = Problem.smith(GF7.matrix("x, 1, 0; 0, 1, 1"));
    assertVerdict(problem, Answer.ofFactors(GF7.row("1, 1")), ACCEPTED);
  }

  @Test
  void smithTransforms() {
    var problem = Problem.smith(GF7.matrix("x, 0; 0, 0"));
    var factors = Answer.ofFactors(GF7.row("x"));
    var identity = GF7.matrix("1, 0; 0, 1");
    var right = factors.withLeft(identity).withRight(identity);
    assertVerdict(problem.withTransform(), factors, "missing: the answer has no 'left'");
    assertVerdict(problem, factors.withRight(identity), "missing: the answer has no 'left'");
    assertVerdict(problem, factors.withLeft(identity), "missing: the answer has no 'right'");
    assertVerdict(
        problem,
        right.withRight(GF7.matrix("1, 1; 0, 1")),
        "transform: left*matrix*right differs from the Smith form in row 0, column 1");
    assertVerdict(
        problem,
        right.withLeft(GF7.matrix("1, 0; 0, x")),
        "unimodular: the determinant of left has degree 1, and should be a constant");
    assertVerdict(
        problem,
        right.withRight(GF7.matrix("1, 0; 1, 0")),
        "unimodular: right is singular: its columns from 1 on are dependent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0, 1; x, 2 | x   | has the coefficient 1 in degree 1, and should have 6
          0, 1; x, 2 | 0   | is zero, and should not be
          1, x; 1, x | 1   | should be zero
          """)
  void determinants(String matrix, String claim, String difference) {
    assertVerdict(
        Problem.determinant(GF7.matrix(matrix)),
        Answer.ofDeterminant(GF7.polynomial(claim)),
        "determinant: the answer " + difference);
  }

  @Test
  void overQADeterminantIsComparedAtEnoughPoints() {
    var q = new Typed<>(Field.rationals());
    var problem = Problem.determinant(q.matrix("x, 0; 0, x-1"));
    assertVerdict(
        problem,
        Answer.ofDeterminant(q.polynomial("0")),
        "determinant: at x = 2 the answer is 0, and should be 2");
    assertVerdict(
        problem,
        Answer.ofDeterminant(q.polynomial("x*(x-1)*(x-1)")),
        "determinant: at x = 3 the answer is 12, and should be 6");
  }

  @Test
  void anEvenPermutationKeepsTheSignOfADeterminant() {
    var q = new Typed<>(Field.rationals());
    var problem = Problem.determinant(q.matrix("0, 1, 0; 0, 0, 1; 1, 0, 0"));
    assertVerdict(problem, Answer.ofDeterminant(q.polynomial("1")), ACCEPTED);
  }

  @Test
  void products() {
    assertVerdict(
        Problem.product(GF7.matrix("1; x"), GF7.matrix("1, 2, 3")),
        matrix("1, 2, 3; x, 2*x, 3"),
        "product: the product is wrong in row 1, column 2");
  }

  @Test
  void anInterruptedCheckStops() {
    var q = new Typed<>(Field.rationals());
    var determinant = Problem.determinant(q.matrix("x"));
    var x = Answer.ofDeterminant(q.polynomial("x"));
    var triangle =
        new RowSpace<>(
            Formats.parseMatrix("[[1, x], [0, x]]", Field.rationals()),
            PivotOrder.tiered(2, j -> -j));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(triangle::reduceAbovePivots).isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> Checker.exact().check(POPOV, RIGHT))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> Checker.exact().check(determinant, x))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @EnumSource
  void noOperationAcceptsAnAnswerWithNothingInIt(Operation operation) {
    var problem =
        Catalogue.all().withOperations(List.of(operation)).draw(Field.prime(7), 1).problem();
    for (Form form : Form.values()) {
      assertThat(Checker.exact().check(problem, Answer.empty(), form).condition())
          .isEqualTo("missing");
    }
  }
}
