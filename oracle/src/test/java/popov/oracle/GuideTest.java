package popov.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.fast.Solver;
import popov.reference.Field;
import popov.reference.Pivot;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;
import popov.reference.Shift;

/** Runs the examples of the Java guides, which must stand in a test word for word. */
class GuideTest {
  @ParameterizedTest
  @CsvSource({"java-api.md, GuideTest.java, 6", "junit.md, junit/MyLibraryTest.java, 2"})
  void theGuideShowsTestedCode(String guide, String test, int blocks) throws IOException {
    String source = squeeze(Files.readString(Path.of("src/test/java/popov/oracle", test)));
    String page = Files.readString(Path.of("../docs", guide));
    assertThat(Pattern.compile("(?s)```java\\R(.*?)```").matcher(page).results())
        .hasSize(blocks)
        .allSatisfy(block -> assertThat(source).contains(squeeze(block.group(1))));
  }

  @Test
  void parseSolveCheckAndWrite() throws IOException {
    var a = Formats.parseMatrix("[[x^2 + 1, x], [3, x + 2]]", Field.prime(7));
    var p = Engine.fast().popovForm(a, List.of(0L, 2L));
    Verdict verdict = Checker.exact().check(Problem.popov(a, List.of(0L, 2L)), Answer.ofMatrix(p));
    String text = Formats.write(p, Format.TEXT);

    assertThat(verdict.accepted()).isTrue();
    assertThat(text).contains("[x^3 + 2*x^2 + 5*x + 2  0]");
    assertThat(Files.readString(Path.of("../docs/java-api.md")))
        .contains("```text\n" + text + "```");
  }

  @Test
  void transformsAndTheBridge() {
    Field<BigFraction> q = Field.rationals();
    PolynomialMatrix<BigFraction> a = Formats.parseMatrix("[[x, 1/2], [3, x]]", q);
    Problem<BigFraction> problem = Problem.hermite(a, Triangle.UPPER).withTransform();
    Answer<BigFraction> answer = Engine.paper().withThreads(2).solve(problem);
    PolynomialMatrix<BigFraction> u = answer.transform().orElseThrow(); // U·A is the form

    popov.fast.PolynomialMatrix b = FastValues.toFast(a);
    popov.fast.PolynomialMatrix cube = Solver.fast().product(Solver.fast().product(b, b), b);
    String latex = Formats.write(FastValues.fromFast(cube, q), Format.LATEX);

    assertThat(u.multiply(a)).hasToString("[[1, 1/3*x], [0, x^2 - 3/2]]");
    assertThat(Formats.parseMatrix(latex, q)).isEqualTo(a.multiply(a).multiply(a));
  }

  @Test
  void listDecoding() {
    Field<BigInteger> field = Field.prime(17);
    long[] received = {10, 7, 13, 4, 0, 3, 0, 2, 15, 15, 8, 16, 15, 1, 1, 8}; // at x = 1, …, 16
    var g = Formats.parsePolynomial("x^16 - 1", field);
    var r = Polynomial.zero(field);
    for (int i = 0; i < 16; i++) {
      var root = Polynomial.of(field, -(i + 1), 1);
      var others = g.quotient(root);
      r = r.add(others.quotient(others.remainder(root)).scale(field.of(received[i])));
    }

    List<List<Polynomial<BigInteger>>> rows = new ArrayList<>(); // y^j and its derivative, at R
    var power = Polynomial.one(field);
    var previous = Polynomial.zero(field);
    for (int j = 0; j <= 6; j++) {
      rows.add(List.of(power, previous.scale(field.of(j))));
      previous = power;
      power = power.multiply(r);
    }
    var f = PolynomialMatrix.ofRows(field, 2, rows);
    List<Long> weights = List.of(0L, 2L, 4L, 6L, 8L, 10L, 12L);
    var basis = Engine.fast().solutionBasis(f, List.of(g.multiply(g), g), weights);
    int lightest = 0;
    while (basis.get(lightest, lightest).degree() + weights.get(lightest) > 12) {
      lightest++;
    }

    List<Polynomial<BigInteger>> messages = new ArrayList<>();
    for (int c = 0; c < 17 * 17 * 17; c++) {
      var message = Polynomial.of(field, c, c / 17, c / (17 * 17));
      var value = Polynomial.zero(field);
      for (int j = 6; j >= 0; j--) {
        value = value.multiply(message).add(basis.get(lightest, j));
      }
      if (value.isZero()) {
        messages.add(message); // 2*x^2 + 5*x + 3 and 4*x^2 + 11*x + 15
      }
    }

    assertThat(messages).hasToString("[2*x^2 + 5*x + 3, 4*x^2 + 11*x + 15]");
    assertThat(
            IntStream.range(0, 16)
                .filter(
                    i ->
                        !messages
                            .get(0)
                            .remainder(Polynomial.of(field, -(i + 1), 1))
                            .equals(Polynomial.of(field, received[i]))))
        .hasSize(9);
  }

  @Test
  void catalanEquation() {
    var q = Field.rationals();
    var c = Polynomial.of(q, 1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796, 58786);
    var f = PolynomialMatrix.ofRows(q, 3, List.of(List.of(Polynomial.one(q), c, c.multiply(c))));
    var basis = Engine.fast().orderBasis(f.transpose(), List.of(12), Problem.zeroShift(3));
    var equation = basis.row(2); // [1, -1, x]

    assertThat(Shift.uniform(3).pivots(basis)).extracting(Pivot::degree).containsExactly(6, 5, 1);
    assertThat(equation).hasToString("[1, -1, x]");
  }

  @Test
  void controllabilityIndices() {
    String system = // [xI − A | −B]
        """
        [[   x, -1,  0,     0,  0,  0],
         [   0,  x, -1,     0,  0,  0],
         [ 1/2,  0,  x,    -1, -1,  0],
         [-3/2,  0,  0, x - 2,  0, -1]]""";
    var f = Formats.parseMatrix(system, Field.rationals()).transpose();
    var kernel = Engine.fast().solve(Problem.kernelBasis(f, Problem.zeroShift(6)));
    List<Integer> indices = kernel.pivotDegrees().orElseThrow(); // [3, 1]

    assertThat(indices).containsExactly(3, 1);
    assertThat(kernel.matrix().orElseThrow().row(0).subList(4, 6)).hasToString("[x^3 + 1/2, -3/2]");
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", " ").strip();
  }
}
