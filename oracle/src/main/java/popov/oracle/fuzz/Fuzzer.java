package popov.oracle.fuzz;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.adapter.AdapterException;
import popov.oracle.adapter.Shutdown;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.conform.Judgement;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Status;
import popov.oracle.random.Rng;

/** Asks seeded random cases, which the exact checker alone judges, and shrinks the failures. */
public final class Fuzzer {
  /**
   * How many failures of one cause are shrunk. A few of thousands find a fault's smallest forms.
   */
  private static final int SHRINKS_PER_CAUSE = 5;

  /**
   * When to stop: at the count or the time, whichever comes first.
   *
   * @param shrinkTime the most time for shrinking one failure
   * @param maxRestarts how many drawn cases may crash or time out before the run stops
   */
  public record Budget(
      long count, Duration time, Duration shrinkTime, int maxRestarts, boolean failFast) {}

  /**
   * What a run found.
   *
   * @param counts the statuses of the drawn cases
   * @param findings the distinct shrunk failures, each with its vector
   * @param stopped why the run ended before its limits, or nothing
   */
  public record Findings(
      long seed, Map<Status, Long> counts, List<Outcome> findings, String stopped) {
    /** Returns how many drawn cases have this status. */
    public long count(Status status) {
      return counts.getOrDefault(status, 0L);
    }

    /** Tells whether any case reached the implementation. */
    public boolean testedAny() {
      return counts.keySet().stream().anyMatch(status -> !status.isSkip());
    }
  }

  private final Function<Case, Judgement> tester;
  private final Implementation oracle;
  private final Budget budget;
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final Map<Object, Integer> shrinks = new HashMap<>();
  private final List<Outcome> findings = new ArrayList<>();

  /**
   * Prepares one run.
   *
   * @param oracle gives the expected answers of the saved vectors
   */
  public Fuzzer(Function<Case, Judgement> tester, Implementation oracle, Budget budget) {
    this.tester = tester;
    this.oracle = oracle;
    this.budget = budget;
  }

  /** Runs, and hands over each new vector at once, so that an interrupted run loses none. */
  public Findings run(Catalogue catalogue, long seed, Runnable onCase, Consumer<Case> onVector) {
    BooleanSupplier hasTime = within(budget.time());
    String stopped = "";
    int restarts = 0;
    try {
      for (long k = 0; k < budget.count() && stopped.isEmpty() && hasTime.getAsBoolean(); k++) {
        Problem<?> problem = catalogue.draw(Rng.seedFor(seed, "fuzz/" + k)).problem();
        Judgement judgement = tester.apply(Case.of("fuzz/" + seed + "/" + k, problem));
        Status status = judgement.status();
        counts.merge(status, 1L, Long::sum);
        onCase.run();
        if (status.isFailure()) {
          investigate(problem, judgement, onVector);
          restarts += status == Status.CRASH || status == Status.TIMEOUT ? 1 : 0;
          if (budget.failFast()) {
            stopped = "--fail-fast stopped the run";
          } else if (restarts > budget.maxRestarts()) {
            stopped =
                "the adapter used up its " + budget.maxRestarts() + " restarts (--max-restarts)";
          }
        }
      }
    } catch (AdapterException e) {
      stopped = "the adapter did not start again: " + e.getMessage();
    } catch (CancellationException e) {
      stopped = Shutdown.REASON;
    }
    return new Findings(seed, Map.copyOf(counts), List.copyOf(findings), stopped);
  }

  private void investigate(Problem<?> drawn, Judgement first, Consumer<Case> onVector) {
    // Each step towards a smaller time-out costs a whole time-out.
    int allowed = first.status() == Status.TIMEOUT ? 1 : SHRINKS_PER_CAUSE;
    if (shrinks.merge(List.of(drawn.operation(), first.status(), first.cause()), 1, Integer::sum)
        > allowed) {
      return;
    }
    Deque<Judgement> trail = new ArrayDeque<>(List.of(first));
    Problem<?> smallest =
        Shrinker.shrink(drawn, problem -> failsAlike(problem, trail), within(budget.shrinkTime()));
    Case vector = vector(smallest);
    if (findings.stream().noneMatch(found -> found.id().equals(vector.id()))) {
      findings.add(Outcome.of(vector, trail.getLast(), false));
      onVector.accept(vector);
    }
  }

  /**
   * Tells whether a problem fails with the same cause. Otherwise a rare fault would shrink into a
   * common one and be lost.
   */
  private boolean failsAlike(Problem<?> problem, Deque<Judgement> trail) {
    Judgement judgement;
    try {
      judgement = tester.apply(Case.of("fuzz/shrinking", problem));
    } catch (AdapterException | CancellationException e) {
      // The failure must still be saved; the next drawn case reports that the adapter is gone.
      return false;
    }
    Judgement last = trail.getLast();
    boolean alike = judgement.status() == last.status() && judgement.cause().equals(last.cause());
    if (alike) {
      trail.add(judgement);
    }
    return alike;
  }

  /**
   * Returns a problem as a vector. Its id depends on the problem alone, so that runs which share a
   * file repeat none.
   */
  private <E> Case vector(Problem<E> problem) {
    Answer<E> expected = oracle.solve(problem);
    Verdict verdict = Checker.exact().check(problem, expected, Form.POPOV);
    if (!verdict.accepted()) {
      throw new IllegalStateException(
          "popov's own answer is wrong for " + problem + ": " + verdict.message());
    }
    long digest = Rng.seedFor(0, Case.of("", problem).requestJson());
    String id = "fuzz/%s/%016x".formatted(problem.operation().key(), digest);
    return Case.of(id, problem, expected).withTags(List.of("fuzz"));
  }

  private static BooleanSupplier within(Duration time) {
    long start = System.nanoTime();
    return () -> Duration.ofNanos(System.nanoTime() - start).compareTo(time) < 0;
  }
}
