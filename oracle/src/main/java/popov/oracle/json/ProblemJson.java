package popov.oracle.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.text.Fields;
import popov.oracle.text.Input;
import popov.oracle.text.Limits;
import popov.oracle.text.PolynomialReader;
import popov.oracle.text.Source;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The members of a case that state its problem. */
public final class ProblemJson {
  static final List<String> KEYS =
      List.of(
          "id op field matrix shift triangle moduli orders right transform expected tags"
              .split(" "));

  private ProblemJson() {}

  /** Writes the problem's members into an object that is open. */
  public static <E> void writeMembers(JsonGenerator json, Problem<E> problem) throws IOException {
    Operation operation = problem.operation();
    json.writeStringField("op", operation.key());
    json.writeStringField("field", problem.field().toString());
    if (operation == Operation.HERMITE) {
      json.writeStringField("triangle", problem.triangle().key());
    } else if (operation == Operation.SOLUTION_BASIS) {
      json.writeFieldName("moduli");
      MatrixJson.write(json, problem.moduli());
    } else if (operation == Operation.ORDER_BASIS) {
      Json.integers(json, "orders", problem.orders());
    }
    if (hasShift(operation)) {
      Json.integers(json, "shift", problem.shift());
    }
    if (problem.transform()) {
      json.writeBooleanField("transform", true);
    }
    json.writeFieldName("matrix");
    MatrixJson.write(json, problem.matrix());
    if (operation == Operation.PRODUCT) {
      json.writeFieldName("right");
      MatrixJson.write(json, problem.right());
    }
  }

  /** Tells whether an operation takes a shift. */
  public static boolean hasShift(Operation operation) {
    return switch (operation) {
      case POPOV, SOLUTION_BASIS, ORDER_BASIS, KERNEL_BASIS -> true;
      case HERMITE, SMITH, DETERMINANT, PRODUCT -> false;
    };
  }

  /**
   * Reads the problem of an object that names its op and its field.
   *
   * @throws InvalidInputException if it has no answer
   */
  public static Problem<?> read(JsonObject object) {
    Operation operation = object.require("op", ProblemJson::operation);
    Field<?> field = object.require("field", ProblemJson::field);
    return input(object, operation, new PolynomialReader<>(field)).problem(operation);
  }

  /** Reads the value of "op". */
  public static Operation operation(JsonCursor cursor) throws IOException {
    String key = cursor.string();
    return Operation.fromKey(key.strip()).orElseThrow(() -> unknownOperation(key));
  }

  /** Reads the value of "field". */
  public static Field<?> field(JsonCursor cursor) throws IOException {
    return Fields.parse(cursor.exact());
  }

  /** Reads the matrix, and the other inputs that are there. */
  public static <E> Input<E> input(
      JsonObject object, Operation operation, PolynomialReader<E> reader) {
    Optional<List<Long>> shift = object.get("shift", c -> c.list(JsonCursor::integer));
    Optional<List<Polynomial<E>>> moduli =
        object.get("moduli", c -> MatrixJson.polynomials(c, reader));
    Optional<List<Integer>> orders =
        object.get("orders", c -> c.list(order -> Limits.order(order.integer())));
    int width =
        switch (operation) {
          case POPOV -> shift.map(List::size).orElse(0);
          case SOLUTION_BASIS -> moduli.map(List::size).orElse(0);
          case ORDER_BASIS -> orders.map(List::size).orElse(0);
          default -> 0;
        };
    PolynomialMatrix<E> matrix = object.require("matrix", c -> MatrixJson.matrix(c, reader, width));
    return new Input<>(
        matrix,
        shift,
        moduli,
        orders,
        object.get("triangle", c -> triangle(c.string())).orElse(Triangle.UPPER),
        object.get("right", c -> MatrixJson.matrix(c, reader, 0)),
        object.get("transform", ProblemJson::asksForTransform).orElse(false));
  }

  /** A result object that is read as input has a matrix under this key. */
  private static boolean asksForTransform(JsonCursor cursor) throws IOException {
    if (cursor.at(JsonToken.START_OBJECT)) {
      cursor.skip();
      return false;
    }
    return cursor.bool();
  }

  private static Triangle triangle(String key) {
    return Triangle.fromKey(key.strip())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "unknown triangle " + Source.quote(key) + ": write upper or lower"));
  }

  /** Returns a remark on each unknown key that looks like a key of a case. */
  public static List<String> misspellings(JsonObject object) {
    return Misspellings.among(object.keys(), KEYS);
  }

  private static InvalidInputException unknownOperation(String key) {
    String known =
        Arrays.stream(Operation.values()).map(Operation::key).collect(Collectors.joining(", "));
    return new InvalidInputException("unknown op " + Source.quote(key) + ": the ops are " + known);
  }
}
