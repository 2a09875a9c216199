package popov.oracle.conform;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One implementation's outcomes, from one shard or several merged.
 *
 * @param selection a digest of the vectors that all the shards share out
 * @param shards the shards that are here, of {@code shardCount}
 * @param merged whether the run was read back to be merged, and so ought to have every shard
 * @param arguments the arguments of {@code conform} that, after an {@code --id}, repeat a case
 * @param notes the notes of the failures' tags
 */
public record ConformanceRun(
    String name,
    String version,
    String selection,
    List<Integer> shards,
    int shardCount,
    boolean merged,
    List<String> arguments,
    Map<String, String> notes,
    List<Outcome> outcomes) {

  /** How a run ends. A later one outweighs an earlier one. */
  public enum Conclusion {
    /** Every chosen case was run or is unsupported, some were tested, and none is a surprise. */
    PASSED,
    /** Nothing failed, but nothing was tested or some cases were never run. */
    INCOMPLETE,
    /** There is a new failure, or a known failure that passes. */
    FAILED
  }

  /** Returns the name and the version. */
  public String title() {
    return (name + " " + version).strip();
  }

  /** Returns the counts over all operations. */
  public Tally tally() {
    return new Tally(outcomes);
  }

  /** Returns the counts for one operation. */
  public Tally tally(String op) {
    return new Tally(outcomes.stream().filter(outcome -> outcome.op().equals(op)).toList());
  }

  /** Returns the shards that are not here. */
  public List<Integer> missingShards() {
    return IntStream.rangeClosed(1, shardCount).filter(i -> !shards.contains(i)).boxed().toList();
  }

  /** Returns how the run ends. A shard may pass alone, but a merged run needs them all. */
  public Conclusion conclusion() {
    Tally tally = tally();
    if (tally.newFailures() > 0 || tally.stale() > 0) {
      return Conclusion.FAILED;
    }
    boolean lacksShards = merged && !missingShards().isEmpty();
    return tally.tested() == 0 || tally.count(Status.NOT_RUN) > 0 || lacksShards
        ? Conclusion.INCOMPLETE
        : Conclusion.PASSED;
  }

  /** Returns the command that runs one case again. */
  public String repeat(Outcome outcome) {
    return ShellCommands.conform(outcome.id(), arguments);
  }
}
