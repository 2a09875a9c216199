package popov.oracle.field;

import java.math.BigInteger;
import java.util.List;
import popov.oracle.random.Rng;

/** The integers at which machine words overflow. */
final class WordBoundaries {
  private static final List<Integer> WIDTHS = List.of(16, 31, 32, 53, 63, 64);

  private WordBoundaries() {}

  /** Draws an integer within 1 of such a power of 2. */
  static BigInteger draw(Rng rng) {
    return BigInteger.ONE.shiftLeft(rng.pick(WIDTHS)).add(BigInteger.valueOf(rng.between(-1, 1)));
  }
}
