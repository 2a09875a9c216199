package popov.fast.paper;

import java.util.Arrays;
import popov.fast.matrix.Indices;
import popov.fast.matrix.ShiftVector;

/**
 * Where Algorithm 2 cuts its unknowns. Each set of unknowns is listed in its original order, which
 * the tie-break between pivots depends on.
 */
final class Splitting {
  private Splitting() {}

  /** Partition: the unknowns in the first ⌈ℓ/2⌉ of the ℓ intervals of length α that cover s. */
  static int[] lowerHalf(ShiftVector shift, long alpha) {
    long intervals = 1 + shift.amplitude() / alpha;
    long end = shift.min() + (intervals + 1) / 2 * alpha;
    return Indices.where(shift.size(), i -> shift.get(i) < end);
  }

  /**
   * Returns the unknowns up to the largest splitting index (Definition 2.6); none if there is none.
   */
  static int[] upToLargestSplittingIndex(int[] degrees, ShiftVector shift) {
    int[] order = shift.order();
    int largest = 0;
    long reach = Long.MIN_VALUE;
    for (int i = 1; i < order.length; i++) {
      reach = Math.max(reach, degrees[order[i - 1]] + shift.get(order[i - 1]));
      if (reach < shift.get(order[i])) {
        largest = i;
      }
    }
    return Indices.increasing(Arrays.copyOf(order, largest));
  }
}
