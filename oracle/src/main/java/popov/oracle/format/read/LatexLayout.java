package popov.oracle.format.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import popov.oracle.format.polynomial.SyntaxException;

/** LaTeX's matrix and array environments, and plain TeX's pmatrix. */
final class LatexLayout {
  private static final String ENVIRONMENT =
      "\\\\(?:begin ?\\{([pbBvV]?(?:small)?matrix\\*?|array)\\}|p?matrix ?(?=\\{))";
  private static final Pattern ANYWHERE = Pattern.compile(ENVIRONMENT);
  private static final Pattern BEGIN = Pattern.compile("([(\\[|]?)\\s*+" + ENVIRONMENT);
  private static final Pattern ALIGNMENT =
      Pattern.compile("(?:\\[[lcrtb]\\])?(?:\\s*+\\{(?:[lcr| ]++|\\*\\{\\d++\\}\\{[lcr]\\})\\})?");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[[^\\]]{1,20}\\])?|\\\\cr\\b");
  private static final Pattern SIZE =
      Pattern.compile("\\s*+_\\{\\s*+(\\d++)\\s*+\\\\times\\s*+(\\d++)\\s*+\\}");

  private LatexLayout() {}

  static boolean isIn(String text) {
    return text.indexOf('\\') >= 0 && ANYWHERE.matcher(text).find();
  }

  static boolean opens(ScannedText scanned, TextRange range) {
    return scanned.matcher(BEGIN, range).lookingAt();
  }

  /** Reads the environment that a range starts with, and returns its end. */
  static int read(ScannedText scanned, TextRange range, EntryGrid grid) {
    Matcher begin = scanned.matcher(BEGIN, range);
    if (!begin.lookingAt()) {
      throw new SyntaxException(range.start(), "expected a matrix environment");
    }
    TextRange rest = range.from(body(scanned, range, begin, grid));
    if (!begin.group(1).isEmpty()) {
      rest = scanned.skipBlanks(rest);
      if (")]|".indexOf(scanned.first(rest)) < 0) {
        throw new SyntaxException(range.start(), "this bracket is never closed");
      }
      rest = rest.from(rest.start() + 1);
    }
    Matcher size = scanned.matcher(SIZE, rest);
    if (!size.lookingAt()) {
      return rest.start();
    }
    grid.declare(
        EntryGrid.DeclaredSize.read(scanned, TextRange.of(size, 1), TextRange.of(size, 2)));
    return size.end();
  }

  /** Reads the rows, and returns the end of what closes them. */
  private static int body(ScannedText scanned, TextRange range, Matcher begin, EntryGrid grid) {
    TextRange rest = range.from(begin.end());
    String name = begin.group(2);
    if (name == null) {
      TextRange braces = scanned.group(rest);
      rows(scanned, braces.inside(), grid);
      return braces.end();
    }
    Matcher end =
        scanned.matcher(Pattern.compile("\\\\end ?\\{" + Pattern.quote(name) + "\\}"), rest);
    if (!end.find()) {
      throw new SyntaxException(
          range.start(), "\\end{" + name + "} is missing: the input may be truncated");
    }
    TextRange body = rest.upTo(end.start());
    Matcher alignment = scanned.matcher(ALIGNMENT, body);
    rows(scanned, alignment.lookingAt() ? body.from(alignment.end()) : body, grid);
    return end.end();
  }

  private static void rows(ScannedText scanned, TextRange body, EntryGrid grid) {
    Matcher rowEnd = scanned.matcher(ROW_END, body);
    for (int start = body.start(); start < body.end(); ) {
      boolean more = rowEnd.find();
      TextRange row = scanned.trim(new TextRange(start, more ? rowEnd.start() : body.end()));
      if (!row.isEmpty()) {
        if (scanned.at(row.end() - 1) == '&') {
          throw new SyntaxException(row.end(), EntryGrid.EMPTY_ENTRY);
        }
        grid.addRow(row, "&");
      }
      start = more ? rowEnd.end() : body.end();
    }
  }
}
