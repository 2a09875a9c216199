package popov.oracle.corpus;

/** A pattern of ids, in which {@code *} stands for any text and nothing else is special. */
public record Glob(String pattern) {
  public boolean matches(String id) {
    int first = pattern.indexOf('*');
    if (first < 0) {
      return pattern.equals(id);
    }
    if (!id.regionMatches(0, pattern, 0, first)) {
      return false;
    }
    String[] pieces = pattern.split("\\*", -1);
    int from = first;
    for (int k = 1; k < pieces.length - 1; k++) {
      int found = id.indexOf(pieces[k], from);
      if (found < 0) {
        return false;
      }
      from = found + pieces[k].length();
    }
    return id.substring(from).endsWith(pieces[pieces.length - 1]);
  }
}
