package popov.fast.rational;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.diagonal;
import static popov.fast.rational.Samples.matrix;
import static popov.fast.rational.Samples.poly;
import static popov.fast.rational.Samples.primes;
import static popov.fast.rational.Samples.random;
import static popov.fast.rational.Samples.times;
import static popov.fast.rational.Samples.unimodular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact arithmetic under the proofs, on both sides of each choice of method. */
class ExactArithmeticTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0, 3", "2, 300", "60, 8", "200, 100"})
  void bothProductsAgree(int degree, int bits) {
    RationalMatrix a = random(random, 2, 3, degree, bits);
    RationalMatrix b =
        RationalMatrix.of(3, 3, (i, j) -> i == j ? poly() : random(random, degree + i, bits));
    for (IntUnaryOperator order : List.of(IntegerProduct.WHOLE, j -> j * (degree + 1))) {
      List<RationalPoly> expected = new ArrayList<>();
      for (int at = 0; at < 6; at++) {
        RationalPoly sum = poly();
        for (int k = 0; k < 3; k++) {
          sum = sum.add(a.get(at / 3, k).multiply(b.get(k, at % 3)));
        }
        expected.add(sum.truncate(order.applyAsInt(at % 3)));
      }
      assertThat(IntegerProduct.termByTerm(a, b, order).entries()).isEqualTo(expected);
      assertThat(RationalSolver.SILENT.solve(IntegerProduct.task(a, b, order)).get(0).entries())
          .isEqualTo(expected);
      assertThat(IntegerProduct.of(a, b, order).entries()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 40", "15, 40", "16, 16", "40, 15", "40, 40"})
  void divisionIsExact(int divisorDegree, int quotientDegree) {
    RationalPoly divisor = random(random, divisorDegree, 8);
    RationalPoly multiple = divisor.multiply(random(random, quotientDegree, 80));
    RationalPoly scaled = divisor.multiply(poly(-6)).over(big(35));
    assertThat(ExactDivision.dividesAll(scaled, List.of(multiple, poly(), divisor))).isTrue();
    for (RationalPoly error : List.of(poly(1), poly(primes(0, 5)), poly(0, 0, 1))) {
      assertThat(ExactDivision.dividesAll(scaled, List.of(divisor, multiple.add(error)))).isFalse();
    }
    assertThat(ExactDivision.dividesAll(divisor, List.of(poly(3)))).isFalse();
  }

  @Test
  void borderedMinorsAcceptTheTrueFactorsAlone() {
    RationalPoly f = poly(1, 3);
    RationalPoly g = poly(-2, 0, 1);
    RationalMatrix smith = diagonal(List.of(f, f.multiply(g), f.multiply(g).multiply(f)));
    RationalMatrix a = times(times(unimodular(random, 3, 2), smith), unimodular(random, 3, 2));
    RationalPoly monic = f.over(big(3));
    assertThat(IntStream.rangeClosed(1, 3)).allMatch(k -> isProved(a, k, monic, g, monic));
    assertThat(isProved(a, 1, monic.multiply(g), poly(1), monic)).isFalse();
    assertThat(isProved(a, 2, monic, g.multiply(monic), poly(1))).isFalse();
    assertThat(isProved(a, 3, monic, g, g)).isFalse();
  }

  /** Modulo the candidate's prime every corner is a multiple of x, and tells nothing there. */
  @Test
  void borderedMinorsNeedACornerOfLeastValuation() {
    RationalMatrix a = diagonal(List.of(poly(0, 1), poly(0, 1)));
    assertThat(isProved(a, 2, poly(1), poly(0, 0, 1))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"10, 3", "64, 5", "700, 70", "40000, 300", "70000, 520"})
  void theRemainderTreeAgreesWithDivision(int bits, int count) {
    BigInteger ones = ONE.shiftLeft(bits).subtract(ONE);
    List<RationalMatrix> matrices =
        List.of(
            matrix(2, random(random, 1, bits), poly()),
            matrix(1, poly(ones, ones.negate(), ones.add(ONE), Long.MIN_VALUE, primes(7, 9))),
            random(random, 2, 1, 2, 3 * bits));
    List<Integer> seen = new ArrayList<>();
    IntegerRemainderTree.forEach(
        matrices,
        7,
        7 + count,
        (images, index) -> {
          seen.add(index);
          assertThat(images)
              .isEqualTo(matrices.stream().map(a -> a.in(Primes.field(index))).toList());
        });
    assertThat(seen).isEqualTo(IntStream.range(7, 7 + count).boxed().toList());
  }

  private static boolean isProved(RationalMatrix a, int k, RationalPoly... ratios) {
    LiftCandidate candidate =
        new LiftCandidate(List.of(matrix(1, ratios)), List.of(), Primes.field(0), 62);
    return new BorderedMinors(a, candidate, k).proveDivisibility();
  }
}
