package popov.oracle.generate;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Sample;
import popov.oracle.io.SourceText;
import popov.oracle.random.Rng;

/** The plans of users' own corpora. */
public final class UserPlan {
  /** The version in their manifests. */
  public static final String VERSION = "own";

  private static final String PATH = "vectors.jsonl";

  private UserPlan() {}

  /** Draws vectors named {@code op/seed-S/N}. A larger count starts with the same vectors. */
  public static FilePlan drawn(Catalogue catalogue, long seed, int count) {
    return new FilePlan(
        PATH,
        IntStream.rangeClosed(1, count)
            .<Supplier<PendingVector>>mapToObj(n -> () -> draw(catalogue, seed, n))
            .toList());
  }

  /**
   * Asks the user's cases; one without an id gets {@code input/N}.
   *
   * @throws InvalidInputException if there is none, or if two have one id
   */
  public static FilePlan answering(List<Case> cases) {
    if (cases.isEmpty()) {
      throw new InvalidInputException("there is no case to answer");
    }
    List<Case> named =
        IntStream.range(0, cases.size())
            .mapToObj(
                i ->
                    cases.get(i).id().isEmpty()
                        ? cases.get(i).withId("input/" + (i + 1))
                        : cases.get(i))
            .toList();
    List<String> repeated = CorpusAudit.repeatedIds(named);
    if (!repeated.isEmpty()) {
      throw new InvalidInputException("two cases have the id " + SourceText.quote(repeated.get(0)));
    }
    return new FilePlan(
        PATH, named.stream().<Supplier<PendingVector>>map(c -> () -> PendingVector.of(c)).toList());
  }

  /** Returns the same vectors, in the notations that lenient readers accept. */
  public static FilePlan lenient(FilePlan plan) {
    return new FilePlan(
        plan.path(),
        plan.vectors().stream()
            .<Supplier<PendingVector>>map(pending -> () -> LenientJson.apply(pending.get()))
            .toList());
  }

  private static PendingVector draw(Catalogue catalogue, long seed, int n) {
    Sample<?> sample = catalogue.draw(Rng.seedFor(seed, Integer.toString(n)));
    return PendingVector.of(sample.problem().operation().key() + "/seed-" + seed + "/" + n, sample);
  }
}
