package popov.oracle.random;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lists given by a formula. */
public final class Lists {
  private Lists() {}

  /** Calls the formula in increasing order of index, so it may draw random numbers. */
  public static <T> List<T> of(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }
}
