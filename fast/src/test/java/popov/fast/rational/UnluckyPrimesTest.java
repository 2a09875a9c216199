package popov.fast.rational;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.matrix.DegreeLimit.NONE;
import static popov.fast.rational.Samples.afterIdentity;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.digits;
import static popov.fast.rational.Samples.matrix;
import static popov.fast.rational.Samples.over;
import static popov.fast.rational.Samples.poly;
import static popov.fast.rational.Samples.primes;
import static popov.fast.rational.Samples.rows;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.fast.matrix.DegreeLimit;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;
import popov.fast.run.WorkerThreads;

/** In each case the primes that divide n agree with each other on a wrong answer, or give none. */
class UnluckyPrimesTest {
  private static final ShiftVector ONE_ZERO = ShiftVector.uniform(1, 0);
  private static final ShiftVector TWO_ZEROS = ShiftVector.uniform(2, 0);

  /** A root that one prime is enough to reconstruct. */
  private static final int BASE = 1 << 10;

  private final List<String> lines = new ArrayList<>();
  private final RationalSolver solver = new RationalSolver(true, 0, Tracer.to(lines::add));

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("products")
  @interface ForEachProduct {}

  static List<BigInteger> products() {
    return List.of(primes(0, 1), primes(0, 2), primes(0, 7), primes(1, 3), primes(0, 1).pow(3));
  }

  @ForEachProduct
  void aLeadingCoefficientVanishes(BigInteger n) {
    RationalMatrix a = matrix(1, poly(1, n));
    assertThat(solver.popov(a, ONE_ZERO).entries()).containsExactly(over(n, 1, n));
    assertThat(solver.invariantFactors(a).entries()).containsExactly(over(n, 1, n));
  }

  /** Here A = X·P holds over Q for the wrong P = I, so only the proof of generation objects. */
  @Test
  void aWrongFormWithASmallQuotientDoesNotGenerate() {
    // det = n·x + 1 with entries near the cube root of n.
    BigInteger n = primes(0, 2);
    BigInteger base = ONE.shiftLeft(42);
    BigInteger[] low = n.divideAndRemainder(base);
    BigInteger[] high = low[0].divideAndRemainder(base);
    RationalMatrix a =
        matrix(
            3,
            poly(base),
            poly(-1),
            poly(),
            poly(),
            poly(base),
            poly(-1),
            poly(1, low[1]),
            poly(0, high[1]),
            poly(0, high[0]));
    assertThat(solver.determinant(a)).isEqualTo(poly(1, n));
    assertThat(solver.popov(a, ShiftVector.of(100L, 50L, 0L)).get(2, 2)).isEqualTo(over(n, 1, n));
  }

  @ForEachProduct
  void theRankDrops(BigInteger n) {
    RationalMatrix a = matrix(2, poly(1), poly(0, 1), poly(1), poly(n, 1));
    assertThat(solver.popov(a, TWO_ZEROS).entries())
        .containsExactly(poly(1), poly(), poly(), poly(1));
    assertThat(solver.kernelBasis(a, TWO_ZEROS, NONE).rows()).isZero();
    assertThat(solver.invariantFactors(a).entries()).containsExactly(poly(1), poly(1));
    assertThat(solver.determinant(a)).isEqualTo(poly(n));
    assertThat(solver.popov(matrix(1, poly(0, n)), ONE_ZERO).entries()).containsExactly(poly(0, 1));
  }

  @ForEachProduct
  void aCommonFactorAppears(BigInteger n) {
    RationalMatrix column = matrix(1, poly(0, 1), poly(n, 1));
    assertThat(solver.popov(column, ONE_ZERO).entries()).containsExactly(poly(1));
    assertThat(solver.invariantFactors(column).entries()).containsExactly(poly(1));
    assertThat(solver.kernelBasis(column, TWO_ZEROS, NONE).entries())
        .containsExactly(poly(n.negate(), -1), poly(0, 1));
    RationalMatrix diagonal = matrix(2, poly(0, 1), poly(), poly(), poly(n, 1));
    assertThat(solver.invariantFactors(diagonal).entries()).containsExactly(poly(1), poly(0, n, 1));
  }

