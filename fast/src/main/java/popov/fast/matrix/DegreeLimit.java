package popov.fast.matrix;

import java.util.OptionalLong;

/** The largest shifted degree of the rows that are wanted, if not all of them are. */
public record DegreeLimit(OptionalLong degree) {
  /** The limit that admits every row, even one whose shifted degree passes 2^63. */
  public static final DegreeLimit NONE = new DegreeLimit(OptionalLong.empty());

  /** Returns the limit that admits shifted degrees up to this one. */
  public static DegreeLimit of(long degree) {
    return new DegreeLimit(OptionalLong.of(degree));
  }

  /** Tells whether a row is wanted, given the weight and the degree of its pivot. */
  public boolean admits(long weight, int pivotDegree) {
    // Where the difference overflows, it is still right as an unsigned number.
    return degree.isEmpty()
        || (weight <= degree.getAsLong()
            && Long.compareUnsigned(degree.getAsLong() - weight, pivotDegree) >= 0);
  }

  /** Returns how many coefficients a wanted row can have, or the largest int if that is less. */
  public int coefficients(ShiftVector shift) {
    long count = 0;
    for (int j = 0; j < shift.size(); j++) {
      if (admits(shift.get(j), Integer.MAX_VALUE)) {
        return Integer.MAX_VALUE;
      }
      count += admits(shift.get(j), 0) ? degree.getAsLong() - shift.get(j) + 1 : 0;
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  /** Returns the wanted rows of a matrix without zero rows. */
  public PolyMatrix rowsOf(PolyMatrix basis, ShiftVector shift) {
    if (degree.isEmpty()) {
      return basis;
    }
    int[] pivots = shift.pivots(basis);
    return basis.selectRows(
        Indices.where(
            pivots.length, i -> admits(shift.get(pivots[i]), basis.get(i, pivots[i]).degree())));
  }
}
