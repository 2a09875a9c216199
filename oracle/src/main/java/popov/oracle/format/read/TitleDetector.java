package popov.oracle.format.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import popov.oracle.format.polynomial.Variables;

/** Tells a title or a header from a row. In doubt it is a row, whose faults are then reported. */
final class TitleDetector {
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\\\])\\p{L}{3,}+(?![({])");
  private static final Pattern STATEMENT =
      Pattern.compile("(?:var|with|symbols|Clear|Needs|restart|syms|import|from|using)\\b.*");

  /** What may be an entry: not GF(7), 3x3 or a date, which a title may have after a comma. */
  private static final Pattern ENTRY =
      Pattern.compile("(?!.*(?:\\p{L}{2}|\\d ?[x*] ?\\d|\\d-\\d++-\\d))[-+*/^() \\d\\p{L}]++");

  private static final Set<String> VALUES = Set.of("mod", "nan", "inf", "null", "none");

  private TitleDetector() {}

  static boolean isTitle(String line) {
    if (count(line, '[') != count(line, ']') || line.contains("[[") || line.contains("\\begin")) {
      return false;
    }
    if (line.endsWith(":") || STATEMENT.matcher(line).matches() || FieldMentions.starts(line)) {
      return true;
    }
    List<String> cells = cells(line);
    if (cells.isEmpty() || !isProse(cells.get(0))) {
      return false;
    }
    return cells.get(0).contains(" ")
        || cells.get(0).endsWith(":")
        || cells.stream().allMatch(TitleDetector::isProse);
  }

  /** Tells whether a line has a word in its first cell, and else is like the row below it. */
  static boolean isSpoiltRow(String line, String below) {
    List<String> cells = cells(line);
    return cells.size() > 1
        && !line.contains("=")
        && !STATEMENT.matcher(line).matches()
        && cells.stream().skip(1).allMatch(cell -> ENTRY.matcher(cell).matches() && !isProse(cell))
        && !below.contains("[")
        && cells(below).size() == cells.size();
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.replace("\"", "").split("[,;\t|]"))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /**
   * Tells whether a cell is words. One word among operators may be a long name for the variable,
   * and two cannot.
   */
  private static boolean isProse(String cell) {
    long words =
        WORD.matcher(cell)
            .results()
            .map(MatchResult::group)
            .map(word -> word.toLowerCase(Locale.ROOT))
            .filter(word -> !Variables.isGreek(word) && !VALUES.contains(word))
            .distinct()
            .count();
    return words > 1 || (words == 1 && !cell.matches("[-\\d].*|.*[+*^].*|\\S++ ?- ?\\d++"));
  }

  private static long count(String line, char c) {
    return line.chars().filter(each -> each == c).count();
  }
}