  /** The gcd is x + 1/n over Q, and x modulo those primes: the same pattern, another answer. */
  @ForEachProduct
  void oneCommonFactorTakesThePlaceOfAnother(BigInteger n) {
    RationalPoly factor = poly(1, n);
    RationalMatrix column = matrix(1, factor.multiply(poly(0, 1)), factor.multiply(poly(n, 1)));
    assertThat(solver.popov(column, ONE_ZERO).entries()).containsExactly(over(n, 1, n));
    assertThat(solver.invariantFactors(column).entries()).containsExactly(over(n, 1, n));
  }

  /** The entries are short, and only their resultant is n. Padding changes the size of minors. */
  @ForEachProduct
  void aRootIsSharedThoughNoMinorIsLong(BigInteger n) {
    RationalPoly g = digits(n, BASE);
    RationalPoly linear = poly(-BASE, 1);
    for (int padding : new int[] {0, 1, 2, 30}) {
      assertThat(lastFactors(padding, matrix(1, linear, g))).containsExactly(poly(1));
      assertThat(lastFactors(padding, matrix(1, reversed(linear), reversed(g))))
          .containsExactly(poly(1));
      assertThat(lastFactors(padding, matrix(2, linear.multiply(linear), linear.multiply(g))))
          .containsExactly(linear);
      assertThat(lastFactors(padding, matrix(2, linear, poly(), poly(), g)))
          .containsExactly(poly(1), linear.multiply(g).over(g.numerator(g.degree())));
    }
  }

  /** A Jordan block of size 2 falls apart, since a minor of A is n. */
  @Test
  void aJordanBlockSplitsThoughTheEntriesAreShort() {
    RationalPoly g = digits(primes(0, 2), BASE);
    int size = g.degree() + 1;
    // The block B, whose determinant is ±n, in the nilpotent matrix [0 B; 0 0].
    RationalMatrix block =
        RationalMatrix.of(
            size,
            size,
            (i, j) -> poly(i == size - 1 ? g.numerator(j) : i == j ? BASE : i + 1 == j ? -1 : 0));
    RationalMatrix pencil =
        RationalMatrix.of(
            2 * size,
            2 * size,
            (i, j) ->
                i == j ? poly(0, 1) : i < size && j >= size ? block.get(i, j - size) : poly());
    List<RationalPoly> factors = solver.invariantFactors(pencil).entries();
    assertThat(factors.subList(0, size)).containsOnly(poly(1));
    assertThat(factors.subList(size, 2 * size)).containsOnly(poly(0, 0, 1));
  }

  @ForEachProduct
  void aLowRowIsASolutionOnlyModuloThem(BigInteger n) {
    DegreeLimit constants = DegreeLimit.of(0);
    RationalMatrix f = matrix(1, poly(1, 1), poly(1, n.add(ONE)));
    assertThat(solver.orderBasis(f, new int[] {2}, TWO_ZEROS, constants).rows()).isZero();
    assertThat(solver.kernelBasis(f, TWO_ZEROS, constants).rows()).isZero();
    RationalMatrix g = matrix(1, digits(n, BASE));
    List<RationalPoly> modulus = List.of(poly(-BASE, 1));
    assertThat(solver.solutionBasis(modulus, g, ONE_ZERO, constants).rows()).isZero();
    assertThat(solver.solutionBasis(modulus, g, ONE_ZERO, NONE).entries()).isEqualTo(modulus);
  }

  /** The relation is 1/n·F_0 + F_1 = 0, whose pivot moves modulo those primes. */
  @ForEachProduct
  void aLowRowHasAnotherPivot(BigInteger n) {
    RationalMatrix f = matrix(1, poly(n.negate(), n), poly(1, -1), poly(0, 0, 0, 1));
    assertThat(
            solver
                .orderBasis(f, new int[] {9}, ShiftVector.uniform(3, 0), DegreeLimit.of(0))
                .entries())
        .containsExactly(over(n, 1), poly(1), poly());
  }

