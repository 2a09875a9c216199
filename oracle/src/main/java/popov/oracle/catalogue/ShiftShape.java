package popov.oracle.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;

/** The patterns of shifts. Below, σ bounds the sum of the pivot degrees. */
public enum ShiftShape implements Trait {
  ZERO("The zero shift: every comparison between entries of one degree is a tie."),
  UNIFORM("One nonzero value throughout, which must change nothing."),
  SMALL("Values of the size of the degrees: the shift ignored, negated, or on the wrong side."),
  TIES("Few distinct values: the leftmost entry taken as pivot, or an unstable sort."),
  INCREASING("Small increasing steps: a sorted shift takes a path of its own."),
  DECREASING("Small decreasing steps: a sorting permutation that is not undone."),
  NEGATIVE("Negative values: -1 taken as the shifted degree of zero, or unsigned arithmetic."),
  HERMITE("Increasing gaps above the degree of any minor: the lower Hermite form."),
  REVERSE_HERMITE("The mirror image of shift-hermite, which can be far slower or wrong."),
  BLOCK("Two values far apart: an off-diagonal block is left unreduced."),
  ONE_OUTLIER("One value far from the rest: one pivot takes all the degree, or none."),
  SPREAD("Values all over the range that matters: degree bounds that assume a balanced shift."),
  STAIRCASE(
      "Shuffled gaps just under sigma. From 6 entries on, the amplitude exceeds 4 sigma after"
          + " gaps are capped, so divide and conquer on the shift must recurse."),
  CLUSTERS("Groups of near ties, far apart: gaps capped too low, or a split inside a group."),
  PAST_32_BITS("Values around multiples of 2^31: a shift, or shift + degree, held in 32 bits."),
  HUGE("Values up to 10^13: time or memory that grows with the shift."),
  FULL_WIDTH(
      "Values past 2^53, up to the ends of a signed 64-bit word: a JSON parser rounds them, or"
          + " shift + degree or a difference overflows.");

  private static final List<List<Long>> PAST_32_BITS_CENTRES =
      List.of(List.of(1L << 31), List.of(0L, 1L << 32), List.of(1L << 31, -(1L << 31)));
  private static final List<List<Long>> FULL_WIDTH_CENTRES =
      List.of(
          List.of(Long.MAX_VALUE, Long.MIN_VALUE),
          List.of(Long.MAX_VALUE, -(1L << 55)),
          List.of(Long.MAX_VALUE),
          List.of(1L << 62, Long.MIN_VALUE));

  private final String note;

  ShiftShape(String note) {
    this.note = note;
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "shift-";
  }

  @Override
  public String tag() {
    return this == FULL_WIDTH ? "shift-64-bit" : Trait.super.tag();
  }

  /** Draws a shift for a problem with this typical degree and this σ. */
  public List<Long> draw(Rng rng, int size, int degree, long sigma) {
    int near = degree + 1;
    long far = sigma + 1;
    long sign = rng.oneIn(2) ? 1 : -1;
    int place = rng.between(0, Math.max(0, size - 1));
    return switch (this) {
      case ZERO -> Lists.of(size, i -> 0L);
      case UNIFORM -> Lists.of(size, i -> sign * (far + place));
      case SMALL -> Lists.of(size, i -> rng.below(near + 1));
      case TIES -> Lists.of(size, i -> rng.below(2));
      case INCREASING -> steps(size, () -> 1 + rng.below(2));
      case DECREASING -> reversed(steps(size, () -> 1 + rng.below(2)));
      case NEGATIVE -> Lists.of(size, i -> -1 - rng.below(2L * near + 1));
      case HERMITE -> steps(size, () -> far);
      case REVERSE_HERMITE -> reversed(steps(size, () -> far));
      case BLOCK -> Lists.of(size, i -> i < size / 2 ? 0 : sign * (far / 2 + near));
      case ONE_OUTLIER -> Lists.of(size, i -> i == place ? sign * 3 * far : rng.below(2));
      case SPREAD -> Lists.of(size, i -> rng.below(2 * far + 1) - far);
      case STAIRCASE -> rng.shuffled(steps(size, () -> sigma - rng.below(sigma / 6 + 1)));
      case CLUSTERS ->
          rng.shuffled(steps(size, () -> rng.oneIn(3) ? rng.below(2) : far + rng.below(far)));
      case PAST_32_BITS -> around(rng, size, near, rng.pick(PAST_32_BITS_CENTRES));
      case HUGE -> Lists.of(size, i -> rng.below(10_000_000_000_001L));
      case FULL_WIDTH -> around(rng, size, near, rng.pick(FULL_WIDTH_CENTRES));
    };
  }

  private static List<Long> steps(int size, LongSupplier gap) {
    List<Long> shift = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      shift.add(i == 0 ? 0 : shift.get(i - 1) + gap.getAsLong());
    }
    return shift;
  }

  private static List<Long> reversed(List<Long> shift) {
    return Lists.of(shift.size(), i -> shift.get(shift.size() - 1 - i));
  }

  /** Values near the centres, so that small differences and vast ones both decide pivots. */
  private static List<Long> around(Rng rng, int size, int radius, List<Long> centres) {
    List<Integer> order = rng.permutation(size);
    return Lists.of(
        size,
        i -> {
          long centre = centres.get(order.get(i) % centres.size());
          long offset = rng.between(-radius, radius);
          boolean overflows = centre != 0 && (centre + offset < 0) != (centre < 0);
          return overflows ? centre - offset : centre + offset;
        });
  }
}
