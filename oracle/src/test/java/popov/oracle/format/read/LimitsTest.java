package popov.oracle.format.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import popov.oracle.Formats;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Limits;
import popov.oracle.io.SourceText;
import popov.reference.Field;
import popov.reference.PolynomialMatrix;

class LimitsTest {
  @Test
  void readsAThousandRowsAndColumns() {
    String row = "[" + "0, ".repeat(999) + "x]";
    PolynomialMatrix<?> matrix = read("[" + (row + ",\n").repeat(1000) + "]");
    assertThat(List.of(matrix.rows(), matrix.columns())).containsExactly(1000, 1000);
    assertThat(matrix.get(999, 999)).hasToString("x");
  }

  @Test
  void readsUpToEachLimit() {
    assertThat(read("[x^" + Limits.DEGREE + " + 1]").degree()).isEqualTo(Limits.DEGREE);
    assertThat(read("{\"rows\": 0, \"cols\": " + Limits.DIMENSION + ", \"entries\": []}").columns())
        .isEqualTo(Limits.DIMENSION);
    assertThat(read("(".repeat(Limits.NESTING) + "x" + ")".repeat(Limits.NESTING)).degree())
        .isOne();
    assertThat(read("9".repeat(Limits.DIGITS)).get(0, 0).toString()).hasSize(Limits.DIGITS);
  }

  @Test
  void expandsALargePowerExactly() {
    BigInteger middle = Formats.parsePolynomial("(x+1)^1000", Field.prime(1009)).coefficient(2);
    assertThat(middle).isEqualTo(1000 * 999 / 2 % 1009);
  }

  @Test
  void refusesDeepNesting() {
    for (String opener : List.of("[", "(", "{", "<", "Matrix(", "x^(", "\\frac{", "{\"a\":")) {
      assertRefused(opener.repeat(200_000), Limits.TOO_DEEP);
    }
    assertRefused("{\"matrix\": [[\"" + "(".repeat(200_000) + "\"]]}", Limits.TOO_DEEP);
    assertRefused("x^".repeat(200_000) + "2", "expected an integer");
    assertRefused("2^".repeat(200_000) + "2", "a tower of powers");
  }

  @Test
  void longRunsOfOneThingNeedNoStack() {
    assertThat(read("-".repeat(200_001) + "x" + "*1".repeat(200_000))).hasToString("[[-x]]");
    assertThat(read("\n".repeat(200_000) + "[x" + " \n".repeat(200_000) + "]"))
        .hasToString("[[x]]");
  }

  @Test
  void refusesTooManyRowsOrColumns() {
    int many = Limits.DIMENSION + 1;
    assertRefused("1,".repeat(many), "limit of 2000000 columns");
    assertRefused("1\n".repeat(many), "limit of 2000000 rows");
    assertRefused("[" + "1;".repeat(many) + "]", "limit of 2000000 rows");
    assertRefused("{\"matrix\": [" + "[],".repeat(many) + "[]]}", "limit of 2000000 rows");
    assertRefused("Matrix(R, " + many + ", 0, [])", "limit of 2000000 rows");
    assertRefused("{\"matrix\": {\"rows\": 0, \"cols\": 2000000000}}", "limit of 2000000 columns");
  }

  @Test
  void refusesADeclaredSizeWithTooManyEntries() {
    for (String frame :
        List.of("Matrix(R, 10000, @, [1])", "{\"rows\": 10000, \"cols\": @, \"entries\": [[1]]}")) {
      assertRefused(frame.replace("@", "10001"), "limit of 100000000 entries");
      assertRefused(frame.replace("@", "10000"), "declare");
    }
  }

  @Test
  void readsTheLengthOfALongCodeInEveryLayout() {
    int n = 65_535;
    for (String[] layout :
        new String[][] {
          {"[[", "], [", ", ", "]]"},
          {"[", "; ", ", ", "]"},
          {"", "\n", ",", "\n"},
          {"[", "]\n[", "  ", "]"},
          {"\\begin{pmatrix}", "\\\\", " & ", "\\end{pmatrix}"},
          {"{\"matrix\": [[", "], [", ", ", "]]}"}
        }) {
      PolynomialMatrix<?> tall = read(layout[0] + ("1" + layout[1]).repeat(n - 1) + 2 + layout[3]);
      assertThat(List.of(tall.rows(), tall.columns())).containsExactly(n, 1);
      assertThat(tall.get(n - 1, 0)).hasToString("2");
      assertThat(read(layout[0] + ("1" + layout[2]).repeat(n - 1) + 2 + layout[3]))
          .isEqualTo(tall.transpose());
    }
  }

  @Test
  void stopsSoonAfterADeclaredSize() {
    String entries = "1,".repeat(1000) + "1";
    for (String frame :
        List.of("Matrix(R, 2, 2, [@])", "matrix M[2][2] = @;", "MatrixAlgebra(P, 2) ! [@]")) {
      assertRefused(
          frame.replace("@", entries), "2 x 2 is not that of the entries: there are more");
    }
  }

  @Test
  void refusesHugeNumbers() {
    assertRefused("{\"field\": \"GF(" + "9".repeat(900) + ")\"}", "9...) is not a prime field");
    String digits = "9".repeat(Limits.DIGITS + 1);
    assertRefused(digits, "limit of 100000 digits");
    assertRefused("{\"matrix\": [[" + digits + "]]}", "limit of 100000 digits");
    assertRefused("(9^9999999)^9999999", "limit of 100000 digits");
    assertRefused("{\"field\": \"GF(" + "9".repeat(4000) + ")\"}", "limit of 10000 bits");
  }

  @Test
  void refusesShortTextThatStandsForTooMuch() {
    assertRefused("(x+1)^1000000", "limit on work");
    assertRefused("x^1000000,".repeat(60), "limit of 50000000 coefficients");
  }

  private static PolynomialMatrix<?> read(String text) {
    return Formats.parseMatrix(text, Field.rationals());
  }

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text), "%s", SourceText.quote(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