  @ForEachProduct
  void anEquationVanishes(BigInteger n) {
    assertThat(solver.orderBasis(matrix(1, poly(n, 1)), new int[] {2}, ONE_ZERO, NONE).entries())
        .containsExactly(poly(0, 0, 1));
    assertThat(
            solver.solutionBasis(List.of(poly(1, 1)), matrix(1, poly(n)), ONE_ZERO, NONE).entries())
        .containsExactly(poly(1, 1));
  }

  @ForEachProduct
  void aModulusLosesItsDegree(BigInteger n) {
    for (RationalPoly modulus : List.of(poly(1, n), over(n, 1, n))) {
      assertThat(
              solver.solutionBasis(List.of(modulus), matrix(1, poly(1)), ONE_ZERO, NONE).entries())
          .containsExactly(over(n, 1, n));
    }
  }

  @ForEachProduct
  void theyDivideADenominator(BigInteger n) {
    RationalMatrix a = matrix(2, poly(0, 1), over(n, 1), over(n, 2), poly(0, 1));
    assertThat(rows(solver.popov(a, TWO_ZEROS))).isEqualTo(rows(a));
    RationalPoly determinant = over(n.pow(2), -2, 0, n.pow(2));
    assertThat(solver.determinant(a)).isEqualTo(determinant);
    assertThat(solver.invariantFactors(a).entries()).containsExactly(poly(1), determinant);
    assertThat(solver.product(matrix(2, poly(n), over(3, 1)), a).entries())
        .containsExactly(over(n.multiply(big(3)), 2, n.pow(2).multiply(big(3))), over(3, 3, 1));
    assertThat(solver.kernelBasis(matrix(1, over(n, 1), poly(1)), TWO_ZEROS, NONE).entries())
        .containsExactly(poly(n.negate()), poly(1));
  }

  @ForEachProduct
  void aDivisorIsSingularOrDividesByAccident(BigInteger n) {
    assertThat(
            solver.leftQuotient(matrix(1, poly(0, 1)), matrix(1, poly(n))).orElseThrow().entries())
        .containsExactly(over(n, 0, 1));
    assertThat(solver.leftQuotient(matrix(1, poly(n, 1)), matrix(1, poly(0, 1)))).isEmpty();
  }

  @ForEachProduct
  void aCoefficientLooksSmall(BigInteger n) {
    RationalMatrix a = matrix(1, poly(n.add(ONE), n, 1));
    assertThat(rows(solver.popov(a, ONE_ZERO))).isEqualTo(rows(a));
    assertThat(rows(WorkerThreads.using(2, () -> solver.product(a, matrix(1, poly(1))))))
        .isEqualTo(rows(a));
  }

  @Test
  void aSmallAnswerTakesOnePrime() {
    solver.popov(matrix(2, poly(1, 2), poly(3), poly(4), poly(5, 6)), TWO_ZEROS);
    assertThat(lines)
        .startsWith("first modulo 9223372036854775783")
        .anyMatch(line -> line.contains("pivot degrees [1, 1]"))
        .last()
        .asString()
        .startsWith("proved over Q: 1 of 1 primes agree");
  }

  @Test
  void aSmallAnswerStopsAtTheSizeOfTheInputAndNotOfItsMinors() {
    BigInteger large = big(3).pow(400);
    RationalMatrix a =
        RationalMatrix.of(6, 6, (i, j) -> i == j ? poly(0, large) : poly(i < j ? large : big(0)));
    assertThat(solver.popov(a, ShiftVector.uniform(6, 0)).get(0, 0)).isEqualTo(poly(0, 1));
    assertThat(lines).last().asString().startsWith("proved over Q: 11 of 11 primes agree");
  }

  private List<RationalPoly> lastFactors(int padding, RationalMatrix a) {
    List<RationalPoly> factors = solver.invariantFactors(afterIdentity(padding, a)).entries();
    return factors.subList(padding, factors.size());
  }

  private static RationalPoly reversed(RationalPoly f) {
    BigInteger[] coefficients = new BigInteger[f.degree() + 1];
    Arrays.setAll(coefficients, k -> f.numerator(f.degree() - k));
    return poly(coefficients);
  }
}
