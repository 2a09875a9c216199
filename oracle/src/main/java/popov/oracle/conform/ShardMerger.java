package popov.oracle.conform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Printable;

/** Joins the shards of each run. Different implementations or selections stay side by side. */
public final class ShardMerger {
  private ShardMerger() {}

  /**
   * Returns the runs in the order in which they first appear.
   *
   * @throws InvalidInputException if a shard is there twice, and would be counted twice
   */
  public static List<ConformanceRun> merge(List<ConformanceRun> runs) {
    Map<Object, ConformanceRun> merged = new LinkedHashMap<>();
    for (ConformanceRun run : runs) {
      Object key =
          run.shardCount() == 1
              ? merged.size()
              : List.of(run.name(), run.version(), run.selection(), run.shardCount());
      merged.merge(key, run, ShardMerger::join);
    }
    return new ArrayList<>(merged.values());
  }

  private static ConformanceRun join(ConformanceRun a, ConformanceRun b) {
    if (!Collections.disjoint(a.shards(), b.shards())) {
      int twice = a.shards().stream().filter(b.shards()::contains).findFirst().orElseThrow();
      throw new InvalidInputException(
          "the shard %d/%d of %s is given twice"
              .formatted(twice, a.shardCount(), Printable.line(a.title())));
    }
    Map<String, String> notes = new TreeMap<>(a.notes());
    notes.putAll(b.notes());
    return new ConformanceRun(
        a.name(),
        a.version(),
        a.selection(),
        Stream.concat(a.shards().stream(), b.shards().stream()).sorted().toList(),
        a.shardCount(),
        true,
        a.arguments(),
        notes,
        Stream.concat(a.outcomes().stream(), b.outcomes().stream())
            .sorted(Comparator.comparing(Outcome::id))
            .toList());
  }
}
