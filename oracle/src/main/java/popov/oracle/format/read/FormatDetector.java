package popov.oracle.format.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import popov.oracle.InvalidInputException;
import popov.oracle.format.json.JsonObject;
import popov.oracle.format.polynomial.NameScope;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.SourceText;

/** Tells a JSON object from a matrix as text. A bare JSON array is one of the bracket layouts. */
final class FormatDetector {
  /** The place where a written answer goes on from its result to its transforms. */
  private static final Pattern NEXT_PART =
      Pattern.compile("\n(?:[#%] (?:transform|left):(?= *+\n)|(?:transform|left)_? :?= )");

  private FormatDetector() {}

  static Document recognize(String text) {
    SourceText source = new SourceText(text);
    return plainJson(source)
        .<Document>map(JsonDocument::new)
        .orElseGet(() -> SyntaxException.located(source, () -> any(source)));
  }

  /**
   * Returns the object if it is JSON with no comment or title, which needs none of the other
   * passes.
   */
  private static Optional<JsonObject> plainJson(SourceText source) {
    try {
      return isObject(new ScannedText(source.text()), 0)
          ? Optional.of(JsonObject.parse(source))
          : Optional.empty();
    } catch (InvalidInputException malformed) {
      return Optional.empty();
    }
  }

  /** Finds the comments of a text, and refuses what is not one. */
  static CommentFilter comments(SourceText source) {
    int zero = source.text().indexOf('\0');
    if (zero >= 0) {
      throw new SyntaxException(zero, "this is not a text file; save a spreadsheet as CSV");
    }
    return new CommentFilter(source.text());
  }

  private static Document any(SourceText source) {
    CommentFilter comments = comments(source);
    ScannedText scanned = new ScannedText(comments.blanked());
    NameScope scope = new NameScope();
    Preamble preamble = new Preamble(scanned, scope);
    if (isObject(scanned, preamble.start())) {
      return new JsonDocument(JsonObject.parse(withoutTitle(source, scanned, preamble)));
    }
    Matcher next = NEXT_PART.matcher(source.text());
    if (!next.find(preamble.start())) {
      return new TextDocument(source, scanned, comments.fields(), scope, preamble);
    }
    preamble.note("the text from " + SourceText.quote(next.group().strip()) + " on is ignored");
    ScannedText first = new ScannedText(scanned.text().substring(0, next.start()));
    return new TextDocument(source, first, comments.fields(), scope, preamble);
  }

  static Optional<JsonObject> object(String text) {
    return plainJson(new SourceText(text)).or(() -> objectText(text).map(JsonObject::parse));
  }

  private static Optional<String> objectText(String text) {
    try {
      ScannedText scanned = new ScannedText(new CommentFilter(text).blanked());
      Preamble preamble = new Preamble(scanned, new NameScope());
      return isObject(scanned, preamble.start())
          ? Optional.of(withoutTitle(new SourceText(text), scanned, preamble))
          : Optional.empty();
    } catch (SyntaxException other) {
      return Optional.empty();
    }
  }

  /** Returns the text with blanks in place of its title, which keep the places of messages. */
  private static String withoutTitle(SourceText source, ScannedText scanned, Preamble preamble) {
    String title = source.text().substring(0, preamble.start()).replaceAll("[^\n]", " ");
    return title + scanned.text().substring(preamble.start());
  }

  /**
   * Tells whether an object starts here. It has a colon after its first item, unlike a list in
   * braces.
   */
  private static boolean isObject(ScannedText scanned, int start) {
    TextRange rest = scanned.skipBlanks(scanned.all().from(start));
    if (scanned.first(rest) != '{') {
      return false;
    }
    TextRange inside = scanned.skipBlanks(rest.from(rest.start() + 1));
    int i = inside.start();
    while (i < inside.end() && ":,{}[".indexOf(scanned.at(i)) < 0) {
      i++;
    }
    return scanned.at(i) == ':' || scanned.first(inside) == '"';
  }
}
