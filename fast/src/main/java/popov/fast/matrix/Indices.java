package popov.fast.matrix;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Lists of indices or degrees. Plain loops, because small inputs spend their time here. */
public final class Indices {
  private Indices() {}

  /** Returns from, …, to − 1. */
  public static int[] range(int from, int to) {
    return map(to - from, i -> from + i);
  }

  /** Returns f(0), …, f(count − 1). */
  public static int[] map(int count, IntUnaryOperator f) {
    int[] values = new int[count];
    Arrays.setAll(values, f);
    return values;
  }

  /** Returns the indices below {@code count} that pass a test. */
  public static int[] where(int count, IntPredicate test) {
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        kept[size++] = i;
      }
    }
    return size == count ? kept : Arrays.copyOf(kept, size);
  }

  /** Returns the indices below {@code count} that are not listed. */
  public static int[] complement(int count, int[] listed) {
    int[] positions = positions(count, listed);
    return where(count, i -> positions[i] < 0);
  }

  /** Returns where each index below {@code count} stands in a list, or −1. */
  public static int[] positions(int count, int[] listed) {
    int[] positions = new int[count];
    Arrays.fill(positions, -1);
    for (int i = 0; i < listed.length; i++) {
      positions[listed[i]] = i;
    }
    return positions;
  }

  /** Returns the values at some indices. */
  public static int[] select(int[] values, int[] indices) {
    return map(indices.length, i -> values[indices[i]]);
  }

  /** Returns one list followed by another. */
  public static int[] concat(int[] first, int[] second) {
    return map(
        first.length + second.length, i -> i < first.length ? first[i] : second[i - first.length]);
  }

  /** Returns the indices below {@code count}, sorted stably by a comparison. */
  public static int[] sorted(int count, IntBinaryOperator comparison) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(comparison::applyAsInt)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns a sorted copy. */
  public static int[] increasing(int[] values) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** Tells whether a permutation is odd. */
  public static boolean isOdd(int[] permutation) {
    boolean odd = false;
    int[] rest = permutation.clone();
    for (int i = 0; i < rest.length; i++) {
      while (rest[i] != i) {
        int home = rest[i];
        rest[i] = rest[home];
        rest[home] = home;
        odd = !odd;
      }
    }
    return odd;
  }

  /** Returns the sum. */
  public static long sum(int[] values) {
    long sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns the largest value, and at least 0. */
  public static int max(int[] values) {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  /** Returns ⌈a/b⌉ for a ≥ 0 and b > 0. */
  public static int ceilDiv(long a, long b) {
    return Math.toIntExact((a + b - 1) / b);
  }
}
