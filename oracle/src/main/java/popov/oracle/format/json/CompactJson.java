package popov.oracle.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import popov.oracle.InvalidInputException;

/**
 * Rewrites JSON to what most libraries read it as: there are no blanks, a repeated key keeps its
 * last value, and a decimal has no zeros at its end.
 */
final class CompactJson {
  private static final int LONGEST_NUMBER = 1 << 20;

  /** Parsers with room beyond {@link Json#FACTORY}, whose limits hold only for what is read. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(LONGEST_NUMBER).build())
          .build();

  private CompactJson() {}

  /**
   * Returns the compact text of one value, or nothing if there is none.
   *
   * @throws InvalidInputException if the text is not JSON
   */
  static String of(String text) {
    StringBuilder out = new StringBuilder();
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != null) {
        append(parser, out);
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more text follows", parser.currentTokenLocation());
      }
      return out.toString();
    } catch (IOException | NumberFormatException e) {
      JsonLocation at = e instanceof JsonProcessingException known ? known.getLocation() : null;
      throw new InvalidInputException(
          "it is not JSON"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()));
    }
  }

  private static void append(JsonParser parser, StringBuilder out) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> appendObject(parser, out);
      case START_ARRAY -> appendArray(parser, out);
      case VALUE_STRING -> appendString(parser.getText(), out);
      case VALUE_NUMBER_FLOAT -> out.append(parser.getDecimalValue().stripTrailingZeros());
      default -> out.append(parser.getText());
    }
  }

  private static void appendObject(JsonParser parser, StringBuilder out) throws IOException {
    Map<String, StringBuilder> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      StringBuilder value = new StringBuilder();
      members.put(parser.currentName(), value);
      parser.nextToken();
      append(parser, value);
    }
    int start = out.append('{').length();
    members.forEach(
        (key, value) ->
            appendString(key, out.append(out.length() > start ? "," : ""))
                .append(':')
                .append(value));
    out.append('}');
  }

  private static void appendArray(JsonParser parser, StringBuilder out) throws IOException {
    int start = out.append('[').length();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      append(parser, out.append(out.length() > start ? "," : ""));
    }
    out.append(']');
  }

  private static StringBuilder appendString(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    return out.append('"');
  }
}
