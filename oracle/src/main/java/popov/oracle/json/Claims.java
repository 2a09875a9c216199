package popov.oracle.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import popov.oracle.Answer;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.text.Source;

/** What a JSON file claims, found so that a check can judge all of it or refuse the file. */
public final class Claims {
  /** The keys under which a case, a reply or a certificate holds a result object. */
  public static final List<String> KEYS = List.of("result", "expected");

  /** What a result object may have beside its parts, and claims nothing. */
  private static final List<String> LABELS = List.of("id", "op", "field", "seconds", "tags");

  private Claims() {}

  /**
   * Returns the result objects that an object holds, by their keys.
   *
   * @param isCase whether "matrix", "right" and a boolean "transform" are the object's input
   * @throws InvalidInputException if a part of a result stands outside them, or one is a refusal
   */
  public static Map<String, JsonObject> heldBy(JsonObject holder, boolean isCase) {
    refuseRefusal(holder);
    for (String key : AnswerJson.KEYS) {
      if (holder.has(key) && !(isCase && isInput(holder, key))) {
        throw holder.error(key, "'" + key + "' stands outside the result, so it cannot be judged");
      }
    }
    Map<String, JsonObject> results = new LinkedHashMap<>();
    KEYS.forEach(key -> holder.object(key).ifPresent(result -> results.put(key, result)));
    return results;
  }

  /**
   * Reads a result object.
   *
   * @param alsoJudged the parts that the caller judges, beside those that the checker does
   * @throws InvalidInputException if it is malformed, is a refusal, or has a part that nobody
   *     judges
   */
  public static <E> Answer<E> read(JsonObject result, Problem<E> problem, List<String> alsoJudged) {
    refuseRefusal(result);
    for (String key : KEYS) {
      if (result.has(key)) {
        throw result.error(key, "a result holds another, which cannot be judged");
      }
    }
    Answer<E> answer = AnswerJson.read(result, problem);
    requireOwnParts(answer, problem.operation(), alsoJudged);
    return answer;
  }

  /**
   * Refuses an answer with a part that its operation does not have: the checker passes over those.
   */
  public static void requireOwnParts(
      Answer<?> answer, Operation operation, List<String> alsoJudged) {
    List<Optional<?>> parts =
        List.of(
            answer.matrix(),
            answer.pivotIndices(),
            answer.pivotDegrees(),
            answer.factors(),
            answer.determinant(),
            answer.transform(),
            answer.left(),
            answer.right());
    for (int i = 0; i < parts.size(); i++) {
      String key = AnswerJson.KEYS.get(i);
      if (parts.get(i).isPresent()
          && !partsOf(operation).contains(key)
          && !alsoJudged.contains(key)) {
        throw new InvalidInputException(
            "a result of %s has no '%s', so that cannot be judged".formatted(operation.key(), key));
      }
    }
  }

  /** Returns a remark on each key of a result object that popov does not know. */
  public static List<String> unknownKeys(JsonObject result) {
    return unknownKeys(result, Stream.concat(AnswerJson.KEYS.stream(), LABELS.stream()).toList());
  }

  /** Returns a remark on each key of an object that is not one of these. */
  public static List<String> unknownKeys(JsonObject object, List<String> known) {
    return object.keys().stream()
        .filter(key -> known.stream().noneMatch(key.strip()::equalsIgnoreCase))
        .map(
            key ->
                Misspellings.among(List.of(key), known).stream()
                    .findFirst()
                    .orElse("the key " + Source.quote(key) + " is ignored"))
        .toList();
  }

  private static List<String> partsOf(Operation operation) {
    return switch (operation) {
      case POPOV, HERMITE -> List.of("matrix", "pivotIndices", "pivotDegrees", "transform");
      case SOLUTION_BASIS, ORDER_BASIS, KERNEL_BASIS ->
          List.of("matrix", "pivotIndices", "pivotDegrees");
      case SMITH -> List.of("factors", "left", "right");
      case DETERMINANT -> List.of("determinant");
      case PRODUCT -> List.of("matrix");
    };
  }

  private static boolean isInput(JsonObject holder, String key) {
    return switch (key) {
      case "matrix" -> true;
      case "right" ->
          holder.get("op", ProblemJson::operation).orElse(Operation.PRODUCT) == Operation.PRODUCT;
      case "transform" ->
          holder.raw(key).filter(value -> value.startsWith("{") || value.startsWith("[")).isEmpty();
      default -> false;
    };
  }

  private static void refuseRefusal(JsonObject object) {
    for (String refusal : List.of("error", "unsupported")) {
      if (object.has(refusal)) {
        throw object.error(refusal, "this is a refusal, and holds no answer to check");
      }
    }
  }
}
