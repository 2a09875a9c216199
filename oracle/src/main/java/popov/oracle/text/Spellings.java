package popov.oracle.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import popov.oracle.InvalidInputException;
import popov.oracle.json.JsonDocument;
import popov.oracle.json.JsonObject;

/** Tells a JSON object from a matrix as text. A bare JSON array is one of the bracket layouts. */
final class Spellings {
  /** Where {@link Results} goes on from a result to its transforms. */
  private static final Pattern NEXT_PART =
      Pattern.compile("\n(?:[#%] (?:transform|left):(?= *+\n)|(?:transform|left)_? :?= )");

  private Spellings() {}

  static Document recognize(String text) {
    Source source = new Source(text);
    return plainJson(source).orElseGet(() -> SyntaxException.located(source, () -> any(source)));
  }

  /** Most JSON has no comment or title, and so needs none of the other passes. */
  private static Optional<Document> plainJson(Source source) {
    try {
      return isObject(new Page(source.text()), 0)
          ? Optional.of(new JsonDocument(JsonObject.parse(source)))
          : Optional.empty();
    } catch (InvalidInputException malformed) {
      return Optional.empty();
    }
  }

  /** Finds the comments of a text, and refuses what is not one. */
  static Comments comments(Source source) {
    int zero = source.text().indexOf('\0');
    if (zero >= 0) {
      throw new SyntaxException(zero, "this is not a text file; save a spreadsheet as CSV");
    }
    return new Comments(source.text());
  }

  private static Document any(Source source) {
    Comments comments = comments(source);
    Page page = new Page(comments.blanked());
    Scope scope = new Scope();
    Preamble preamble = new Preamble(page, scope);
    if (isObject(page, preamble.start())) {
      return new JsonDocument(JsonObject.parse(withoutTitle(source, page, preamble)));
    }
    Matcher next = NEXT_PART.matcher(source.text());
    if (!next.find(preamble.start())) {
      return new TextDocument(source, page, comments.fields(), scope, preamble);
    }
    preamble.note("the text from " + Source.quote(next.group().strip()) + " on is ignored");
    Page first = new Page(page.text().substring(0, next.start()));
    return new TextDocument(source, first, comments.fields(), scope, preamble);
  }

  static Optional<String> objectText(String text) {
    if (plainJson(new Source(text)).isPresent()) {
      return Optional.of(text);
    }
    try {
      Page page = new Page(new Comments(text).blanked());
      Preamble preamble = new Preamble(page, new Scope());
      return isObject(page, preamble.start())
          ? Optional.of(withoutTitle(new Source(text), page, preamble))
          : Optional.empty();
    } catch (SyntaxException other) {
      return Optional.empty();
    }
  }

  /** Blanks in place of the title keep the lines and the columns of messages. */
  private static String withoutTitle(Source source, Page page, Preamble preamble) {
    String title = source.text().substring(0, preamble.start()).replaceAll("[^\n]", " ");
    return title + page.text().substring(preamble.start());
  }

  /** An object has a colon after its first item, which a list in braces has not. */
  private static boolean isObject(Page page, int start) {
    Span rest = page.skipBlanks(page.all().from(start));
    if (page.first(rest) != '{') {
      return false;
    }
    Span inside = page.skipBlanks(rest.from(rest.start() + 1));
    int i = inside.start();
    while (i < inside.end() && ":,{}[".indexOf(page.at(i)) < 0) {
      i++;
    }
    return page.at(i) == ':' || page.first(inside) == '"';
  }
}
