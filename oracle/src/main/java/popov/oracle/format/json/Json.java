package popov.oracle.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import popov.oracle.io.Limits;

/** Writes JSON on one line, through Jackson's streaming core, which starts quickly. */
public final class Json {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxNumberLength(Limits.DIGITS)
                  .maxStringLength(Limits.BYTES)
                  .build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  /** A value, or the members of an object. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Returns the text of the object with these members. */
  public static String object(Content members) {
    return value(
        json -> {
          json.writeStartObject();
          members.writeTo(json);
          json.writeEndObject();
        });
  }

  /** Returns the text of a value. */
  public static String value(Content value) {
    StringWriter text = new StringWriter();
    try {
      write(text, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes a value, and leaves the writer open. */
  public static void write(Writer out, Content value) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      value.writeTo(json);
    }
  }

  /** Writes a member whose value has one object for each name, given the members of each. */
  public static <T> void objects(
      JsonGenerator json, String key, Map<String, T> values, Function<T, Content> members)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, T> value : values.entrySet()) {
      json.writeObjectFieldStart(value.getKey());
      members.apply(value.getValue()).writeTo(json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** Writes a member whose value is an array of integers. */
  public static void integers(JsonGenerator json, String key, Iterable<? extends Number> values)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Number value : values) {
      json.writeNumber(value.longValue());
    }
    json.writeEndArray();
  }

  /** Writes a member whose value is an array of strings. */
  public static void strings(JsonGenerator json, String key, Iterable<String> values)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
