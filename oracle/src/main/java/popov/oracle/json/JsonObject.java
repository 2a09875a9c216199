package popov.oracle.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import popov.oracle.InvalidInputException;
import popov.oracle.text.Source;

/**
 * A well-formed JSON object whose members stay text until they are asked for. So a large matrix is
 * never held as a tree, keys may come in any order, and a member can be passed on as it was spelt.
 * Keys match in any letter case, and a null member is absent.
 *
 * <p>Every refusal is an {@link InvalidInputException} with a line and a column.
 */
public final class JsonObject {
  private record Member(String key, int start, int end, boolean isNull) {}

  private final Source source;
  private final int start;
  private final int end;
  private final Map<String, Member> members;

  private JsonObject(Source source, int start, int end, Map<String, Member> members) {
    this.end = end;
    this.source = source;
    this.start = start;
    this.members = members;
  }

  /** Reads a text that is one object. */
  public static JsonObject parse(String text) {
    return parse(new Source(text));
  }

  /** Reads a source that is one object. */
  public static JsonObject parse(Source source) {
    return JsonCursor.read(source, 0, source.text().length(), JsonObject::read);
  }

  /** Reads the object at the cursor. */
  public static JsonObject read(JsonCursor cursor) throws IOException {
    cursor.require(JsonToken.START_OBJECT, "a JSON object");
    int start = cursor.start();
    Map<String, Member> members = new LinkedHashMap<>();
    while (cursor.nextMember()) {
      String key = cursor.key();
      if (members.containsKey(JsonCursor.fold(key))) {
        throw new InvalidInputException("the key " + Source.quote(key) + " is given twice");
      }
      boolean isNull = cursor.at(JsonToken.VALUE_NULL);
      members.put(JsonCursor.fold(key), new Member(key, cursor.start(), cursor.skip(), isNull));
    }
    return new JsonObject(cursor.source(), start, cursor.start() + 1, members);
  }

  /** Returns the keys as written, in order. */
  public List<String> keys() {
    return members.values().stream().map(Member::key).toList();
  }

  /** Tells whether there is such a member. */
  public boolean has(String key) {
    return member(key).isPresent();
  }

  /** Tells whether there is such a member, and it is an object. */
  boolean hasObject(String key) {
    return member(key).filter(m -> source.text().charAt(m.start()) == '{').isPresent();
  }

  /** Reads a member, as in {@code get("shift", c -> c.list(JsonCursor::integer))}. */
  public <T> Optional<T> get(String key, JsonCursor.Reader<T> reader) {
    return member(key).map(m -> JsonCursor.read(source, m.start(), m.end(), reader));
  }

  /** Reads the whole object in another way. */
  public <T> T as(JsonCursor.Reader<T> reader) {
    return JsonCursor.read(source, start, end, reader);
  }

  /** Reads a member that must be there. */
  public <T> T require(String key, JsonCursor.Reader<T> reader) {
    return get(key, reader).orElseThrow(() -> missing(key));
  }

  /** Reads a member that is a string. */
  public Optional<String> string(String key) {
    return get(key, JsonCursor::string);
  }

  /** Reads a member that is an object. */
  public Optional<JsonObject> object(String key) {
    return get(key, JsonObject::read);
  }

  /** Returns the JSON of a member as it was spelt, on one line. */
  public Optional<String> raw(String key) {
    return member(key).map(this::raw);
  }

  /** Writes the members as they were spelt, but for those with these lower-case keys. */
  public void copyMembers(JsonGenerator json, String... except) throws IOException {
    List<String> left = List.of(except);
    for (Map.Entry<String, Member> entry : members.entrySet()) {
      if (!left.contains(entry.getKey())) {
        json.writeFieldName(entry.getValue().key());
        json.writeRawValue(raw(entry.getValue()));
      }
    }
  }

  /** Returns the refusal of a member's value, or of the object if it has no such member. */
  public InvalidInputException error(String key, String cause) {
    return source.error(member(key).map(Member::start).orElse(start), cause);
  }

  private InvalidInputException missing(String key) {
    List<String> hints = Misspellings.among(keys(), List.of(key));
    return error(key, "\"" + key + "\" is missing" + (hints.isEmpty() ? "" : "; " + hints.get(0)));
  }

  private Optional<Member> member(String key) {
    return Optional.ofNullable(members.get(JsonCursor.fold(key))).filter(m -> !m.isNull());
  }

  private String raw(Member member) {
    // JSON has line breaks only between tokens.
    return source
        .text()
        .substring(member.start(), member.end())
        .replace('\n', ' ')
        .replace('\r', ' ');
  }
}
