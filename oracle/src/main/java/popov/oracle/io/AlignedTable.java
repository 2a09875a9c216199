package popov.oracle.io;

import java.io.IOException;
import java.util.function.BiFunction;

/** Writes a table in bracketed rows, with its columns aligned to the right. */
public final class AlignedTable {
  /** The widest column that is padded. Past any screen, padding would only multiply the size. */
  private static final int WIDEST = 400;

  private AlignedTable() {}

  /** Writes the table whose cell (i, j) is {@code cell.apply(i, j)}. */
  public static void write(
      Appendable out, int rows, int columns, BiFunction<Integer, Integer, String> cell)
      throws IOException {
    if (rows == 0 || columns == 0) {
      out.append("<" + rows + " x " + columns + " matrix>\n");
      return;
    }
    int[] widths = new int[columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (widths[j] <= WIDEST) {
          widths[j] = Math.max(widths[j], cell.apply(i, j).length());
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < columns; j++) {
        String text = cell.apply(i, j);
        int padding = widths[j] > WIDEST ? 0 : widths[j] - text.length();
        line.append(j == 0 ? "[" : "  ").append(" ".repeat(padding)).append(text);
      }
      out.append(line.append("]\n"));
    }
  }
}
