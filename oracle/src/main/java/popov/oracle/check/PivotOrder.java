package popov.oracle.check;

import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import popov.oracle.Triangle;

/** Decides which entry of a row is its pivot. It is a shift, with gaps that cannot overflow. */
final class PivotOrder {
  /** The pivot of a zero row. */
  static final int NONE = -1;

  /** The gap that all larger ones are narrowed to. No two degrees differ by this much. */
  private static final long WIDEST_GAP = 1L << Integer.SIZE;

  private final long[] weights;

  private PivotOrder(long[] weights) {
    this.weights = weights;
  }

  static PivotOrder shifted(List<Long> shift) {
    TreeMap<Long, Long> narrowed = new TreeMap<>();
    long weight = 0;
    long previous = Long.MIN_VALUE;
    for (long entry : new TreeSet<>(shift)) {
      long gap = entry - previous;
      weight += Long.compareUnsigned(gap, WIDEST_GAP) < 0 ? gap : WIDEST_GAP;
      narrowed.put(entry, weight);
      previous = entry;
    }
    return new PivotOrder(
        shift.stream().mapToLong(entry -> narrowed.getOrDefault(entry, 0L)).toArray());
  }

  /** Returns the order in which a column of a higher tier always wins, and degrees decide ties. */
  static PivotOrder tiered(int columns, IntUnaryOperator tier) {
    return new PivotOrder(
        IntStream.range(0, columns).map(tier).mapToLong(t -> t * WIDEST_GAP).toArray());
  }

  static PivotOrder uniform(int columns) {
    return new PivotOrder(new long[columns]);
  }

  static PivotOrder hermite(int columns, Triangle triangle) {
    return tiered(columns, j -> triangle == Triangle.UPPER ? -j : j);
  }

  /** Returns the shifted degree of an entry, up to a constant and the narrowing of gaps. */
  long weigh(int column, int degree) {
    return weights[column] + degree;
  }

  /** Returns the rightmost column of largest shifted degree, given the degrees of the entries. */
  int pivot(int[] degrees) {
    int pivot = NONE;
    long heaviest = Long.MIN_VALUE;
    for (int j = 0; j < degrees.length; j++) {
      if (degrees[j] >= 0 && weigh(j, degrees[j]) >= heaviest) {
        pivot = j;
        heaviest = weigh(j, degrees[j]);
      }
    }
    return pivot;
  }
}
