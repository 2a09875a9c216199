package popov.oracle.format.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.Limits;

/** Matrices in brackets: nested lists, semicolons, a printed row on each line, Maple's angles. */
final class BracketLayout {
  /** The ring that Magma names before the elements of a sequence. */
  private static final Pattern UNIVERSE = Pattern.compile("\\s*+\\w++\\s*+\\|");

  private final ScannedText scanned;
  private final EntryGrid grid;

  /** Whether entries have blanks inside them, as FLINT's do, so that only commas separate. */
  private final boolean commasOnly;

  BracketLayout(ScannedText scanned, EntryGrid grid, boolean commasOnly) {
    this.scanned = scanned;
    this.grid = grid;
    this.commasOnly = commasOnly;
  }

  /** Reads the group that a range starts with, or the rows that follow one another there. */
  int read(TextRange range) {
    List<TextRange> groups = groups(range, "[{");
    if (groups.size() == 1) {
      list(groups.get(0));
    } else {
      printedRows(groups);
    }
    return groups.get(groups.size() - 1).end();
  }

  /** Tells whether a group is a plain list of entries, whose shape its surroundings give. */
  boolean isFlat(TextRange group) {
    TextRange inside = elements(group);
    return !isNested(inside)
        && !scanned.has(inside, ";")
        && (scanned.has(inside, ",") || grid.entryEnd(inside) == inside.end());
  }

  /** Returns what a group holds. */
  TextRange elements(TextRange group) {
    Matcher universe = scanned.matcher(UNIVERSE, group.inside());
    return scanned.trim(
        universe.lookingAt() ? group.inside().from(universe.end()) : group.inside());
  }

  /** Reads groups that are one row each. */
  void printedRows(List<TextRange> groups) {
    boolean commas = hasCommas(groups);
    if (!commas) {
      UnreadableLayouts.refusePrettyPrint(scanned, groups.stream().map(TextRange::inside).toList());
    }
    for (TextRange row : groups) {
      TextRange inside = scanned.trim(row.inside());
      if (scanned.first(inside) == '['
          || scanned.first(inside) == '{'
          || scanned.has(inside, ";")) {
        throw new SyntaxException(groups.get(1).start(), "a second matrix: give one at a time");
      }
      grid.addRow(row.inside(), commas);
    }
  }

  /** Reads {@code <<a, b> | <c, d>>}, where bars join columns, and commas and semicolons rows. */
  int angles(TextRange range) {
    TextRange group = scanned.group(range);
    TextRange inside = scanned.trim(group.inside());
    if (scanned.isGroup(inside, "<")) {
      angles(inside);
      return group.end();
    }
    String outer = scanned.has(inside, ";") ? ";" : scanned.has(inside, "|") ? "|" : ",";
    String inner = outer.equals(",") ? "|" : ",";
    scanned.split(
        inside,
        outer,
        part -> grid.addRow(scanned.isGroup(part, "<") ? part.inside() : part, inner));
    if (outer.equals("|")) {
      grid.transpose();
    }
    return group.end();
  }

  /** Reads rows that end at semicolons and at line breaks, as in MATLAB, Julia and GP. */
  void semicolonRows(TextRange range) {
    boolean commas = commasOnly || scanned.has(range, ",");
    boolean semicolons = scanned.has(range, ";");
    TextRange rest = scanned.skipBlanks(range);
    while (!rest.isEmpty()) {
      int end = rowEnd(rest, semicolons);
      if (end > rest.start()) {
        grid.addRow(rest.upTo(end), commas);
      } else if (end + 1 < range.end() && !scanned.skipBlanks(rest.from(end + 1)).isEmpty()) {
        throw new SyntaxException(end, "a row is empty");
      }
      rest = scanned.skipBlanks(rest.from(Math.min(end + 1, rest.end())));
    }
  }

