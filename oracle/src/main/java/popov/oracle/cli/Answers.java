package popov.oracle.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import popov.oracle.Answer;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.certificate.Certificate;
import popov.oracle.json.AnswerJson;
import popov.oracle.json.Claims;
import popov.oracle.json.JsonCursor;
import popov.oracle.json.JsonDocument;
import popov.oracle.json.JsonObject;
import popov.oracle.json.MatrixJson;
import popov.oracle.text.Document;
import popov.oracle.text.PolynomialReader;
import popov.oracle.text.ResultReader;
import popov.reference.PolynomialMatrix;

/** Reads every answer that a file gives, in whichever shape its author has it. */
final class Answers<E> {
  /**
   * One of them, row-wise.
   *
   * @param key the key that it stands under, or empty if it is the whole file
   */
  record Claim<E>(String key, Answer<E> answer) {}

  private final Question<E> question;
  private final Problem<E> problem;
  private final Consumer<String> notes;

  Answers(Question<E> question, Consumer<String> notes) {
    this.question = question;
    this.problem = question.problem();
    this.notes = notes;
  }

  /** Returns the text as a JSON object, if it is one. */
  static Optional<JsonObject> object(String text) {
    return Document.objectText(text).map(JsonObject::parse);
  }

  /** Tells whether an object is a case, a reply or a certificate that holds a result object. */
  static boolean holdsResults(JsonObject object) {
    return Claims.KEYS.stream().anyMatch(object::has);
  }

  /** Reads an answer as text. */
  List<Claim<E>> inText(String text) {
    int width = problem.operation() == Operation.SMITH ? 0 : AnswerJson.resultColumns(problem);
    PolynomialMatrix<E> noRows = PolynomialMatrix.zero(problem.field(), 0, width);
    return alone(ResultReader.read(text, problem.operation(), question.oriented(noRows), notes));
  }

  /**
   * Reads a matrix object or a result object, or the results in a reply, a case or a certificate.
   */
  List<Claim<E>> inObject(JsonObject object) {
    new JsonDocument(object).field(Optional.of(problem.field()));
    if (object.has(Certificate.MARK)) {
      // A certificate is always row-wise.
      return List.of(new Claim<>("", result(object.require("result", JsonObject::read))));
    }
    if (object.has("entries")) {
      return alone(matrixObject(object));
    }
    if (!holdsResults(object)) {
      Claims.unknownKeys(object).forEach(notes);
      return alone(result(object));
    }
    requireOwnInput(object);
    List<Claim<E>> claims = new ArrayList<>();
    Claims.heldBy(object, true)
        .forEach(
            (key, held) -> {
              Claims.unknownKeys(held).forEach(notes);
              claims.add(new Claim<>(key, question.oriented(result(held))));
            });
    return claims;
  }

  private List<Claim<E>> alone(Answer<E> answer) {
    Claims.requireOwnParts(answer, problem.operation(), alsoJudged());
    return List.of(new Claim<>("", question.oriented(answer)));
  }

  private Answer<E> result(JsonObject result) {
    new JsonDocument(result).field(Optional.of(problem.field()));
    return Claims.read(result, problem, alsoJudged());
  }

  /** A Smith form may come as a matrix, which {@link SmithMatrix} judges. */
  private List<String> alsoJudged() {
    return problem.operation() == Operation.SMITH ? List.of("matrix") : List.of();
  }

  private Answer<E> matrixObject(JsonObject object) {
    if (!Claims.heldBy(object, false).isEmpty()) {
      throw object.error("entries", "this is both a matrix and a reply: give one");
    }
    PolynomialMatrix<E> matrix = object.as(matrix(AnswerJson.resultColumns(problem)));
    if (problem.operation() != Operation.DETERMINANT) {
      return Answer.ofMatrix(matrix);
    }
    if (matrix.rows() != 1 || matrix.columns() != 1) {
      throw object.error("entries", "a determinant is one polynomial, and this is a matrix");
    }
    return Answer.ofDeterminant(matrix.get(0, 0));
  }

  /**
   * A matrix beside a result is the input that it answers, or else a claim that nobody would judge.
   */
  private void requireOwnInput(JsonObject holder) {
    PolynomialMatrix<E> input = question.oriented(problem.matrix());
    if (holder
        .get("matrix", matrix(input.columns()))
        .filter(own -> !own.equals(input))
        .isPresent()) {
      throw holder.error(
          "matrix", "this 'matrix' stands beside the result, and is not the input that is checked");
    }
  }

  private JsonCursor.Reader<PolynomialMatrix<E>> matrix(int columnsIfUnknown) {
    return cursor ->
        MatrixJson.matrix(cursor, new PolynomialReader<>(problem.field()), columnsIfUnknown);
  }
}
