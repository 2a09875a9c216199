package popov.fast.paper;

import java.util.Arrays;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * The unknowns of Algorithm 2, cut at a splitting index i. The head is those up to i by increasing
 * shift, and the tail is the others. The paper sorts the unknowns; here each set keeps its original
 * order, on which the tie-break between pivots depends.
 */
final class Splitting {
  private final int[] headInLower;
  private final int[] head;
  private final int[] tail;

  /** Where each unknown stands in the head followed by the tail. */
  private final int[] positions;

  /** Takes the unknowns of the lower half, and the positions of the head among those. */
  Splitting(int unknowns, int[] lower, int[] headInLower) {
    this.headInLower = headInLower;
    this.head = Indices.select(lower, headInLower);
    this.tail = Indices.complement(unknowns, head);
    this.positions = Indices.positions(unknowns, Indices.concat(head, tail));
  }

  /** Returns the unknowns in the first ⌈ℓ/2⌉ of Partition's ℓ intervals of length α. */
  static int[] lowerHalf(ShiftVector shift, long alpha) {
    long intervals = 1 + shift.amplitude() / alpha;
    long end = shift.min() + (intervals + 1) / 2 * alpha;
    return Indices.where(shift.size(), i -> shift.get(i) < end);
  }

  /**
   * Returns the unknowns up to the largest splitting index (Definition 2.6); none if there is none.
   */
  static int[] upToLargestSplittingIndex(PivotDegrees degrees, ShiftVector shift) {
    int[] order = shift.order();
    int largest = 0;
    long reach = Long.MIN_VALUE;
    for (int i = 1; i < order.length; i++) {
      reach = Math.max(reach, degrees.get(order[i - 1]) + shift.get(order[i - 1]));
      if (reach < shift.get(order[i])) {
        largest = i;
      }
    }
    return Indices.increasing(Arrays.copyOf(order, largest));
  }

  /** Returns i, the number of unknowns in the head. */
  int index() {
    return head.length;
  }

  /** Returns the head of the pivot degrees of the lower half. */
  PivotDegrees headOfLower(PivotDegrees degrees) {
    return degrees.select(headInLower);
  }

  /** Returns the tail of some pivot degrees. */
  PivotDegrees tailOf(PivotDegrees degrees) {
    return degrees.select(tail);
  }

  /** Returns the tail of a shift. */
  ShiftVector tailOf(ShiftVector shift) {
    return shift.select(tail);
  }

  /** Returns the rows of the tail and the last row, of a matrix with one more row than unknowns. */
  PolyMatrix tailAndLastRow(PolyMatrix matrix) {
    return matrix.selectRows(Indices.concat(tail, new int[] {positions.length}));
  }

  /** Returns the pivot degrees with this head and this tail. */
  PivotDegrees join(PivotDegrees ofHead, PivotDegrees ofTail) {
    return ofHead.concat(ofTail).select(positions);
  }

  /** Returns the shift with this head and this tail. */
  ShiftVector join(ShiftVector ofHead, ShiftVector ofTail) {
    return ofHead.concat(ofTail).select(positions);
  }
}
