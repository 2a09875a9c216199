package popov.oracle.conform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.corpus.Glob;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonObject;
import popov.oracle.io.SourceText;
import popov.oracle.io.TextFiles;

/** A file of the ids that are expected to fail: one a line, with wildcards and comments. */
public final class KnownFailures {
  private static final String HEADER = "# popov known failures, version ";
  private static final int VERSION = 1;
  private static final Pattern VERSION_LINE = Pattern.compile(Pattern.quote(HEADER) + "(\\d+).*");
  private static final Pattern PLAIN_ID = Pattern.compile("[!$-~&&[^#\"]][!-~]*");
  private static final Pattern ENTRY =
      Pattern.compile("(?:(\"(?:[^\"\\\\]|\\\\.)*+\")|([^\\h\"#]\\H*))?\\h*(?:#.*)?");

  /** A line as written, and its entry unless it is blank or a comment. */
  private record Line(String text, Optional<Glob> entry) {
    boolean lists(String id) {
      return entry.isPresent() && entry.get().matches(id);
    }
  }

  private final List<Line> lines;

  private KnownFailures(List<Line> lines) {
    this.lines = lines;
  }

  /** Returns the file that lists nothing. */
  public static KnownFailures none() {
    return parse(HEADER + VERSION);
  }

  /** Reads a file, or throws an InvalidInputException that names it and the line. */
  public static KnownFailures read(Path file) {
    String text = TextFiles.read(file);
    try {
      return parse(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  static KnownFailures parse(String text) {
    List<Line> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      lines.add(new Line(line, entry(line.replaceAll("^\\h+|\\h+$", ""), lines.size() + 1)));
    }
    return new KnownFailures(lines);
  }

  /** Tells whether the id is listed. */
  public boolean lists(String id) {
    return lines.stream().anyMatch(line -> line.lists(id));
  }

  /** Returns the entries that match none of these ids, which are probably misspelt. */
  public List<String> unmatched(List<String> ids) {
    return lines.stream()
        .filter(line -> ids.stream().noneMatch(line::lists))
        .flatMap(line -> line.entry().stream())
        .map(Glob::pattern)
        .toList();
  }

  /**
   * Returns the file's text without the entries that now pass, and with the failures that it lacks.
   * Comments, and entries for cases that were not tested, stay.
   *
   * @param allIds the ids of all vectors, so that a wildcard that goes is spelt out for the
   *     untested
   */
  public String updated(List<Outcome> outcomes, List<String> allIds) {
    List<String> passing =
        outcomes.stream().filter(o -> o.status() == Status.PASS).map(Outcome::id).toList();
    KnownFailures kept =
        new KnownFailures(
            lines.stream().filter(line -> passing.stream().noneMatch(line::lists)).toList());
    Stream<String> added =
        Stream.concat(
                outcomes.stream().filter(o -> o.status().isFailure()).map(Outcome::id),
                allIds.stream().filter(id -> lists(id) && !passing.contains(id)))
            .distinct()
            .filter(id -> !kept.lists(id))
            .map(id -> PLAIN_ID.matcher(id).matches() ? id : Json.value(j -> j.writeString(id)));
    return String.join("\n", Stream.concat(kept.lines.stream().map(Line::text), added).toList())
        + "\n";
  }

  private static Optional<Glob> entry(String line, int number) {
    Matcher version = VERSION_LINE.matcher(line);
    if (version.matches() && !version.group(1).equals(Integer.toString(VERSION))) {
      throw new InvalidInputException(
          "line " + number + ": this popov reads version " + VERSION + ", not " + version.group(1));
    }
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      throw new InvalidInputException(
          "line %d: %s is not one id; start a comment with #, and put an id with spaces in \"quotes\""
              .formatted(number, SourceText.quote(line)));
    }
    if (entry.group(1) != null) {
      SourceText quoted = new SourceText("{\"id\":" + entry.group(1) + "}", number);
      return JsonObject.parse(quoted).string("id").map(Glob::new);
    }
    return Optional.ofNullable(entry.group(2)).map(Glob::new);
  }
}
