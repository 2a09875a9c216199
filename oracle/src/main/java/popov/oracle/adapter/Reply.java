package popov.oracle.adapter;

import java.util.Optional;
import java.util.OptionalDouble;
import popov.oracle.format.json.JsonObject;

/** What came of asking an adapter one case. */
public sealed interface Reply {
  /** Returns the words that explain the reply, which a result does not have. */
  String message();

  /** The JSON of a result, not yet read, and the time of the computation if the adapter gave it. */
  record Result(String result, OptionalDouble seconds) implements Reply {
    @Override
    public String message() {
      return "";
    }
  }

  /** The adapter says that the input is invalid. */
  record Rejected(String message) implements Reply {}

  /** The adapter says that the computation failed. */
  record Failed(String message) implements Reply {}

  /** The adapter declines the case. */
  record Unsupported(String message) implements Reply {}

  /** The adapter died or broke the protocol, and was stopped. */
  record Crashed(String message, String log) implements Reply {}

  /** The adapter did not answer in time, and was stopped. */
  record TimedOut(String message, String log) implements Reply {}

  /** Reads a line of the protocol, whose id is already known to be right. */
  static Reply of(JsonObject line) {
    Optional<String> error = line.text("error");
    if (error.isPresent()) {
      String message = line.text("message").orElse(error.get());
      return error.get().equals("invalid-input") ? new Rejected(message) : new Failed(message);
    }
    Optional<String> result = line.raw("result");
    if (result.isPresent()) {
      return new Result(result.get(), seconds(line));
    }
    return line.text("unsupported")
        .<Reply>map(Unsupported::new)
        .orElse(new Failed("the reply has none of the keys result, error and unsupported"));
  }

  /** Returns the stated time, unless it is no finite number from 0 up. */
  private static OptionalDouble seconds(JsonObject line) {
    return line.raw("seconds").stream()
        .filter(raw -> Character.isDigit(raw.charAt(0)))
        .mapToDouble(Double::parseDouble)
        .filter(Double::isFinite)
        .findFirst();
  }
}
