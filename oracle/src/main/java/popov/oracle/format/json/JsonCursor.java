package popov.oracle.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Limits;
import popov.oracle.io.Numbers;
import popov.oracle.io.SourceText;

/** A place in a JSON text. What a reader refuses there gets its line and column. */
public final class JsonCursor {
  /** The size from which a decimal may have been rounded by whoever wrote it. */
  private static final BigDecimal EXACT_DOUBLES = BigDecimal.valueOf(1L << 53);

  private static final int DECIMAL_CHARACTERS = 40;

  /** Reads the value that starts at the cursor, and stops on its last token. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Returns the value, or throws {@link InvalidInputException} with the bare cause. */
    T read(JsonCursor cursor) throws IOException;
  }

  private final JsonParser parser;
  private final SourceText source;
  private final int base;

  private JsonCursor(JsonParser parser, SourceText source, int base) {
    this.parser = parser;
    this.source = source;
    this.base = base;
  }

  /** Reads the one value that a range of the source holds. */
  static <T> T read(SourceText source, int start, int end, Reader<T> reader) {
    return read(Json.FACTORY, source, start, end, reader);
  }

  /** Reads that value within the limits of a given factory. */
  static <T> T read(JsonFactory factory, SourceText source, int start, int end, Reader<T> reader) {
    try (JsonParser parser = factory.createParser(source.text().substring(start, end))) {
      return new JsonCursor(parser, source, start).readWhole(reader, end);
    } catch (IOException e) {
      throw source.error(start, "bad JSON: " + e.getMessage());
    }
  }

  private <T> T readWhole(Reader<T> reader, int end) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("the input is empty");
      }
      T value = reader.read(this);
      if (parser.nextToken() != null) {
        throw new InvalidInputException("more text follows the JSON value; give one at a time");
      }
      return value;
    } catch (InvalidInputException e) {
      throw source.error(start(), String.valueOf(e.getMessage()));
    } catch (JsonProcessingException e) {
      int at = base + (int) parser.currentLocation().getCharOffset();
      throw source.error(at >= end ? end : at - 1, cause(e));
    }
  }

  /**
   * Returns Jackson's message without the names of its own settings, which mean nothing to a user.
   */
  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? Limits.TOO_DEEP
          : "a number or a key is over the limit of " + Limits.DIGITS + " digits";
    }
    if (message.contains("end-of-input")) {
      return "the JSON ends too early: the input is truncated";
    }
    String brief = message.split(" \\(for |: enable `| \\(not recognized as|\n", 2)[0];
    return "bad JSON: " + brief.replaceAll("\\p{Cntrl}", "?");
  }

  SourceText source() {
    return source;
  }

  /** Returns the offset of the current token. */
  int start() {
    return base + (int) parser.currentTokenLocation().getCharOffset();
  }

  /** Moves to the last token of the current value, and returns the offset after it. */
  int skip() throws IOException {
    parser.skipChildren();
    parser.finishToken();
    return base + (int) parser.currentLocation().getCharOffset();
  }

  /** Tells whether the cursor is at a token of this kind. */
  public boolean at(JsonToken token) {
    return parser.hasToken(token);
  }

  /** Refuses any other token. */
  void require(JsonToken token, String wanted) throws IOException {
    if (!at(token)) {
      throw unexpected(wanted);
    }
  }

  InvalidInputException unexpected(String wanted) throws IOException {
    return new InvalidInputException(
        "expected " + wanted + ", and found " + SourceText.quote(parser.getText()));
  }

  /** Moves to the next element of an array, or to its end. */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the value of the next member of an object, or to its end. */
  boolean nextMember() throws IOException {
    return parser.nextToken() != JsonToken.END_OBJECT && parser.nextToken() != null;
  }

  /** Returns the key of the current member, as written. */
  String key() throws IOException {
    return parser.currentName();
  }

  static String fold(String key) {
    return key.strip().toLowerCase(Locale.ROOT);
  }

  /** Reads an array. */
  public <T> List<T> list(Reader<T> element) throws IOException {
    require(JsonToken.START_ARRAY, "an array");
    List<T> list = new ArrayList<>();
    while (nextElement()) {
      list.add(element.read(this));
    }
    return list;
  }

  /** Reads a string, or the text of a number. */
  public String string() throws IOException {
    if (!at(JsonToken.VALUE_STRING)
        && !at(JsonToken.VALUE_NUMBER_INT)
        && !at(JsonToken.VALUE_NUMBER_FLOAT)) {
      throw unexpected("a string or a number");
    }
    return parser.getText();
  }

  /** Reads a string, or the text of a number that is exactly an integer. */
  String exact() throws IOException {
    if (!at(JsonToken.VALUE_NUMBER_FLOAT)) {
      return string();
    }
    String text = parser.getText();
    if (text.length() <= DECIMAL_CHARACTERS && !text.matches(".*[eE][-+]?\\d{3,}")) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (value.scale() <= 0 && value.abs().compareTo(EXACT_DOUBLES) < 0) {
        return value.toPlainString();
      }
    }
    throw new InvalidInputException(
        "the decimal "
            + SourceText.quote(text)
            + " may be rounded: write an integer, or a fraction in a string such as \"1/2\"");
  }

  /** Reads a signed 64-bit integer, from a number or a string. */
  public long integer() throws IOException {
    return Numbers.signed64(exact());
  }

  /** Reads any number, approximately, from a number or a string. */
  public double decimal() throws IOException {
    try {
      return Double.parseDouble(string());
    } catch (NumberFormatException e) {
      throw unexpected("a number");
    }
  }

  /** Reads true or false, which may be in a string. */
  public boolean bool() throws IOException {
    return switch (fold(parser.getText())) {
      case "true" -> true;
      case "false" -> false;
      default -> throw unexpected("true or false");
    };
  }
}
