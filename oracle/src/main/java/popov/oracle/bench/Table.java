package popov.oracle.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import popov.oracle.io.Printable;

/** A titled table with one line for each item. A column whose cells are all empty is left out. */
final class Table<T> {
  private record Column(String heading, boolean numeric, List<String> cells) {
    Stream<String> all() {
      return Stream.concat(Stream.of(heading), cells.stream());
    }
  }

  private final String title;
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();

  Table(String title, List<T> items) {
    this.title = title;
    this.items = items;
  }

  Table<T> words(String heading, Function<T, String> cell) {
    return add(heading, false, cell);
  }

  Table<T> numbers(String heading, Function<T, String> cell) {
    return add(heading, true, cell);
  }

  private Table<T> add(String heading, boolean numeric, Function<T, String> cell) {
    List<String> cells = items.stream().map(cell).map(Printable::line).toList();
    if (cells.stream().anyMatch(text -> !text.isEmpty())) {
      columns.add(new Column(Printable.line(heading), numeric, cells));
    }
    return this;
  }

  String toText() {
    List<List<String>> padded = columns.stream().map(Table::pad).toList();
    return Printable.line(title)
        + "\n"
        + IntStream.rangeClosed(0, items.size())
            .mapToObj(i -> String.join("  ", padded.stream().map(cells -> cells.get(i)).toList()))
            .map(line -> line.stripTrailing() + "\n")
            .collect(Collectors.joining());
  }

  String toMarkdown() {
    StringBuilder text = new StringBuilder("### " + markdown(title) + "\n\n");
    text.append(line(column -> markdown(column.heading())));
    text.append(line(column -> column.numeric() ? "---:" : "---"));
    IntStream.range(0, items.size())
        .forEach(i -> text.append(line(column -> markdown(column.cells().get(i)))));
    return text.toString();
  }

  /** Escapes what Markdown would read as markup. The sign of a bound, with its space, is none. */
  static String markdown(String text) {
    return Printable.line(text).replaceAll("[\\\\`*_|~&$\\[\\]]|<(?! )", "\\\\$0");
  }

  private String line(Function<Column, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static List<String> pad(Column column) {
    int width = column.all().mapToInt(String::length).max().orElseThrow();
    String format = "%" + (column.numeric() ? "" : "-") + width + "s";
    return column.all().map(format::formatted).toList();
  }
}
