package popov.oracle.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import popov.oracle.Operation;
import popov.oracle.conform.ConformanceRun;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Tally;

/** The sentences that the reports for people share. */
final class Summary {
  private static final int LISTED = 20;
  private static final List<String> KEYS =
      Stream.of(Operation.values()).map(Operation::key).toList();

  private Summary() {}

  /** Returns the operations that occur, in their usual order. */
  static List<String> operations(List<ConformanceRun> runs) {
    return runs.stream()
        .flatMap(run -> run.outcomes().stream())
        .map(Outcome::op)
        .distinct()
        .sorted(Comparator.comparing(op -> KEYS.contains(op) ? KEYS.indexOf(op) : KEYS.size()))
        .toList();
  }

  /** Returns why cases were skipped, the known failures that pass, and the shards not covered. */
  static List<String> remarks(ConformanceRun run) {
    List<String> remarks = new ArrayList<>();
    Map<String, Long> skips =
        run.outcomes().stream()
            .filter(outcome -> outcome.status().isSkip())
            .collect(
                groupingBy(
                    o -> o.status().key() + ": " + o.judgement().message(),
                    TreeMap::new,
                    counting()));
    addFirst(
        remarks,
        skips.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(skip -> skip.getValue() + " " + skip.getKey())
            .toList(),
        "reasons to skip");
    addFirst(
        remarks,
        run.outcomes().stream()
            .filter(Outcome::isStale)
            .map(outcome -> "now passes, so remove it from the known failures: " + outcome.id())
            .toList(),
        "known failures that now pass");
    if (!run.missingShards().isEmpty()) {
      remarks.add("this covers only the shards " + run.shards() + " of " + run.shardCount());
    }
    return remarks;
  }

  static String conclusion(ConformanceRun run) {
    Tally tally = run.tally();
    return run.conclusion()
        + ": "
        + (tally.tested() == 0 ? "no case was tested; " : "")
        + tally
        + (tally.knownFailures() > 0 ? "; known failures among them: " + tally.knownFailures() : "")
        + (tally.stale() > 0 ? "; known failures that now pass: " + tally.stale() : "");
  }

  private static void addFirst(List<String> remarks, List<String> more, String what) {
    remarks.addAll(more.subList(0, Math.min(more.size(), LISTED)));
    if (more.size() > LISTED) {
      remarks.add("and " + (more.size() - LISTED) + " more " + what);
    }
  }
}