  private int rowEnd(TextRange row, boolean semicolons) {
    int end = scanned.find(row, ";\n");
    while (end < row.end() && scanned.at(end) == '\n') {
      char before = scanned.at(scanned.trim(row.upTo(end)).end() - 1);
      TextRange after = scanned.skipBlanks(row.from(end));
      char next = scanned.first(after);
      if (before == ',' && !semicolons && !after.isEmpty()) {
        throw new SyntaxException(
            end,
            "it is ambiguous whether a row ends here: end rows with ; or put each in brackets");
      }
      boolean spacedSign = (next == '+' || next == '-') && scanned.at(after.start() + 1) == ' ';
      if (",+-*/^".indexOf(before) < 0 && ",;*".indexOf(next) < 0 && !(semicolons && spacedSign)) {
        return end;
      }
      end = scanned.find(after, ";\n");
    }
    return end;
  }

  /** Reads one group that holds the whole matrix. */
  void list(TextRange group) {
    TextRange inside = elements(group);
    if (!isNested(inside)) {
      semicolonRows(inside);
      refuseSingletons(group);
      return;
    }
    char opener = scanned.first(inside);
    List<TextRange> rows = groups(inside, String.valueOf(opener));
    TextRange rest = scanned.skipBlanks(inside.from(rows.get(rows.size() - 1).end()));
    if (rest.end() - rest.start() > (",;".indexOf(scanned.first(rest)) < 0 ? 0 : 1)) {
      throw new SyntaxException(rest.start(), "expected a row in brackets, like those before it");
    }
    if (opener == '[' && scanned.first(group) == '{') {
      throw new SyntaxException(
          inside.start(), "these may be rows or MATLAB's coefficients: use one kind of bracket");
    }
    nestedRows(rows, opener != '[' || hasCommas(rows));
  }

  /** Refuses [(a), (b)], which is one column in Sage and one row elsewhere. */
  private void refuseSingletons(TextRange group) {
    if (grid.rows() == 1
        && grid.columns() > 1
        && scanned.has(group.inside(), ",")
        && IntStream.range(0, grid.cells()).allMatch(j -> scanned.isGroup(grid.cell(j), "("))) {
      throw new SyntaxException(
          group.start(), "this may be one row or one column: write [a, b] or [a; b]");
    }
  }

  private void nestedRows(List<TextRange> rows, boolean commas) {
    grid.allowCoefficientLists();
    for (TextRange row : rows) {
      grid.addRow(elements(row), commas);
    }
    if (rows.size() > 1 && grid.columns() > 1) {
      TextRange gap = rows.get(0).gapTo(rows.get(1));
      if (!commas && scanned.has(gap, ",")) {
        throw new SyntaxException(
            rows.get(0).start(),
            "blanks here may separate entries or factors: write commas between entries, or *");
      }
      if (commas && !commasOnly && !scanned.has(gap, ",;\n") && !gap.isEmpty()) {
        throw new SyntaxException(
            gap.start(), "these lists may be rows or Julia's columns: write commas between rows");
      }
    }
  }

  private boolean isNested(TextRange inside) {
    char first = scanned.first(inside);
    return first == '[' || first == '{' || startsWithTuple(scanned, inside);
  }

  /**
   * Tells whether a range starts with a tuple, which is a row, and not with an entry like (x + 1).
   */
  static boolean startsWithTuple(ScannedText scanned, TextRange range) {
    return scanned.first(range) == '(' && scanned.has(scanned.group(range).inside(), ",");
  }

  private boolean hasCommas(List<TextRange> rows) {
    return commasOnly || rows.stream().anyMatch(row -> scanned.has(row.inside(), ","));
  }

  /** Returns the groups at the start of a range, with blanks and a comma or semicolon between. */
  private List<TextRange> groups(TextRange range, String openers) {
    List<TextRange> groups = new ArrayList<>();
    TextRange rest = range;
    while (openers.indexOf(scanned.first(rest)) >= 0) {
      TextRange group = scanned.group(rest);
      groups.add(group);
      SyntaxException.at(group.start(), () -> Limits.dimension(groups.size(), "rows"));
      rest = scanned.skipBlanks(rest.from(group.end()));
      if (scanned.first(rest) == ',' || scanned.first(rest) == ';') {
        rest = scanned.skipBlanks(rest.from(rest.start() + 1));
      }
    }
    return groups;
  }
}
