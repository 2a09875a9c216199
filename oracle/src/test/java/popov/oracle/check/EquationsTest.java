package popov.oracle.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Engine;
import popov.oracle.Problem;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Merging equations and measuring their image in parts give what the definitions give. */
class EquationsTest {
  private static final Field<BigInteger> GF101 = Field.prime(101);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7 | x, 2*x^3, x+1, 3*(x+1)^2, 5 | [[0, 1], [2, 3], [4]]
          7 | x^2+1, x, (x^2+1)^2         | [[0, 2], [1]]
          7 | x^2+x, x+2, x+1             | [[0, 1, 2]]
          2 | x^2+1, x+1                  | [[0, 1]]
          2 | x^3+x^2, x, x+1             | [[0, 1, 2]]
          2 | x^2+1, x^4, x               | [[0], [1, 2]]
          """)
  void moduliOfDifferentGroupsAreCoprime(int p, String moduli, String groups) {
    assertThat(CoprimeGroups.of(new Typed<>(Field.prime(p)).row(moduli))).hasToString(groups);
  }

  @ParameterizedTest
  @ValueSource(ints = {Equations.MERGED_MODULI - 1, Equations.MERGED_MODULI, 45})
  void theFailingEquationIsFoundAmongMany(int points) {
    Draws<BigInteger> draws = new Draws<>(GF101, new Random(points));
    List<Polynomial<BigInteger>> moduli = new ArrayList<>();
    for (int a = 0; a < points; a++) {
      Polynomial<BigInteger> linear = Polynomial.of(GF101, a, 1);
      moduli.add(linear.scale(GF101.of(3)));
      if (a % 4 == 0) {
        moduli.add(linear.multiply(linear));
      }
    }
    int n = moduli.size();
    var f = PolynomialMatrix.of(GF101, 3, n, (i, j) -> draws.polynomial(1));
    var problem = Problem.solutionBasis(f, moduli, Problem.zeroShift(3));
    var basis = Engine.reference().solve(problem).matrix().orElseThrow();
    assertThat(Checker.exact().check(problem, Answer.ofMatrix(basis)).accepted()).isTrue();
    for (int wrong = 0; wrong < n; wrong += 3) {
      int column = wrong;
      var other =
          PolynomialMatrix.of(
              GF101, 3, n, (i, j) -> j == column ? draws.polynomial(1) : f.get(i, j));
      var residuals = basis.multiply(other).transpose().row(column);
      int row =
          residuals.stream()
              .map(r -> r.remainder(moduli.get(column)).isZero())
              .toList()
              .indexOf(false);
      assertThat(new Equations<>(other, moduli).firstFailure(basis))
          .isEqualTo(row < 0 ? Optional.empty() : Optional.of(new OutsideRow(row, column)));
    }
  }

  @Test
  void theImageHasTheDegreeOfTheSolutionBasis() {
    Random random = new Random(1);
    var field = Field.prime(3);
    Draws<BigInteger> draws = new Draws<>(field, random);
    var bases = new Typed<>(field).row("x, x+1, x^2+1, x^2+x");
    for (int trial = 0; trial < 300; trial++) {
      int m = 1 + random.nextInt(3);
      int n = 1 + random.nextInt(4);
      int kinds = 1 + trial % bases.size();
      List<Polynomial<BigInteger>> moduli = new ArrayList<>();
      while (moduli.size() < n) {
        moduli.add(power(bases.get(random.nextInt(kinds)), random.nextInt(kinds == 1 ? 20 : 4)));
      }
      var f =
          PolynomialMatrix.of(
              field,
              m,
              n,
              (i, j) ->
                  draws
                      .polynomial(random.nextInt(4) - 1)
                      .multiply(power(bases.get(0), random.nextInt(4))));
      var problem = Problem.solutionBasis(f, moduli, Problem.zeroShift(m));
      List<Integer> degrees = Engine.reference().solve(problem).pivotDegrees().orElseThrow();
      assertThat(new Equations<>(f, moduli).imageDimension())
          .as("%s", problem)
          .isEqualTo(degrees.stream().mapToLong(degree -> degree).sum());
    }
  }

  @Test
  void aLowPrecisionKeepsTheModuliBelowIt() {
    var typed = new Typed<>(GF101);
    assertThat(ImageDimension.of(typed.matrix("x^2, 0; 0, 1"), typed.row("x, x^20"))).isEqualTo(20);
  }

  private static <E> Polynomial<E> power(Polynomial<E> base, int exponent) {
    return exponent == 0 ? Polynomial.one(base.field()) : power(base, exponent - 1).multiply(base);
  }
}
