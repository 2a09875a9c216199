package popov.oracle.format.read;

import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.oracle.format.json.JsonObject;
import popov.oracle.format.json.MatrixJson;
import popov.oracle.format.json.ProblemJson;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.oracle.problem.ProblemParts;
import popov.reference.Field;

/** A JSON object as input: a case, a result object, a reply, or a matrix object alone. */
public record JsonDocument(JsonObject object) implements Document {
  @Override
  public Optional<Operation> operation() {
    return object.get("op", ProblemJson::operation);
  }

  @Override
  public Optional<Field<?>> field(Optional<Field<?>> given) {
    return ProblemJson.field(object, given);
  }

  @Override
  public <E> ProblemParts<E> input(Operation operation, PolynomialReader<E> reader) {
    if (!object.has("matrix") && object.has("entries")) {
      return ProblemParts.of(operation, object.as(cursor -> MatrixJson.matrix(cursor, reader, 0)));
    }
    if (!object.has("matrix") && object.has("result")) {
      return new JsonDocument(object.requireObject("result")).input(operation, reader);
    }
    return ProblemJson.input(object, operation, reader);
  }

  @Override
  public List<String> notes() {
    return ProblemJson.misspellings(object);
  }
}
