package popov.fast.route;

import java.util.Arrays;
import java.util.Optional;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * The Popov form of rows that lack only their order and monic pivots, as a diagonal matrix does. It
 * looks at each entry once, and leaves most other matrices after a few rows.
 */
final class ReorderingRoute {
  private static final int NONE = -1;

  private ReorderingRoute() {}

  /** Returns the s-Popov form for any 64-bit shift, which is A itself if that is in the form. */
  static Optional<PolyMatrix> attempt(PolyMatrix a, ShiftVector shift) {
    int n = a.columns();
    int[] owners = new int[n];
    Arrays.fill(owners, NONE);
    // The greatest length in each column, apart from its pivot.
    int[] others = new int[n];
    for (int i = 0; i < a.rows(); i++) {
      int pivot = scan(a, i, shift, others);
      if (pivot == NONE || owners[pivot] != NONE || others[pivot] >= a.get(i, pivot).length()) {
        return Optional.empty();
      }
      owners[pivot] = i;
    }
    int[] pivots = Indices.where(n, j -> owners[j] != NONE);
    boolean inForm = true;
    for (int i = 0; i < pivots.length; i++) {
      Poly pivot = a.get(owners[pivots[i]], pivots[i]);
      if (others[pivots[i]] >= pivot.length()) {
        return Optional.empty();
      }
      inForm &= owners[pivots[i]] == i && pivot.isMonic();
    }
    return Optional.of(inForm ? a : a.monicRows(Indices.select(owners, pivots), pivots));
  }

  /** Returns the pivot of a row, and raises the lengths by its other entries. */
  private static int scan(PolyMatrix a, int i, ShiftVector shift, int[] others) {
    int pivot = NONE;
    int pivotLength = 0;
    for (int j = 0; j < others.length; j++) {
      int length = a.get(i, j).length();
      if (length > 0) {
        if (pivot != NONE && shift.compare(length, j, pivotLength, pivot) < 0) {
          others[j] = Math.max(others[j], length);
        } else {
          if (pivot != NONE) {
            others[pivot] = Math.max(others[pivot], pivotLength);
          }
          pivot = j;
          pivotLength = length;
        }
      }
    }
    return pivot;
  }
}
