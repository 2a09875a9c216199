package popov.oracle.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import popov.oracle.InvalidInputException;
import popov.oracle.io.SourceText;

/**
 * A well-formed JSON object whose members stay text until they are asked for. So a large matrix is
 * never held as a tree, keys may come in any order, and a member can be passed on as it was
 * written. A null member is absent. Keys match in any letter case, unless {@link #parseExact} read
 * them.
 *
 * <p>Every refusal is an {@link InvalidInputException} with a line and a column.
 */
public final class JsonObject {
  /** A value's place. If it is an object with no key twice, its own members are known too. */
  private record Member(
      String key, int start, int end, boolean isNull, @Nullable JsonObject object) {}

  /** The levels of inner objects that one pass finds: a certificate's result, and its matrix. */
  private static final int INDEXED_DEPTH = 2;

  private final SourceText source;
  private final int start;
  private final int end;
  private final Map<String, Member> members;
  private final UnaryOperator<String> fold;

  private JsonObject(
      SourceText source,
      int start,
      int end,
      Map<String, Member> members,
      UnaryOperator<String> fold) {
    this.fold = fold;
    this.end = end;
    this.source = source;
    this.start = start;
    this.members = members;
  }

  /** Reads a text that is one object. */
  public static JsonObject parse(String text) {
    return parse(new SourceText(text));
  }

  /** Reads a source that is one object. */
  public static JsonObject parse(SourceText source) {
    return JsonCursor.read(source, 0, source.text().length(), JsonObject::read);
  }

  /**
   * Reads what a program wrote, as {@link CompactJson} has it and with keys that match exactly.
   * Returns nothing if the value is no object.
   *
   * @throws InvalidInputException if the text is not JSON
   */
  public static Optional<JsonObject> parseExact(String text) {
    String compact = CompactJson.of(text);
    return compact.startsWith("{")
        ? Optional.of(
            JsonCursor.read(
                CompactJson.FACTORY,
                new SourceText(compact),
                0,
                compact.length(),
                cursor -> read(cursor, key -> key)))
        : Optional.empty();
  }

  /** Reads the object at the cursor. */
  public static JsonObject read(JsonCursor cursor) throws IOException {
    return read(cursor, JsonCursor::fold);
  }

  private static JsonObject read(JsonCursor cursor, UnaryOperator<String> fold) throws IOException {
    return Objects.requireNonNull(read(cursor, fold, 0));
  }

  /** Gives null for an inner object with a key twice, which is refused only if it is asked for. */
  private static @Nullable JsonObject read(JsonCursor cursor, UnaryOperator<String> fold, int depth)
      throws IOException {
    cursor.require(JsonToken.START_OBJECT, "a JSON object");
    int start = cursor.start();
    Map<String, Member> members = new LinkedHashMap<>();
    boolean distinct = true;
    while (cursor.nextMember()) {
      String key = cursor.key();
      distinct &= !members.containsKey(fold.apply(key));
      if (!distinct && depth == 0) {
        throw new InvalidInputException("the key " + SourceText.quote(key) + " is given twice");
      }
      boolean isNull = cursor.at(JsonToken.VALUE_NULL);
      int from = cursor.start();
      boolean indexed = depth < INDEXED_DEPTH && cursor.at(JsonToken.START_OBJECT);
      JsonObject inner = indexed ? read(cursor, fold, depth + 1) : null;
      members.put(fold.apply(key), new Member(key, from, cursor.skip(), isNull, inner));
    }
    return distinct
        ? new JsonObject(cursor.source(), start, cursor.start() + 1, members, fold)
        : null;
  }

  /** Returns the whole text that this object stands in. */
  public String sourceText() {
    return source.text();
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
  public boolean hasObject(String key) {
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

  /** Returns a member's text if it is a string, and nothing for any other value. */
  public Optional<String> stringOnly(String key) {
    return raw(key).filter(raw -> raw.startsWith("\"")).flatMap(raw -> string(key));
  }

  /** Returns a member for people to read: a string's text, or the JSON of any other value. */
  public Optional<String> text(String key) {
    return stringOnly(key).or(() -> raw(key));
  }

  /** Reads a member that is a string, or the text of a number. */
  public Optional<String> string(String key) {
    return get(key, JsonCursor::string);
  }

  /** Reads a member that is an object. */
  public Optional<JsonObject> object(String key) {
    return member(key).map(Member::object).or(() -> get(key, cursor -> read(cursor, fold)));
  }

  /** Reads a member that is an object, and must be there. */
  public JsonObject requireObject(String key) {
    return object(key).orElseThrow(() -> missing(key));
  }

  /** Reads a member that is an array of objects, and must be there. */
  public List<JsonObject> objects(String key) {
    return require(key, array -> array.list(cursor -> read(cursor, fold)));
  }

  /** Returns the JSON of a member as it was written, on one line. */
  public Optional<String> raw(String key) {
    return member(key).map(this::raw);
  }

  /** Writes the members as they were written, but for those with these lower-case keys. */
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
    return Optional.ofNullable(members.get(fold.apply(key))).filter(m -> !m.isNull());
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
