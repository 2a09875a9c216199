package popov.oracle.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.io.TextFiles;

/** Reads files of cases, one a line. */
public final class JsonLines {
  private JsonLines() {}

  /**
   * Reads a file of cases.
   *
   * @throws InvalidInputException with the file, the line and the column of a malformed one
   */
  public static List<Case> read(Path file) {
    String text = TextFiles.read(file);
    try {
      return parse(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  /** Reads cases, skipping blank lines and comments. One case may also span the whole text. */
  public static List<Case> parse(String text) {
    return parse(text, Case::parse);
  }

  /**
   * Finds the same objects, and hands the reader each one's text and the number of its first line.
   */
  public static <T> List<T> parse(String text, BiFunction<String, Integer, T> reader) {
    List<String> lines = text.lines().toList();
    List<T> cases = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("//")) {
        continue;
      }
      if (cases.isEmpty() && line.startsWith("{") && !line.endsWith("}")) {
        return List.of(reader.apply(String.join("\n", lines.subList(i, lines.size())), i + 1));
      }
      cases.add(reader.apply(lines.get(i), i + 1));
    }
    return cases;
  }
}
