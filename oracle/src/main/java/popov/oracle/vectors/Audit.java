package popov.oracle.vectors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.claim.Answers;
import popov.oracle.claim.ClaimCheck;
import popov.oracle.claim.Question;
import popov.oracle.json.JsonLines;
import popov.oracle.json.JsonObject;
import popov.oracle.text.Source;

/**
 * What {@code vectors verify} finds in a corpus.
 *
 * @param vectors how many were checked
 * @param faults one line for each thing that is wrong
 */
public record Audit(int vectors, List<String> faults) {
  /** A vector with its JSON, which may claim more than the case keeps. */
  private record Stored(Case vector, JsonObject json) {
    static Stored parse(String text, int line) {
      return new Stored(Case.parse(text, line), JsonObject.parse(new Source(text, line)));
    }
  }

  /** Checks the sums and the counts of the manifest, the ids, and each answer by the definition. */
  public static Audit of(Shelf shelf, Workers workers) {
    List<String> faults = new ArrayList<>();
    List<Stored> cases = new ArrayList<>();
    List<Manifest.Entry> listed = shelf.manifest().map(Manifest::files).orElse(List.of());
    for (String path : shelf.paths()) {
      List<Stored> read = shelf.parse(path, text -> JsonLines.parse(text, Stored::parse));
      cases.addAll(read);
      listed.stream()
          .filter(entry -> entry.path().equals(path))
          .forEach(entry -> faults.addAll(mismatches(entry, shelf.bytes(path), read.size())));
    }
    repeatedIds(cases.stream().map(Stored::vector).toList())
        .forEach(id -> faults.add(id + ": two vectors have this id"));
    workers.map(cases, each -> fault(each).map(fault -> each.vector().id() + ": " + fault)).stream()
        .flatMap(Optional::stream)
        .forEach(faults::add);
    return new Audit(cases.size(), List.copyOf(faults));
  }

  /** Returns how a corpus differs from an edition, by the sums of its files. */
  public static List<String> differences(Shelf shelf, Edition edition) {
    List<String> faults = new ArrayList<>();
    for (Manifest.Entry entry : edition.manifest().files()) {
      if (!shelf.paths().contains(entry.path())
          || !Manifest.sum(shelf.bytes(entry.path())).equals(entry.sha256())) {
        faults.add(entry.path() + ": not the bytes that this version generates");
      }
    }
    if (!shelf.manifest().equals(Optional.of(edition.manifest()))) {
      faults.add(Manifest.FILE_NAME + ": not the manifest that this version generates");
    }
    return faults;
  }

  static List<String> repeatedIds(List<Case> cases) {
    Set<String> seen = new HashSet<>();
    return cases.stream().map(Case::id).filter(id -> !seen.add(id)).distinct().toList();
  }

  private static List<String> mismatches(Manifest.Entry entry, byte[] bytes, int vectors) {
    List<String> faults = new ArrayList<>();
    if (!Manifest.sum(bytes).equalsIgnoreCase(entry.sha256())) {
      faults.add(entry.path() + ": its SHA-256 sum is not the manifest's");
    }
    if (vectors != entry.vectors()) {
      faults.add(
          entry.path() + ": it has " + vectors + " vectors, the manifest says " + entry.vectors());
    }
    return faults;
  }

  private static Optional<String> fault(Stored stored) {
    Case vector = stored.vector();
    if (vector.expectsInvalidInput()) {
      return vector.problem().map(problem -> "a refusal is expected, but the input is valid");
    }
    if (vector.expected().isEmpty()) {
      return Optional.of("it has no \"expected\"");
    }
    if (vector.operation().equals(Optional.of(Operation.SMITH))
        && vector.expected().get().factors().isEmpty()) {
      return Optional.of("the answer has no 'factors'");
    }
    try {
      Verdict verdict = check(stored.json(), vector.problem().orElseThrow());
      return verdict.accepted() ? Optional.empty() : Optional.of(verdict.message());
    } catch (InvalidInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Judges a vector as {@code check} does. Its other keys are its author's own, and get no note.
   */
  private static <E> Verdict check(JsonObject vector, Problem<E> problem) {
    Question<E> question = new Question<>(problem, "x", false);
    return new ClaimCheck<>(question, Checker.exact(), Form.POPOV)
        .all(new Answers<>(question, note -> {}).inObject(vector));
  }
}
