package popov.oracle.conform;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Failures that probably have one cause.
 *
 * @param members the smallest first
 * @param clues the tags that go best with these failures
 */
public record FailureGroup(List<Outcome> members, List<Clue> clues) {
  private static final int CLUES = 2;

  /**
   * The contrast from which a tag is shown: its share of the group, less that of the other cases.
   */
  private static final double LEAST_CONTRAST = 0.25;

  private static final Comparator<Outcome> BY_SIZE =
      Comparator.comparingInt(Outcome::size).thenComparing(Outcome::id);

  /** Of the operation's {@code tested} cases with this tag, {@code failing} are in the group. */
  public record Clue(String tag, String note, long failing, long tested) {
    /** Returns the clue as a sentence. */
    public String text() {
      return "%s (%d of its %d cases fail this way): %s".formatted(tag, failing, tested, note);
    }
  }

  /** Groups a run's failures: new before known, then the most frequent first. */
  public static List<FailureGroup> of(ConformanceRun run) {
    return run.outcomes().stream()
        .filter(outcome -> outcome.status().isFailure())
        .sorted(BY_SIZE)
        .collect(groupingBy(Outcome::heading, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(members -> new FailureGroup(members, clues(run, members)))
        .sorted(
            Comparator.comparing((FailureGroup group) -> group.smallest().known())
                .thenComparing(group -> -group.members().size()))
        .toList();
  }

  /** Returns the smallest failure. */
  public Outcome smallest() {
    return members.get(0);
  }

  /** Returns the cause and the number of cases. */
  public String heading() {
    return "%s (%d %s)"
        .formatted(smallest().heading(), members.size(), members.size() == 1 ? "case" : "cases");
  }

  /** Returns the smallest case's own first tag, after those that tell the group from the rest. */
  private static List<Clue> clues(ConformanceRun run, List<Outcome> members) {
    Outcome smallest = members.get(0);
    List<Outcome> all =
        run.tally(smallest.op()).outcomes().stream().filter(o -> !o.status().isSkip()).toList();
    Map<String, Long> failing = countTags(members);
    Map<String, Long> tested = countTags(all);
    List<Clue> noted =
        smallest.tags().stream()
            .filter(run.notes()::containsKey)
            .map(
                tag ->
                    new Clue(
                        tag,
                        run.notes().getOrDefault(tag, ""),
                        failing.getOrDefault(tag, 0L),
                        tested.getOrDefault(tag, 0L)))
            .toList();
    ToDoubleFunction<Clue> contrast =
        clue ->
            (double) clue.failing() / members.size()
                - (double) (clue.tested() - clue.failing())
                    / Math.max(1, all.size() - members.size());
    Stream<Clue> contrasting =
        noted.stream()
            .filter(clue -> clue.failing() > 1 && contrast.applyAsDouble(clue) >= LEAST_CONTRAST)
            .sorted(Comparator.comparingDouble(contrast).reversed())
            .limit(CLUES);
    return Stream.concat(contrasting, noted.stream().limit(1)).distinct().toList();
  }

  private static Map<String, Long> countTags(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.tags().stream())
        .collect(groupingBy(tag -> tag, counting()));
  }
}
