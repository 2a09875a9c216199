package popov.oracle.format.read;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import popov.oracle.format.polynomial.Cursor;
import popov.oracle.format.polynomial.IntegerParser;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.Limits;

/** Where the entries of a matrix stand in a text. A layout adds them row by row. */
final class EntryGrid {
  static final String EMPTY_ENTRY = "an entry is empty: write 0 for zero";

  private static final String OPERATORS = "+-*/^";

  private final ScannedText scanned;

  /** The start and the end of each entry: a range for each would triple the memory. */
  private int[] bounds = new int[16];

  private int cells;
  private int rows;
  private int columns;
  private boolean byColumns;
  private boolean coefficientLists;
  private boolean declared;
  private @Nullable DeclaredSize expected;

  EntryGrid(ScannedText scanned) {
    this.scanned = scanned;
  }

  int rows() {
    return byColumns ? columns : rows;
  }

  int columns() {
    return byColumns ? rows : columns;
  }

  int cells() {
    return cells;
  }

  /** Tells whether the text shows no row and states no size, as {@code []} does. */
  boolean isBareEmpty() {
    return rows == 0 && !declared;
  }

  /** Returns an entry by its place in the text. */
  TextRange cell(int index) {
    return new TextRange(bounds[2 * index], bounds[2 * index + 1]);
  }

  TextRange cell(int i, int j) {
    return cell(byColumns ? j * columns + i : i * columns + j);
  }

  /** Says that what was added as rows are the columns. */
  void transpose() {
    byColumns = true;
  }

  /** Says that an entry in brackets is a list of coefficients. */
  void allowCoefficientLists() {
    coefficientLists = true;
  }

  boolean hasCoefficientLists() {
    return coefficientLists;
  }

  void add(TextRange entry) {
    TextRange bare = scanned.unquote(entry);
    if (bare.isEmpty()) {
      throw new SyntaxException(entry.start(), EMPTY_ENTRY);
    }
    if (2 * cells == bounds.length) {
      requireRoom(entry.start());
      bounds = Arrays.copyOf(bounds, 2 * Math.min(Limits.ENTRIES, cells + cells / 2));
    }
    bounds[2 * cells] = bare.start();
    bounds[2 * cells + 1] = bare.end();
    cells++;
  }

  /** Lets entries far beyond a declared size be refused before they fill the memory. */
  void expect(DeclaredSize size) {
    expected = size;
  }

  private void requireRoom(int offset) {
    SyntaxException.at(offset, () -> Limits.entries(cells + 1L));
    if (expected != null && cells > (long) expected.rows() * expected.columns()) {
      throw expected.mismatch("there are more than " + cells);
    }
  }

  /** Adds an entry to a row, which is refused as soon as it is too long. */
  void addToRow(TextRange entry) {
    add(entry);
    if (cells - rows * columns > Limits.DIMENSION) {
      SyntaxException.at(entry.start(), () -> Limits.dimension(Long.MAX_VALUE, "columns"));
    }
  }

  /** Ends the row that starts at this offset. */
  void endRow(int offset) {
    int length = cells - rows * columns;
    columns = rows == 0 ? length : columns;
    rows =
        SyntaxException.at(
            offset,
            () -> {
              Limits.requireSameLength(length, columns);
              return Limits.dimension(rows + 1L, "rows");
            });
  }

  /** Adds a row whose entries have these separators between them. */
  void addRow(TextRange row, String separators) {
    scanned.split(row, separators, this::addToRow);
    endRow(scanned.skipBlanks(row).start());
  }

  /** Adds a row whose entries have commas between them, or else only blanks. */
  void addRow(TextRange row, boolean commas) {
    if (commas) {
      addRow(row, ",");
      return;
    }
    for (TextRange rest = scanned.skipBlanks(row); !rest.isEmpty(); ) {
      int end = entryEnd(rest);
      addToRow(rest.upTo(end));
      rest = scanned.skipBlanks(rest.from(end));
    }
    endRow(scanned.skipBlanks(row).start());
  }

  /**
   * Returns the end of the first entry. A blank ends an entry unless an operator joins what is
   * around it: x - 1, but not x -1.
   */
  int entryEnd(TextRange range) {
    int i = range.start();
    while (i < range.end()) {
      if (!Cursor.isBlank(scanned.at(i))) {
        i = scanned.step(i, range.end());
        continue;
      }
      int next = scanned.skipBlanks(range.from(i)).start();
      if (OPERATORS.indexOf(scanned.at(i - 1)) < 0 && startsEntry(i, range.from(next))) {
        return i;
      }
      i = next;
    }
    return i;
  }

  private boolean startsEntry(int gapStart, TextRange rest) {
    char c = scanned.first(rest);
    if (c != '-' && c != '+') {
      return OPERATORS.indexOf(c) < 0;
    }
    int after = scanned.skipBlanks(rest.from(rest.start() + 1)).start() - rest.start() - 1;
    boolean wrapped = scanned.firstLine(new TextRange(gapStart, rest.start())).end() < rest.start();
    return after == 0 || (c == '-' && !wrapped && rest.start() - gapStart > after);
  }

  /** Takes a declared size: it shapes a flat list, and any other layout must have it. */
  void declare(DeclaredSize size) {
    declared = true;
    SyntaxException.at(size.offset(), () -> Limits.entries((long) size.rows() * size.columns()));
    SyntaxException.at(size.offset(), () -> Limits.dimension(size.columns(), "columns"));
    boolean flat = rows == 0 && (long) size.rows() * size.columns() == cells;
    if (flat) {
      rows = size.rows();
      columns = size.columns();
    } else if (rows() != size.rows() || columns() != size.columns()) {
      String found = rows == 0 ? "there are " + cells : "they make " + rows() + " x " + columns();
      throw size.mismatch(found);
    }
  }

  /** A size that the text states at this offset. */
  record DeclaredSize(int rows, int columns, int offset) {
    static DeclaredSize read(ScannedText scanned, TextRange rows, TextRange columns) {
      return new DeclaredSize(
          dimension(scanned, rows, "rows"), dimension(scanned, columns, "columns"), rows.start());
    }

    SyntaxException mismatch(String found) {
      return new SyntaxException(
          offset,
          "the declared size %d x %d is not that of the entries: %s"
              .formatted(rows, columns, found));
    }

    private static int dimension(ScannedText scanned, TextRange range, String unit) {
      BigInteger count = IntegerParser.parse(scanned.text(), range.start(), range.end());
      long capped = count.bitLength() < Long.SIZE ? count.longValue() : Long.MAX_VALUE;
      return SyntaxException.at(range.start(), () -> Limits.dimension(capped, unit));
    }
  }
}
