package popov.oracle.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. */
final class NumberText {
  private static final int DIGITS = 3;

  private NumberText() {}

  static String of(double value) {
    return rounded(value, RoundingMode.HALF_EVEN);
  }

  /** Writes a ratio. A bound is rounded so that it stays true. */
  static String of(Ratio ratio) {
    return switch (ratio.bound()) {
      case MEASURED -> of(ratio.median());
      case AT_LEAST -> "> " + rounded(ratio.median(), RoundingMode.DOWN);
      case AT_MOST -> "< " + rounded(ratio.median(), RoundingMode.UP);
    };
  }

  static String of(Timing timing) {
    if (timing.seconds().isEmpty()) {
      return "";
    }
    return (timing.timedOut() ? "> " : "") + of(timing.median());
  }

  static String spread(Ratio ratio) {
    boolean known = ratio.bound() == Ratio.Bound.MEASURED && ratio.low() < ratio.high();
    return known ? of(ratio.low()) + " to " + of(ratio.high()) : "";
  }

  private static String rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(DIGITS, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
