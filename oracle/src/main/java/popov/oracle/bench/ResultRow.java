package popov.oracle.bench;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The timings of one workload over one field.
 *
 * @param timings of which the first is the base, which the others are divided by
 * @param targets by the name of the participant
 * @param yardstick what the base's time is divided by, in the sections that have one
 */
record ResultRow(
    Section section,
    String workload,
    String field,
    List<Timing> timings,
    Map<String, Target> targets,
    Optional<YardstickTiming> yardstick) {
  ResultRow {
    timings = List.copyOf(timings);
    targets = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(targets)));
    if (timings.isEmpty()) {
      throw new IllegalArgumentException("a row has no timing");
    }
  }

  ResultRow(
      Section section,
      String workload,
      String field,
      List<Timing> timings,
      Map<String, Target> targets) {
    this(section, workload, field, timings, targets, Optional.empty());
  }

  /** Returns the timings, with the yardstick's last. */
  Stream<Timing> allTimings() {
    return Stream.concat(timings.stream(), yardstick.stream().map(YardstickTiming::timing));
  }

  /** Returns the base's time divided by the yardstick's, where there is such a ratio. */
  Optional<Ratio> yardstickRatio() {
    return yardstick.flatMap(easy -> Ratio.of(base(), easy.timing()));
  }

  Timing base() {
    return timings.get(0);
  }

  Optional<Timing> timing(String participant) {
    return timings.stream().filter(timing -> timing.participant().equals(participant)).findFirst();
  }

  /** Returns each other participant's time divided by the base's, where there is such a ratio. */
  Map<String, Ratio> ratios() {
    Map<String, Ratio> ratios = new LinkedHashMap<>();
    for (Timing other : timings.subList(1, timings.size())) {
      Ratio.of(other, base()).ifPresent(ratio -> ratios.put(other.participant(), ratio));
    }
    return ratios;
  }
}
