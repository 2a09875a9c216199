package popov.oracle.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.claim.ClaimCheck;
import popov.oracle.claim.ClaimReader;
import popov.oracle.claim.OrientedProblem;
import popov.oracle.corpus.CorpusFiles;
import popov.oracle.corpus.JsonLines;
import popov.oracle.corpus.Manifest;
import popov.oracle.format.json.JsonObject;
import popov.oracle.io.SourceText;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;

/**
 * What {@code vectors verify} finds in a corpus.
 *
 * @param vectors how many were checked
 * @param faults one line for each thing that is wrong
 */
public record CorpusAudit(int vectors, List<String> faults) {
  /** A vector with its JSON, which may claim more than the case keeps. */
  private record Stored(Case vector, JsonObject json) {
    static Stored parse(String text, int line) {
      return new Stored(Case.parse(text, line), JsonObject.parse(new SourceText(text, line)));
    }
  }

  /** Checks the sums and the counts of the manifest, the ids, and each answer by the definition. */
  public static CorpusAudit of(CorpusFiles files, WorkerPool workers) {
    List<String> faults = new ArrayList<>();
    List<Stored> cases = new ArrayList<>();
    List<Manifest.Entry> listed = files.manifest().map(Manifest::files).orElse(List.of());
    for (String path : files.paths()) {
      List<Stored> read = files.parse(path, text -> JsonLines.parse(text, Stored::parse));
      cases.addAll(read);
      listed.stream()
          .filter(entry -> entry.path().equals(path))
          .forEach(entry -> faults.addAll(mismatches(entry, files.bytes(path), read.size())));
    }
    repeatedIds(cases.stream().map(Stored::vector).toList())
        .forEach(id -> faults.add(id + ": two vectors have this id"));
    workers.map(cases, each -> fault(each).map(fault -> each.vector().id() + ": " + fault)).stream()
        .flatMap(Optional::stream)
        .forEach(faults::add);
    return new CorpusAudit(cases.size(), List.copyOf(faults));
  }

  /** Returns how a corpus differs from a generated one, by the sums of its files. */
  public static List<String> differences(CorpusFiles files, GeneratedCorpus corpus) {
    List<String> faults = new ArrayList<>();
    for (Manifest.Entry entry : corpus.manifest().files()) {
      if (!files.paths().contains(entry.path())
          || !Manifest.sum(files.bytes(entry.path())).equals(entry.sha256())) {
        faults.add(entry.path() + ": not the bytes that this version generates");
      }
    }
    if (!files.manifest().equals(Optional.of(corpus.manifest()))) {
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
    if (Signature.of(vector.problem().orElseThrow()).gives(ResultKind.FACTORS)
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
    OrientedProblem<E> asked = new OrientedProblem<>(problem, "x", false);
    return new ClaimCheck<>(asked, Checker.exact(), Form.POPOV)
        .all(new ClaimReader<>(asked, note -> {}).inObject(vector));
  }
}
