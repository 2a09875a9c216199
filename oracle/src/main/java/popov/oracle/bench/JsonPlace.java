package popov.oracle.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.format.json.JsonCursor;
import popov.oracle.format.json.JsonObject;
import popov.oracle.io.Limits;

/**
 * An object in one of this package's files, with the path that leads to it. A member that is
 * missing or malformed is refused by that path, since a saved run is one long line.
 */
record JsonPlace(JsonObject object, String path) {
  <T> T get(String key, JsonCursor.Reader<T> reader) {
    return at(key, () -> object.require(key, reader));
  }

  String string(String key) {
    return get(key, JsonCursor::string);
  }

  double number(String key) {
    return get(key, JsonCursor::decimal);
  }

  Optional<String> optionalString(String key) {
    return object.has(key) ? Optional.of(string(key)) : Optional.empty();
  }

  Optional<Double> optionalNumber(String key) {
    return object.has(key) ? Optional.of(number(key)) : Optional.empty();
  }

  Optional<JsonPlace> optionalChild(String key) {
    return object.has(key) ? Optional.of(child(key)) : Optional.empty();
  }

  boolean isTrue(String key) {
    return object.raw(key).equals(Optional.of("true"));
  }

  List<String> strings(String key) {
    return get(key, cursor -> cursor.list(JsonCursor::string));
  }

  List<Double> numbers(String key) {
    return get(key, cursor -> cursor.list(JsonCursor::decimal));
  }

  int smallInteger(String key) {
    return get(key, cursor -> Limits.index(cursor.integer()));
  }

  /** Reads the constant that has a member's text as its key. */
  <T> T constant(String key, T[] constants, Function<T, String> keyOf) {
    String text = string(key);
    return Stream.of(constants)
        .filter(each -> keyOf.apply(each).equals(text))
        .findFirst()
        .orElseThrow(() -> refusal(key));
  }

  JsonPlace child(String key) {
    return new JsonPlace(
        at(key, () -> object.object(key)).orElseThrow(() -> refusal(key)), path + key + ".");
  }

  /** Reads an array of objects. The reader may refuse one by an IllegalArgumentException. */
  <T> List<T> list(String key, Function<JsonPlace, T> reader) {
    List<T> items = new ArrayList<>();
    for (JsonObject item : at(key, () -> object.objects(key))) {
      String name = key + "[" + items.size() + "]";
      try {
        items.add(reader.apply(new JsonPlace(item, path + name + ".")));
      } catch (IllegalArgumentException e) {
        throw e instanceof InvalidInputException ? e : refusal(name);
      }
    }
    return items;
  }

  /** Reads an object whose keys are names, given how to read its member with one name. */
  <T> Map<String, T> map(String key, BiFunction<JsonPlace, String, T> reader) {
    JsonPlace child = child(key);
    Map<String, T> map = new LinkedHashMap<>();
    child.object.keys().forEach(name -> map.put(name, reader.apply(child, name)));
    return map;
  }

  private <T> T at(String key, Supplier<T> read) {
    try {
      return read.get();
    } catch (InvalidInputException e) {
      throw refusal(key);
    }
  }

  private InvalidInputException refusal(String key) {
    return new InvalidInputException(
        path + key + " is missing, or has a value that it cannot have");
  }
}
