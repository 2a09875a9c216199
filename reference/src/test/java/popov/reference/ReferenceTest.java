package popov.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static popov.reference.Examples.GF7;
import static popov.reference.Examples.Q;
import static popov.reference.Examples.matrix;
import static popov.reference.Examples.q;
import static popov.reference.Examples.row;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Known answers, among them the examples of the Javadoc and of docs/mathematics.md. */
class ReferenceTest {
  private static final Shift UNIFORM = Shift.uniform(2);

  private final Reference reference = new Reference();
  private final List<String> lines = new ArrayList<>();
  private final Reference traced = new Reference(lines::add);

  @Test
  void popovForms() {
    assertThat(reference.popovForm(matrix(GF7, "x+1, x; 0, 3"), Shift.of(0, 2)))
        .isEqualTo(matrix(GF7, "x+1, 0; 0, 1"));
    assertThat(reference.popovForm(q("0, 0; x^2, x^3; x+x^2, x^2+x^3"), UNIFORM))
        .isEqualTo(q("x, x^2"));
  }

  @Test
  void theShiftDecidesTheForm() {
    var a = q("x, 1; x+1, x+1");
    assertThat(reference.popovForm(a, UNIFORM)).isEqualTo(q("x, 1; 1, x"));
    for (Shift rising :
        List.of(Shift.of(0, 1), Shift.of(Long.MIN_VALUE, Long.MAX_VALUE), Shift.lowerHermite(2))) {
      assertThat(reference.popovForm(a, rising)).isEqualTo(q("x^2-1, 0; x, 1"));
    }
    assertThat(reference.popovForm(a, Shift.upperHermite(2))).isEqualTo(q("1, x; 0, x^2-1"));
  }

  @Test
  void bases() {
    var f = q("1; x");
    assertThat(reference.solutionBasis(f, row(Q, "x^2+1"), UNIFORM)).isEqualTo(q("x, -1; 1, x"));
    assertThat(reference.solutionBasis(f, row(Q, "3"), UNIFORM)).isEqualTo(q("1, 0; 0, 1"));
    assertThat(reference.orderBasis(f, List.of(2), UNIFORM)).isEqualTo(q("x, -1; 0, x"));
    assertThat(reference.orderBasis(f, List.of(0), UNIFORM)).isEqualTo(q("1, 0; 0, 1"));
    assertThat(Krylov.orderBasis(f, List.of(2), UNIFORM)).isEqualTo(q("x, -1; 0, x"));
    assertThat(reference.kernelBasis(f, UNIFORM)).isEqualTo(q("x, -1"));
  }

  @Test
  void smithFormsAndDeterminants() {
    assertThat(reference.invariantFactors(q("x, 0; 0, x+1"))).isEqualTo(row(Q, "1, x^2+x"));
    assertThat(reference.invariantFactors(q("x^2, 0, 0; 0, x, 0; 0, 0, 2")))
        .isEqualTo(row(Q, "1, x, x^2"));
    assertThat(reference.determinant(q("x, 1; 2, x"))).hasToString("x^2 - 2");
    assertThat(reference.determinant(q("0, 1, 0; 0, 0, x; 2, 0, 0"))).hasToString("2*x");
    assertThat(reference.determinant(PolynomialMatrix.zero(Q, 0, 0))).hasToString("1");
  }

  @Test
  void theTraceShowsEachRowOperation() {
    traced.popovForm(matrix(GF7, "0, 3; x+1, x"), Shift.of(0, 2));
    assertThat(lines)
        .containsExactly(
            "row 0 /= 3, giving [0, 1]",
            "row 1 -= (x) * row 0, giving [x + 1, 0]",
            "swap rows 0 and 1");
  }

  @Test
  void theTraceOfADeterminant() {
    traced.determinant(q("0, 1; x, 2"));
    assertThat(lines)
        .containsExactly(
            "swap rows 0 and 1", "row 1 = ((x) * row 1 - (0) * row 0) / (1), giving [0, x]");
  }

  @Test
  void theTraceNamesTheMatrixThatIsReduced() {
    traced.invariantFactors(q("1, 0"));
    traced.kernelBasis(q("1"), Shift.of(0));
    assertThat(lines)
        .containsExactly(
            "Hermite form of the columns, as the rows of [[1], [0]]",
            "Hermite form of the rows of [[1, 0]]",
            "reduce the equations, with the identity on their right: [[1, 1]]");
  }

  @Test
  void badInputIsNamed() {
    var f = q("1; x");
    var x = row(Q, "x");
    assertRefused(
        () -> reference.popovForm(PolynomialMatrix.zero(Q, 0, 1), UNIFORM), "length 2, not 1");
    assertRefused(() -> reference.solutionBasis(f, x, Shift.of(0)), "length 1, not 2");
    assertRefused(() -> Krylov.solutionBasis(f, x, Shift.of(0)), "length 1, not 2");
    assertRefused(() -> reference.solutionBasis(f, row(Q, "0"), UNIFORM), "a modulus is zero");
    assertRefused(() -> Krylov.solutionBasis(f, row(Q, "x, x"), UNIFORM), "moduli is 2, not 1");
    assertRefused(() -> reference.orderBasis(f, List.of(-1), UNIFORM), "an order is negative");
    assertRefused(() -> reference.determinant(f), "a 2x1 matrix has no determinant");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  @Test
  void anInterruptedThreadStopsAndStaysInterrupted() {
    var a = q("x, 1; x+1, x+1");
    var moduli = row(Q, "x, x");
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> reference.popovForm(a, UNIFORM),
            () -> reference.popovForm(PolynomialMatrix.zero(a.field(), 2, 2), UNIFORM),
            () -> reference.determinant(a),
            () -> Krylov.solutionBasis(a, moduli, UNIFORM),
            () -> Degrees.genericDeterminantBound(a))) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(call).isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
      } finally {
        Thread.interrupted();
      }
    }
  }

  @Test
  void everyRowIsInTheKernelOfNoEquations() {
    var none = PolynomialMatrix.zero(GF7, 2, 0);
    assertThat(traced.kernelBasis(none, UNIFORM))
        .isEqualTo(PolynomialMatrix.identity(none.field(), 2));
    assertThat(lines).containsExactly("the equations are zero, so every row is a relation");
  }
}
