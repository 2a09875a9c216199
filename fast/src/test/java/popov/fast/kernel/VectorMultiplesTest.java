package popov.fast.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every loop, whichever this processor would choose, where rounding is nearest to failing. */
class VectorMultiplesTest {
  private static final int LENGTH = 32;
  private static final long[] MODULI = {
    2,
    3,
    65537,
    (1L << 24) - 3,
    (1L << 24) + 43,
    (1L << 32) - 5,
    (1L << 32) + 15,
    NttPrime.LIMIT - 1,
    NttPrime.LIMIT + 1,
    (1L << 60) - 93,
    Long.MAX_VALUE - (1L << 17) + 2,
    Long.MAX_VALUE - (1L << 17),
    Long.MAX_VALUE - 24
  };

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isExactAtBothEndsAndTheMiddleOfTheRemainders(boolean multipliesLongs) {
    assertThat(KernelChoice.vectorized()).isPresent();
    VectorMultiples multiples = new VectorMultiples(multipliesLongs);
    for (long p : MODULI) {
      long[] source = extremes(p);
      for (long c : extremes(p)) {
        for (long wanted : new long[] {0, 1, p / 2, (p / 2 + 1) % p, p - 1}) {
          long[] target = Arrays.stream(source).map(x -> minusProduct(wanted, c, x, p)).toArray();
          multiples.add(target, 0, source, 0, LENGTH, c, new WordModulus(p));
          assertThat(target).as("c = %d modulo %d", c, p).containsOnly(wanted);
        }
      }
    }
  }

  @Test
  void aCombinationIsExactForTheLargestLimbsAndAnyLength() {
    Kernels kernels = KernelChoice.vectorized().orElseThrow();
    for (long p : MODULI) {
      long[] source = extremes(p);
      long[][] sources = new long[Kernels.MAX_SOURCES][];
      Arrays.fill(sources, source);
      long largestLimbs = 0x3FFF_7FFF_7FFF_7FFFL % p;
      for (long c :
          LongStream.concat(Arrays.stream(extremes(p)), LongStream.of(largestLimbs)).toArray()) {
        long[] factors = new long[sources.length];
        Arrays.fill(factors, c);
        int count = c % 2 == 0 ? 3 : sources.length;
        long total = minusProduct(0, p - c, count, p);
        for (long wanted : new long[] {0, p / 2, (p / 2 + 1) % p, p - 1}) {
          long[] target =
              Arrays.stream(source, 0, LENGTH - 1)
                  .map(x -> minusProduct(wanted, total, x, p))
                  .toArray();
          kernels.addCombination(
              target, 0, sources, LENGTH - 1, factors, count, new WordModulus(p));
          assertThat(target).as("c = %d modulo %d", c, p).containsOnly(wanted);
        }
      }
    }
  }

  private long[] extremes(long p) {
    long cut = (p - 1) >>> 18 << 18;
    long word = (p - 1) >>> 32 << 32;
    LongStream edges =
        LongStream.of(
            0,
            1,
            p - 1,
            p - 2,
            p / 2,
            p / 2 + 1,
            word,
            word - 1,
            cut - (1 << 17),
            cut - (1 << 17) - 1);
    return LongStream.concat(edges, random.longs(LENGTH, 0, p))
        .map(x -> Math.floorMod(x, p))
        .limit(LENGTH)
        .toArray();
  }

  private static long minusProduct(long a, long c, long x, long p) {
    BigInteger product = BigInteger.valueOf(c).multiply(BigInteger.valueOf(x));
    return BigInteger.valueOf(a).subtract(product).mod(BigInteger.valueOf(p)).longValueExact();
  }
}
