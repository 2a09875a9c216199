package popov.oracle.conform;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import popov.oracle.Case;

/**
 * The order in which vectors are asked. The smallest go first, so that a run that stops early has
 * the smallest failures. Vectors like those that crashed or timed out go last, so that one fault
 * does not use up the restarts before the rest is tested. Thread-safe.
 */
final class CaseQueue {
  private final Map<Object, Integer> asked = new HashMap<>();
  private final Map<Object, Integer> stopped = new HashMap<>();
  private List<Case> waiting;
  private int position;

  CaseQueue(List<Case> vectors) {
    waiting = sorted(vectors, Outcome::sizeOf);
  }

  synchronized @Nullable Case next() {
    return position < waiting.size() ? waiting.get(position++) : null;
  }

  /** Notes whether a vector that reached the adapter cost a restart. */
  synchronized void learn(Case vector, boolean costRestart) {
    traits(vector).forEach(trait -> asked.merge(trait, 1, Integer::sum));
    if (costRestart) {
      traits(vector).forEach(trait -> stopped.merge(trait, 1, Integer::sum));
      waiting = sorted(waiting.subList(position, waiting.size()), this::suspicion);
      position = 0;
    }
  }

  /** Sums each trait's share of restarts, squared so that one guilty trait outweighs the rest. */
  private double suspicion(Case vector) {
    return traits(vector)
        .mapToDouble(trait -> stopped.getOrDefault(trait, 0) / (asked.getOrDefault(trait, 0) + 1.0))
        .map(share -> share * share)
        .sum();
  }

  private static Stream<Object> traits(Case vector) {
    return Stream.concat(
        Stream.of(vector.operation()),
        vector.tags().stream().flatMap(tag -> Stream.of(tag, List.of(vector.operation(), tag))));
  }

  /** Sorts stably, computing each key once. */
  private static List<Case> sorted(List<Case> vectors, ToDoubleFunction<Case> key) {
    return vectors.stream()
        .map(vector -> Map.entry(key.applyAsDouble(vector), vector))
        .sorted(Comparator.comparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }
}
