package popov.oracle.corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import popov.oracle.Case;

/** Vectors, in the order of their files, and the notes of their tags. */
public final class Corpus {
  private final List<Case> cases;
  private final Map<String, String> notes = new TreeMap<>(ExtraTag.allNotes());

  private Corpus(CorpusFiles files) {
    cases = files.paths().stream().flatMap(path -> files.cases(path).stream()).toList();
    files.manifest().ifPresent(manifest -> notes.putAll(manifest.notes()));
  }

  /** Reads the published vectors from the class path. */
  public static Corpus published() {
    return new Corpus(CorpusFiles.published());
  }

  /** Reads the vectors that {@link CorpusFiles#at} finds, or throws an InvalidInputException. */
  public static Corpus read(Path path) {
    return new Corpus(CorpusFiles.at(path));
  }

  /** Returns the vectors. The first tag of a published one is its most specific. */
  public List<Case> cases() {
    return cases;
  }

  /** Returns the bug that a tag targets, by the corpus's manifest or else by the published one. */
  public Optional<String> note(String tag) {
    return Optional.ofNullable(notes.get(tag));
  }
}
