package popov.oracle.generate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import popov.oracle.Problem;
import popov.oracle.corpus.ExtraTag;
import popov.oracle.field.FieldSupport;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonObject;
import popov.oracle.random.Rng;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Writes a pending vector's matrix in the ways that popov reads but never writes. */
final class LenientJson {
  private static final int EXACT_IN_A_DOUBLE = 53;

  private final Rng rng;

  private LenientJson(String id) {
    rng = new Rng(Rng.seedFor(0, id));
  }

  static PendingVector apply(PendingVector pending) {
    if (pending.asked().problem().isEmpty()) {
      return pending;
    }
    Problem<?> problem = pending.asked().problem().orElseThrow();
    String request =
        Json.object(
            json -> {
              JsonObject.parse(pending.asked().requestJson())
                  .copyMembers(json, "matrix", "comment");
              json.writeStringField("comment", "an unknown key is ignored");
              json.writeFieldName("matrix");
              new LenientJson(pending.asked().id()).matrix(json, problem.matrix());
            });
    return pending.withRequest(request).about(ExtraTag.RESPELT);
  }

  private <E> void matrix(JsonGenerator json, PolynomialMatrix<E> matrix) throws IOException {
    // A bare array without rows would lose the width.
    boolean bare = matrix.rows() > 0 && rng.oneIn(2);
    if (!bare) {
      json.writeStartObject();
      json.writeNumberField("cols", matrix.columns());
      json.writeNumberField("rows", matrix.rows());
      json.writeFieldName("entries");
    }
    json.writeStartArray();
    for (List<Polynomial<E>> row : matrix.entries()) {
      json.writeStartArray();
      for (Polynomial<E> entry : row) {
        polynomial(json, entry);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    if (!bare) {
      json.writeEndObject();
    }
  }

  private <E> void polynomial(JsonGenerator json, Polynomial<E> polynomial) throws IOException {
    if (rng.oneIn(3)) {
      json.writeString(polynomial.toString());
      return;
    }
    json.writeStartArray();
    int length = polynomial.coefficients().size() + rng.between(0, 2);
    for (int k = 0; k < length; k++) {
      coefficient(json, polynomial.field(), polynomial.coefficient(k));
    }
    json.writeEndArray();
  }

  private <E> void coefficient(JsonGenerator json, Field<E> field, E value) throws IOException {
    String text = FieldSupport.of(field).writeUnreduced(value, rng.between(-1, 1));
    boolean fitsNumber =
        !text.contains("/") && new BigInteger(text).bitLength() < EXACT_IN_A_DOUBLE;
    if (fitsNumber && rng.oneIn(2)) {
      json.writeNumber(text);
    } else {
      json.writeString(text);
    }
  }
}
