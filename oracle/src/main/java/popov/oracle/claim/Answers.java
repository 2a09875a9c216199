package popov.oracle.claim;

import java.util.List;
import java.util.Map;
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
public final class Answers<E> {
  /**
   * One of them, row-wise.
   *
   * @param key the key that it stands under, or empty if it is the whole file
   */
  public record Claim<E>(String key, Answer<E> answer) {}

  private final Question<E> question;
  private final Problem<E> problem;
  private final Consumer<String> notes;

  /** Takes the question, and where the remarks on what is not judged go. */
  public Answers(Question<E> question, Consumer<String> notes) {
    this.question = question;
    this.problem = question.problem();
    this.notes = notes;
  }

  /** Returns the text as a JSON object, if it is one. */
  public static Optional<JsonObject> object(String text) {
    return Document.objectText(text).map(JsonObject::parse);
  }

  /** Tells whether an object is a case, a reply or a certificate that holds a result object. */
  public static boolean holdsResults(JsonObject object) {
    return Claims.KEYS.stream().anyMatch(object::has);
  }

  /** Reads an answer as text. */
  public List<Claim<E>> inText(String text) {
    return alone(ResultReader.read(text, problem.operation(), bareEmpty(), notes));
  }

  /**
   * Reads a matrix object or a result object, or the results in a reply, a case or a certificate.
   */
  public List<Claim<E>> inObject(JsonObject object) {
    new JsonDocument(object).field(Optional.of(problem.field()));
    if (object.has(Certificate.MARK)) {
      // A certificate is always row-wise.
      Question<E> byRows = new Question<>(problem, question.variable(), false);
      JsonObject result = object.require("result", JsonObject::read);
      return new Answers<>(byRows, notes).inResult("", result);
    }
    if (object.has("entries")) {
      return alone(matrixObject(object));
    }
    if (!holdsResults(object)) {
      return inResult("", object);
    }
    requireOwnInput(object);
    Map<String, JsonObject> results = Claims.heldByCase(object, problem.operation());
    Claims.unknownKeysOfCase(object).forEach(notes);
    return results.entrySet().stream()
        .flatMap(held -> inResult(held.getKey(), held.getValue()).stream())
        .toList();
  }

  private List<Claim<E>> inResult(String key, JsonObject result) {
    Claims.unknownKeys(result).forEach(notes);
    Answer<E> answer = question.oriented(Claims.read(result, problem, bareEmpty()));
    boolean hasOtherResult = answer.factors().isPresent() || answer.determinant().isPresent();
    if (hasOtherResult && answer.matrix().equals(Optional.of(problem.matrix()))) {
      notes.accept("'matrix' repeats the input, and is not taken for a result");
      answer = withoutMatrix(answer);
    }
    return claim(key, answer);
  }

  private List<Claim<E>> alone(Answer<E> answer) {
    return claim("", question.oriented(answer));
  }

  /** A Smith form may come as a matrix, which {@link SmithMatrix} judges. */
  private List<Claim<E>> claim(String key, Answer<E> answer) {
    Operation operation = problem.operation();
    Claims.requireOwnParts(
        operation == Operation.SMITH ? withoutMatrix(answer) : answer, operation);
    return List.of(new Claim<>(key, answer));
  }

  /** Returns what {@code []} stands for in the user's result. */
  private PolynomialMatrix<E> bareEmpty() {
    return problem.operation() == Operation.SMITH
        ? PolynomialMatrix.zero(problem.field(), 0, 0)
        : question.oriented(AnswerJson.noRows(problem));
  }

  private static <E> Answer<E> withoutMatrix(Answer<E> answer) {
    return Question.withMatrices(
        answer, Optional.empty(), answer.transform(), answer.left(), answer.right());
  }

  private Answer<E> matrixObject(JsonObject object) {
    Claims.requireOnlyMatrix(object);
    Claims.unknownKeysOfMatrix(object).forEach(notes);
    PolynomialMatrix<E> matrix = object.as(matrix(bareEmpty()));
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
        .get("matrix", matrix(PolynomialMatrix.zero(problem.field(), 0, input.columns())))
        .filter(own -> !own.equals(input))
        .isPresent()) {
      throw holder.error(
          "matrix", "this 'matrix' stands beside the result, and is not the input that is checked");
    }
  }

  private JsonCursor.Reader<PolynomialMatrix<E>> matrix(PolynomialMatrix<E> bareEmpty) {
    return cursor -> MatrixJson.matrix(cursor, new PolynomialReader<>(problem.field()), bareEmpty);
  }
}
