package popov.oracle.certificate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Problem;
import popov.oracle.check.AnswerCheck;
import popov.oracle.check.Sampling;
import popov.oracle.check.Witnesses;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.ClaimsJson;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonCursor;
import popov.oracle.format.json.JsonObject;
import popov.oracle.format.json.MatrixJson;
import popov.oracle.format.json.ProblemJson;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;
import popov.reference.PolynomialMatrix;

/**
 * A problem with a claimed answer, and perhaps witnesses: a file that can be checked alone.
 *
 * @param others what else the file gives as the answer, such as the "expected" of a vector that
 *     became its case
 * @param <E> the type of the coefficients
 */
public record Certificate<E>(
    Problem<E> problem,
    Answer<E> answer,
    Optional<Witnesses<E>> witnesses,
    List<Answer<E>> others) {
  /** The key that marks a certificate. Its value is the version of the format. */
  public static final String MARK = "certificate";

  private static final int VERSION = 1;
  private static final String WITNESSES = "witnesses";

  /** Makes a certificate as popov writes them, with one answer. */
  public Certificate(Problem<E> problem, Answer<E> answer, Optional<Witnesses<E>> witnesses) {
    this(problem, answer, witnesses, List.of());
  }

  /**
   * Reads a certificate, true or false.
   *
   * @throws popov.oracle.InvalidInputException if it is malformed, is of another version, or claims
   *     what cannot be judged
   */
  public static Certificate<?> read(JsonObject file) {
    long version = file.require(MARK, JsonCursor::integer);
    if (version != VERSION) {
      throw file.error(
          MARK, "this certificate has version " + version + ", and only " + VERSION + " is known");
    }
    return read(file, ProblemJson.read(file.requireObject("case")));
  }

  private static <E> Certificate<E> read(JsonObject file, Problem<E> problem) {
    if (file.has(WITNESSES) && !canHaveWitnesses(problem)) {
      throw file.error(WITNESSES, "only popov and hermite of a square matrix have witnesses");
    }
    Map<String, JsonObject> own = ClaimsJson.heldBy(file);
    own.remove("result");
    Map<String, JsonObject> inCase =
        ClaimsJson.heldByCase(file.requireObject("case"), problem.operation());
    return new Certificate<>(
        problem,
        ClaimsJson.read(file.requireObject("result"), problem),
        file.object(WITNESSES).map(o -> readWitnesses(o, new PolynomialReader<>(problem.field()))),
        Stream.concat(own.values().stream(), inCase.values().stream())
            .map(other -> ClaimsJson.read(other, problem))
            .toList());
  }

  /** Returns a remark on each key that is ignored, and might have been meant as a claim. */
  public static List<String> unknownKeys(JsonObject file) {
    List<String> remarks =
        new ArrayList<>(
            ClaimsJson.unknownKeys(file, List.of(MARK, "case", "result", "expected", WITNESSES)));
    file.object("case").map(ClaimsJson::unknownKeysOfCase).ifPresent(remarks::addAll);
    file.object("result").map(ClaimsJson::unknownKeys).ifPresent(remarks::addAll);
    file.object(WITNESSES)
        .map(o -> ClaimsJson.unknownKeys(o, List.of("quotient", "moduli", "equations")))
        .ifPresent(remarks::addAll);
    return remarks;
  }

  /** Tells whether the problem asks for the Popov or Hermite form of a square matrix. */
  public static boolean canHaveWitnesses(Problem<?> problem) {
    return Signature.of(problem).gives(ResultKind.FORM)
        && problem.matrix().rows() == problem.matrix().columns();
  }

  private static <E> Witnesses<E> readWitnesses(JsonObject object, PolynomialReader<E> reader) {
    JsonCursor.Reader<PolynomialMatrix<E>> matrix = cursor -> MatrixJson.matrix(cursor, reader, 0);
    return new Witnesses<>(
        object.require("quotient", matrix),
        object.require("moduli", cursor -> MatrixJson.polynomials(cursor, reader)),
        object.require("equations", matrix));
  }

  /** Checks everything that it claims, and throws a rejection if something is false. */
  public void check(Sampling sampling) {
    AnswerCheck<E> check = new AnswerCheck<>(problem, answer, sampling);
    witnesses.ifPresentOrElse(check::run, () -> check.run(Form.POPOV));
    others.forEach(other -> new AnswerCheck<>(problem, other, sampling).run(Form.POPOV));
  }

  /** Returns the text of the file. */
  public String toJson() {
    return Json.object(this::writeMembers) + "\n";
  }

  private void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField(MARK, VERSION);
    json.writeObjectFieldStart("case");
    ProblemJson.writeMembers(json, problem);
    json.writeEndObject();
    json.writeFieldName("result");
    AnswerJson.write(json, answer);
    if (witnesses.isPresent()) {
      json.writeObjectFieldStart(WITNESSES);
      json.writeFieldName("moduli");
      MatrixJson.write(json, witnesses.get().moduli());
      json.writeFieldName("equations");
      MatrixJson.write(json, witnesses.get().equations());
      json.writeFieldName("quotient");
      MatrixJson.write(json, witnesses.get().quotient());
      json.writeEndObject();
    }
  }
}
