package popov.fast.rational;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.primes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegersTest {
  private final Random random = new Random(1);

  @Test
  void gcdAgreesWithTheLibraryAcrossEveryThreshold() {
    for (int bits : new int[] {0, 1, 30, 62, 63, 64, 65, 130, 510, 600, 3000}) {
      for (int shared : new int[] {1, 40, 64, 700}) {
        BigInteger common = new BigInteger(shared, random).setBit(0);
        BigInteger a = new BigInteger(bits, random).multiply(common);
        BigInteger b = new BigInteger(bits + random.nextInt(80), random).multiply(common);
        assertThat(IntegerGcd.gcd(a, b.negate())).isEqualTo(a.gcd(b));
        assertThat(IntegerGcd.gcd(b, a.negate())).isEqualTo(a.gcd(b));
      }
    }
    assertThat(IntegerGcd.lcm(big(4), big(6))).isEqualTo(12);
    assertThat(IntegerGcd.lcm(big(6), big(6))).isEqualTo(6);
  }

  @Test
  void gcdSurvivesExtremeQuotients() {
    for (int largest : new int[] {0, 20, 33, 200}) {
      BigInteger a = big(7);
      BigInteger b = ZERO;
      while (a.bitLength() < 2500) {
        BigInteger next = new BigInteger(random.nextInt(largest + 1), random).add(ONE);
        BigInteger previous = a;
        a = a.multiply(next).add(b);
        b = previous;
      }
      assertThat(IntegerGcd.gcd(a, b)).isEqualTo(7);
    }
  }

  @Test
  void findsAFractionHoweverItsBitsAreShared() {
    for (int count : new int[] {1, 2, 5, 40}) {
      BigInteger modulus = primes(0, count);
      int bits = modulus.bitLength() - 36;
      for (int share = 0; share <= 8; share++) {
        BigInteger n = new BigInteger(bits * share / 8, random).add(ONE);
        BigInteger d = new BigInteger(bits - bits * share / 8, random).add(ONE);
        BigInteger residue = n.multiply(d.modInverse(modulus)).mod(modulus);
        assertThat(IntegerGcd.denominator(residue, modulus, 32)).contains(d.divide(d.gcd(n)));
        assertThat(IntegerGcd.denominator(residue.negate(), modulus, 32))
            .contains(d.divide(d.gcd(n)));
      }
      assertThat(IntegerGcd.denominator(ZERO, modulus, 32)).contains(ONE);
      assertThat(IntegerGcd.denominator(new BigInteger(bits + 35, random), modulus, 32)).isEmpty();
    }
  }

  @Test
  void primesAreConsecutiveFromTheTop() {
    assertThat(primes(0, 1)).isEqualTo(TWO.pow(63).subtract(big(25)));
    for (int i = 0; i < 3; i++) {
      assertThat(primes(i + 1, i + 2).nextProbablePrime()).isEqualTo(primes(i, i + 1));
    }
  }

  @Test
  void primalityIsNotFooledByStrongPseudoprimes() {
    for (long n = 39; n < 700; n += 2) {
      assertThat(Primes.isPrime(n)).isEqualTo(big(n).isProbablePrime(50));
    }
    assertThat(Primes.isPrime(3_215_031_751L)).isFalse();
    // This one passes to every base but the last.
    assertThat(Primes.isPrime(3_825_123_056_546_413_051L)).isFalse();
  }

  @Test
  void remaindersGiveTheCenteredMultiple() {
    for (int count : new int[] {1, 2, 3, 6, 17}) {
      long[] primes =
          IntStream.range(0, count).mapToLong(i -> primes(i, i + 1).longValue()).toArray();
      ChineseRemainders remainders = new ChineseRemainders(primes);
      BigInteger modulus = primes(0, count);
      BigInteger half = modulus.shiftRight(1);
      assertThat(remainders.modulus()).isEqualTo(modulus);
      for (BigInteger c :
          List.of(ZERO, big(-5), half, half.negate(), new BigInteger(2000, random))) {
        long[] residues = Arrays.stream(primes).map(p -> c.mod(big(p)).longValue()).toArray();
        for (BigInteger factor : List.of(ONE, new BigInteger(300, random))) {
          assertThat(remainders.times(factor).from(residues))
              .isEqualTo(c.multiply(factor).add(half).mod(modulus).subtract(half));
        }
      }
    }
  }
}
