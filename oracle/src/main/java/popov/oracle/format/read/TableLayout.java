package popov.oracle.format.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.Limits;
import popov.oracle.io.Numbers;

/** Rows without brackets: CSV, TSV, a Markdown table, or entries with blanks between them. */
final class TableLayout {
  /** A row of empty cells, or a rule under a header. */
  private static final Pattern NO_ROW = Pattern.compile("[\\s,;\"]*+|\\|[|: ]*+---[-|: ]*+");

  private final ScannedText scanned;
  private final EntryGrid grid;

  TableLayout(ScannedText scanned, EntryGrid grid) {
    this.scanned = scanned;
    this.grid = grid;
  }

  static boolean isEmptyRow(ScannedText scanned, TextRange line) {
    return scanned.matcher(NO_ROW, line).matches();
  }

  /** Reads the lines of a range. */
  void read(TextRange range) {
    List<TextRange> lines = unframed(lines(range));
    TextRange first = scanned.trim(lines.get(0));
    boolean commas = any(lines, ",");
    if (scanned.first(first) == '|') {
      delimited(lines, "|");
    } else if (!any(lines, ";")) {
      if (commas || any(lines, "\t")) {
        delimited(lines, commas ? "," : "\t");
      } else {
        spaced(lines);
      }
    } else if (lines.size() == 1) {
      new BracketLayout(scanned, grid, false).semicolonRows(first);
      if (grid.columns() == 1) {
        throw new SyntaxException(
            first.start(), "this may be one row or one column: write [a, b] or [a; b]");
      }
    } else if (commas) {
      TextRange line =
          lines.stream().filter(each -> scanned.has(each, ",")).findFirst().orElseThrow();
      throw new SyntaxException(
          scanned.find(line, ","),
          "among semicolons, this comma may separate entries or decimals: use one separator");
    } else {
      delimited(lines, ";");
    }
  }

  /** Returns the rows, each without the separators that end it. */
  private List<TextRange> lines(TextRange range) {
    List<TextRange> lines = new ArrayList<>();
    for (TextRange rest = range; !rest.isEmpty(); ) {
      TextRange line = scanned.firstLine(rest);
      rest = rest.from(line.end() + 1);
      if (!line.isEmpty() && !isEmptyRow(scanned, line)) {
        int end = line.end();
        while (end > line.start() + 1 && " \t;".indexOf(scanned.at(end - 1)) >= 0) {
          end--;
        }
        lines.add(line.upTo(end));
        SyntaxException.at(line.start(), () -> Limits.dimension(lines.size(), "rows"));
      }
    }
    return lines;
  }

  /** Drops the parentheses or the two bars around each line, if every line has them. */
  private List<TextRange> unframed(List<TextRange> lines) {
    List<TextRange> trimmed = lines.stream().map(scanned::trim).toList();
    return trimmed.stream().allMatch(this::isFramed)
        ? trimmed.stream().map(TextRange::inside).toList()
        : lines;
  }

  private boolean isFramed(TextRange line) {
    boolean bars =
        scanned.first(line) == '|'
            && scanned.find(line.from(line.start() + 1), "|") == line.end() - 1;
    return (bars || scanned.isGroup(line, "(")) && !scanned.trim(line.inside()).isEmpty();
  }

  private boolean any(List<TextRange> lines, String separator) {
    return lines.stream().anyMatch(line -> scanned.has(scanned.trim(line), separator));
  }

  /**
   * Reads rows of cells with a separator. A spreadsheet pads every row with the same empty cells
   * before the table, and any after it.
   */
  private void delimited(List<TextRange> lines, String separator) {
    int margin = lines.stream().mapToInt(line -> emptyCells(line, separator)).min().orElse(0);
    for (TextRange line : lines) {
      TextRange row = line;
      for (int i = 0; i < margin; i++) {
        row = row.from(scanned.find(row, separator) + 1);
      }
      scanned.split(withoutEmptyCells(row, separator), separator, this::add);
      grid.endRow(line.start());
    }
  }

  private void add(TextRange cell) {
    if (scanned.has(cell, "\t")) {
      throw new SyntaxException(cell.start(), "both tabs and another separator: use one");
    }
    grid.addToRow(cell);
  }

  private int emptyCells(TextRange line, String separator) {
    int count = 0;
    for (TextRange rest = line; ; count++) {
      int end = scanned.find(rest, separator);
      if (end == rest.end() || !scanned.unquote(rest.upTo(end)).isEmpty()) {
        return count;
      }
      rest = rest.from(end + 1);
    }
  }

  private TextRange withoutEmptyCells(TextRange row, String separator) {
    TextRange rest = row;
    while (true) {
      TextRange trimmed = rest.upTo(scanned.trim(rest).end());
      boolean quoted = scanned.text().startsWith(separator + "\"\"", trimmed.end() - 3);
      if (trimmed.isEmpty() || (!quoted && scanned.at(trimmed.end() - 1) != separator.charAt(0))) {
        return trimmed;
      }
      rest = trimmed.upTo(trimmed.end() - (quoted ? 3 : 1));
    }
  }

  private void spaced(List<TextRange> lines) {
    UnreadableLayouts.refusePrettyPrint(scanned, lines);
    lines.forEach(line -> grid.addRow(line, false));
    boolean products =
        IntStream.range(0, grid.cells())
            .filter(index -> index % grid.columns() > 0)
            .map(index -> grid.cell(index).start())
            .allMatch(i -> Character.isLetter(scanned.at(i)) && Numbers.isDigit(scanned.at(i - 2)));
    if (grid.columns() > 1 && products) {
      throw new SyntaxException(
          grid.cell(1).start(),
          "this may be another entry or a factor: write commas between entries, or *");
    }
  }
}
