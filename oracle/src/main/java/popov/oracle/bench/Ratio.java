package popov.oracle.bench;

import java.util.Locale;
import java.util.Optional;

/**
 * One time divided by another.
 *
 * @param median the ratio of the medians
 * @param low the lower quartile of the one over the upper quartile of the other
 * @param high the reverse
 */
record Ratio(double median, double low, double high, Bound bound) {
  /** What a time-out leaves of the ratio. */
  enum Bound {
    MEASURED,
    AT_LEAST,
    AT_MOST;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns the second time divided by the first. */
  Ratio inverse() {
    Bound reversed =
        switch (bound) {
          case MEASURED -> Bound.MEASURED;
          case AT_LEAST -> Bound.AT_MOST;
          case AT_MOST -> Bound.AT_LEAST;
        };
    return new Ratio(1 / median, 1 / high, 1 / low, reversed);
  }

  /** Returns the ratio, unless a time is missing or zero, or both are only bounds. */
  static Optional<Ratio> of(Timing above, Timing below) {
    if (!above.hasTime() || !below.hasTime() || (above.timedOut() && below.timedOut())) {
      return Optional.empty();
    }
    if (below.lowerQuartile() <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Ratio(
            above.median() / below.median(),
            above.lowerQuartile() / below.upperQuartile(),
            above.upperQuartile() / below.lowerQuartile(),
            above.timedOut() ? Bound.AT_LEAST : below.timedOut() ? Bound.AT_MOST : Bound.MEASURED));
  }
}
