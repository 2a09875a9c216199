package popov.fast.rational;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.poly;
import static popov.fast.rational.Samples.random;
import static popov.fast.rational.Samples.times;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The floating-point bounds, against exact minors and known roots. */
class MinorBoundsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 30, 70, 1500})
  void noMinorExceedsThem(int bits) {
    Random random = new Random(bits);
    for (int trial = 0; trial < 20; trial++) {
      RationalMatrix lowRank =
          times(
              random(random, 3, 1 + trial % 3, 0, bits), random(random, 1 + trial % 3, 4, 1, bits));
      RationalMatrix noise = random(random, 3, 4, trial % 2, 1 + trial % 5);
      RationalMatrix a = RationalMatrix.of(3, 4, (i, j) -> lowRank.get(i, j).add(noise.get(i, j)));
      for (int log : new int[] {0, 3}) {
        Radius radius = Radius.atLeast(log);
        long orthogonal = OrthogonalBound.bits(a, radius);
        for (int k = 1; k <= 3; k++) {
          long largest = Math.max(largestMinor(a, k, 1 << log), largestMinor(a, k, -(1 << log)));
          assertThat(new MinorBounds(a, radius).bits(k)).isGreaterThanOrEqualTo(largest);
          assertThat(new MinorBounds(a.transpose(), radius).bits(k, 0))
              .isGreaterThanOrEqualTo(largest);
          assertThat(orthogonal).isGreaterThanOrEqualTo(largest);
        }
      }
    }
  }

  /** Sylvester's matrix of order 16 has the determinant 2^32, which is Hadamard's bound. */
  @Test
  void theyAreTightForOrthogonalRows() {
    RationalMatrix a =
        RationalMatrix.of(16, 16, (i, j) -> poly(0, Integer.bitCount(i & j) % 2 == 0 ? 1 : -1));
    assertThat(new MinorBounds(a).bits(16)).isEqualTo(33);
    assertThat(new MinorBounds(a, new Radius(4)).bits(16)).isEqualTo(33 + 8);
    assertThat(OrthogonalBound.bits(a, Radius.ONE)).isEqualTo(33);
  }

  @Test
  void dependentRowsCostLittle() {
    Random random = new Random(1);
    RationalMatrix a = times(random(random, 20, 1, 0, 8), random(random, 1, 20, 3, 8));
    assertThat(new MinorBounds(a).bits(20)).isGreaterThan(300);
    assertThat(new MinorBounds(a).bits(20, 0)).isLessThan(40);
  }

  @Test
  void aRadiusPassesEveryRootByOne() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      RationalPoly f = poly(1);
      double largest = 0;
      for (int i = 0; i <= trial % 12; i++) {
        int leading = 1 + random.nextInt(9);
        int constant = random.nextInt(1 << (1 + trial % 20)) * (random.nextBoolean() ? 1 : -1);
        double size = Math.abs((double) constant / leading);
        f = f.multiply(i % 2 == 0 ? poly(constant, leading) : poly(constant, 0, leading));
        largest = Math.max(largest, i % 2 == 0 ? size : Math.sqrt(size));
      }
      assertThat(size(RootRadius.beyondRoots(f, 0))).isGreaterThanOrEqualTo(largest + 1);
      assertThat(size(RootRadius.beyondRoots(f, 1 << 20)))
          .isBetween(largest + 1, 1.2 * (largest + 1));
    }
    assertThat(RootRadius.beyondRoots(poly(0, 0, 5), 100)).isEqualTo(Radius.ONE);
  }

  /** The roots are 99, 100 and 101, and the entry is 7 + 3·(x − 100). */
  @Test
  void aDiscMovesToTheRoots() {
    RationalMatrix a = RationalMatrix.column(List.of(poly(-293, 3)));
    RootDisc disc = RootDisc.around(List.of(poly(-100, 1), poly(9999, -200, 1)), a);
    assertThat(disc.center()).isEqualTo(100);
    assertThat(size(disc.radius())).isBetween(2.0, 2.4);
    assertThat(disc.minors(a).bits(1)).isEqualTo(4);
    assertThat(poly(1, 2, 3, 4).translate(big(-2))).isEqualTo(poly(-23, 38, -21, 4));
  }

  @Test
  void idleEntriesLeaveTheDeterminantAsItIs() {
    Random random = new Random(3);
    int changed = 0;
    for (int trial = 0; trial < 200; trial++) {
      RationalMatrix a =
          RationalMatrix.of(5, 5, (i, j) -> random.nextBoolean() ? random(random, 0, 9) : poly());
      RationalMatrix cleared = IdleEntries.cleared(a);
      assertThat(minor(cleared, 0b11111, 0b11111, 0)).isEqualTo(minor(a, 0b11111, 0b11111, 0));
      changed += cleared.size() < a.size() ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(50);
    List<Integer> order = List.of(3, 0, 4, 1, 2);
    RationalMatrix triangular =
        RationalMatrix.of(5, 5, (i, j) -> order.get(i) <= 4 - j ? poly(1, 2) : poly());
    assertThat(IdleEntries.cleared(triangular).size()).isEqualTo(5 * 2);
  }

  private static double size(Radius radius) {
    return Math.pow(2, (double) radius.eighths() / 8);
  }

  /** Returns the least b for which no k×k minor exceeds 2^b at this point. */
  private static long largestMinor(RationalMatrix a, int k, int point) {
    BigInteger largest = ONE;
    for (int rows : subsets(a.rows(), k)) {
      for (int columns : subsets(a.columns(), k)) {
        largest = largest.max(minor(a, rows, columns, point).abs());
      }
    }
    return CoefficientBound.log2(largest);
  }

  private static int[] subsets(int size, int k) {
    return IntStream.range(0, 1 << size).filter(set -> Integer.bitCount(set) == k).toArray();
  }

  /** Expands along the first row. The rows and the columns are sets of bits. */
  private static BigInteger minor(RationalMatrix a, int rows, int columns, int point) {
    BigInteger sum = rows == 0 ? ONE : BigInteger.ZERO;
    int sign = 1;
    for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
      RationalPoly entry =
          a.get(Integer.numberOfTrailingZeros(rows), Integer.numberOfTrailingZeros(rest));
      BigInteger cofactor =
          minor(a, rows & (rows - 1), columns ^ Integer.lowestOneBit(rest), point);
      for (int k = 0; k <= entry.degree(); k++) {
        sum =
            sum.add(
                entry
                    .numerator(k)
                    .multiply(big(point).pow(k))
                    .multiply(cofactor)
                    .multiply(big(sign)));
      }
    }
    return sum;
  }
}
