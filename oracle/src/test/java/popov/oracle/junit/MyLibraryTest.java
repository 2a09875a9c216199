package popov.oracle.junit;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import popov.fast.Solver;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Implementation;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.UnsupportedProblemException;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

class MyLibraryTest {
  private final Implementation library = new MyLibrary();

  @TestFactory
  Stream<DynamicTest> vectors() {
    return Vectors.published()
        .tagged("core")
        .operations(Operation.POPOV)
        .against(library, Form.WEAK_POPOV);
  }

  @Provide
  Arbitrary<Problem<BigInteger>> problems() {
    return Problems.of(Operation.POPOV).upToDimension(6).over(Field.prime(97));
  }

  @Property(tries = 100, seed = "1")
  void anyProblem(@ForAll("problems") Problem<BigInteger> problem) {
    Conformance.assertCorrect(problem, library.solve(problem), Form.WEAK_POPOV);
  }

  static final class MyLibrary implements Implementation {
    @Override
    public <E> Answer<E> solve(Problem<E> problem) {
      Field<E> field = problem.field();
      BigInteger p = field.cardinality().orElse(BigInteger.ZERO);
      if (problem.operation() != Operation.POPOV || problem.transform()) {
        throw new UnsupportedProblemException("only forms, without transforms");
      }
      if (field.degree() != 1 || p.signum() == 0 || p.bitLength() > 31) {
        throw new UnsupportedProblemException("only GF(p) for p < 2^31");
      }
      PolynomialMatrix<E> a = problem.matrix();
      long[][][] entries = new long[a.rows()][a.columns()][];
      for (int i = 0; i < a.rows(); i++) {
        for (int j = 0; j < a.columns(); j++) {
          List<E> terms = a.get(i, j).coefficients(); // from degree 0 up
          entries[i][j] = terms.stream().mapToLong(c -> field.numerator(c).longValue()).toArray();
        }
      }
      long[][][] form = weakPopovForm(p.longValue(), entries, problem.shift()); // your code
      return Answer.ofMatrix(
          PolynomialMatrix.of(
              field, form.length, a.columns(), (i, j) -> Polynomial.of(field, form[i][j])));
    }
  }

  /** Stands for the library under test, which has types of its own. */
  private static long[][][] weakPopovForm(long p, long[][][] entries, List<Long> shift) {
    var field = popov.fast.Field.prime(p);
    var a =
        popov.fast.PolynomialMatrix.of(
            field,
            entries.length,
            shift.size(),
            (i, j) -> popov.fast.Polynomial.of(field, entries[i][j]));
    var form = Solver.fast().popovForm(a, popov.fast.Shift.of(shift)).matrix();
    long[][][] result = new long[form.rows()][form.columns()][];
    for (int i = 0; i < form.rows(); i++) {
      for (int j = 0; j < form.columns(); j++) {
        result[i][j] =
            form.get(i, j).numerators().stream().mapToLong(BigInteger::longValue).toArray();
      }
    }
    return result;
  }
}
