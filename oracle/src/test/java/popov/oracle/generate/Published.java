package popov.oracle.generate;

import java.util.List;
import popov.oracle.Case;
import popov.oracle.corpus.Corpus;

/** The published corpus, read once for all the tests. */
public final class Published {
  public static final Corpus CORPUS = Corpus.published();

  private Published() {}

  public static List<Case> tagged(String tag) {
    return CORPUS.cases().stream().filter(vector -> vector.tags().contains(tag)).toList();
  }
}
