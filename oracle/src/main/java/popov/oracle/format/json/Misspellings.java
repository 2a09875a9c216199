package popov.oracle.format.json;

import java.util.ArrayList;
import java.util.List;
import popov.oracle.io.SourceText;

/** Finds unknown keys that look like known ones. */
final class Misspellings {
  private static final int SHORT_KEY = 5;

  private Misspellings() {}

  /** Returns a remark on each such key. */
  static List<String> among(List<String> keys, List<String> known) {
    List<String> remarks = new ArrayList<>();
    for (String key : keys) {
      if (known.stream().noneMatch(key.strip()::equalsIgnoreCase)) {
        known.stream()
            .filter(own -> resembles(JsonCursor.fold(key), JsonCursor.fold(own)))
            .findFirst()
            .map(
                own ->
                    "the key " + SourceText.quote(key) + " is ignored: did you mean '" + own + "'?")
            .ifPresent(remarks::add);
      }
    }
    return remarks;
  }

  private static boolean resembles(String key, String own) {
    // Every key of two letters is within an edit or two of "id" or "op".
    if (own.length() == 2) {
      return key.equals(own + "s") || (own.equals("op") && key.equals("operation"));
    }
    return withinEdits(key, own, own.length() <= SHORT_KEY ? 1 : 2);
  }

  /**
   * Tells whether so many edits turn a into b. An edit inserts, deletes or replaces a letter, or
   * swaps two neighbours.
   */
  private static boolean withinEdits(String a, String b, int edits) {
    if (Math.abs(a.length() - b.length()) > edits) {
      return false;
    }
    if (a.isEmpty() || b.isEmpty()) {
      return true;
    }
    if (a.charAt(0) == b.charAt(0)) {
      return withinEdits(a.substring(1), b.substring(1), edits);
    }
    boolean swapped = a.indexOf(b.charAt(0)) == 1 && b.indexOf(a.charAt(0)) == 1;
    return edits > 0
        && (withinEdits(a.substring(1), b, edits - 1)
            || withinEdits(a, b.substring(1), edits - 1)
            || withinEdits(a.substring(1), b.substring(1), edits - 1)
            || (swapped && withinEdits(a.substring(2), b.substring(2), edits - 1)));
  }
}
