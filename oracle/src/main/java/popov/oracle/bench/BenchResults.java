package popov.oracle.bench;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that a run measured. Every table and plot is made from this, so a saved run gives them.
 *
 * @param adapters the version of each, by name
 */
public record BenchResults(
    String started,
    Machine machine,
    long seed,
    Schedule schedule,
    Map<String, String> adapters,
    List<ResultRow> rows) {
  static BenchResults empty(long seed, Schedule schedule, Map<String, String> adapters) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    return new BenchResults(now, Machine.current(), seed, schedule, adapters, List.of());
  }

  /** Tells whether an answer differed from another, or a participant failed. */
  public boolean wentWrong() {
    return timings().anyMatch(Timing::wentWrong);
  }

  /** Tells whether anything answered. */
  public boolean measuredAnything() {
    return timings().anyMatch(timing -> timing.hasTime() && !timing.timedOut());
  }

  BenchResults with(ResultRow row) {
    return new BenchResults(
        started,
        machine,
        seed,
        schedule,
        adapters,
        Stream.concat(rows.stream(), Stream.of(row)).toList());
  }

  List<ResultRow> rowsOf(Section section) {
    return rows.stream().filter(row -> row.section() == section).toList();
  }

  private Stream<Timing> timings() {
    return rows.stream().flatMap(ResultRow::allTimings);
  }
}
