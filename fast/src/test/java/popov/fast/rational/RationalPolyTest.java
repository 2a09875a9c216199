package popov.fast.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.over;
import static popov.fast.rational.Samples.poly;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalPolyTest {
  private final Random random = new Random(1);

  @Test
  void hasOneRepresentationForEachValue() {
    RationalPoly f = RationalPoly.of(new BigInteger[] {big(6), big(-4), big(0)}, big(-8));
    assertThat(f).hasToString("[-3, 2]/4").isEqualTo(over(4, -3, 2));
    assertThat(f).hasSameHashCodeAs(over(4, -3, 2)).doesNotHaveSameHashCodeAs(over(4, 3, 2));
    assertThat(f).isNotEqualTo(over(5, -3, 2)).isNotEqualTo(over(4, 3, 2));
    assertThat(over(7, 0, 0)).hasToString("[]/1");
    assertThat(Stream.of(-1, 0, 1, 2).map(f::numerator))
        .containsExactly(big(0), big(-3), big(2), big(0));
  }

  @Test
  void addsAndMultiplies() {
    assertThat(over(6, 1, 1).add(over(4, 2, 0, 1))).isEqualTo(over(12, 8, 2, 3));
    assertThat(over(6, 1, 1).add(over(6, 1, 1).negate())).isEqualTo(poly());
    assertThat(over(2, 1, 1).multiply(over(3, -2, 2))).isEqualTo(over(3, -1, 0, 1));
    assertThat(poly().multiply(poly())).isEqualTo(poly());
  }

  @Test
  void longProductsAgreeWithShortOnes() {
    RationalPoly a = draw(40);
    RationalPoly b = draw(20);
    RationalPoly c = draw(20);
    assertThat(a.multiply(b.multiply(c))).isEqualTo(a.multiply(b).multiply(c));
  }

  @Test
  void dividesWithARemainder() {
    for (int length = 0; length < 5; length++) {
      RationalPoly quotient = draw(length);
      RationalPoly divisor = draw(4);
      assertThat(quotient.multiply(divisor).add(draw(3)).quotient(divisor)).isEqualTo(quotient);
    }
    assertThat(poly(0, 0, 0, 1).quotient(poly(1, -2))).isEqualTo(over(-8, 1, 2, 4));
  }

  private RationalPoly draw(int length) {
    return over(
        1 + random.nextInt(1000),
        Stream.generate(random::nextLong).limit(length).toArray(Number[]::new));
  }
}
