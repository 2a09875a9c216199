package popov.oracle;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.JsonObject;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.oracle.format.read.Document;
import popov.oracle.format.write.AnswerFormatter;
import popov.oracle.io.TextFiles;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Reads and writes matrices and answers, in the formats of the command line. {@link Case#parse}
 * reads a whole case.
 *
 * <pre>{@code
 * PolynomialMatrix<BigInteger> a = Formats.parseMatrix("[[x^2+1, x], [3, x+2]]", Field.prime(7));
 * String script = Formats.write(a, Format.SAGE);
 * }</pre>
 *
 * <p>A text that is malformed, ambiguous or over a limit is refused with an {@link
 * InvalidInputException}, whose message gives the place and the cause.
 */
public final class Formats {
  private static final String VARIABLE = "x";

  private Formats() {}

  /** Reads a matrix in any format, over a field that the text must not contradict. */
  public static <E> PolynomialMatrix<E> parseMatrix(String text, Field<E> field) {
    Document document = Document.parse(TextFiles.normalize(text));
    document.field(Optional.of(field));
    return matrix(document, field);
  }

  /** Reads a matrix in any format, over the field that the text must name. */
  public static PolynomialMatrix<?> parseMatrix(String text) {
    Document document = Document.parse(TextFiles.normalize(text));
    Field<?> field =
        document
            .field(Optional.empty())
            .orElseThrow(() -> new InvalidInputException("the text names no field"));
    return matrix(document, field);
  }

  /** Reads a polynomial in any one variable, such as {@code (x + 1)^2 - 1/2}. */
  public static <E> Polynomial<E> parsePolynomial(String text, Field<E> field) {
    return new PolynomialReader<>(field).polynomial(text);
  }

  /** Reads a JSON result object as an answer to this problem, right or wrong. */
  public static <E> Answer<E> parseAnswer(String json, Problem<E> problem) {
    return AnswerJson.read(JsonObject.parse(TextFiles.normalize(json)), problem);
  }

  /** Writes a matrix in the variable x; {@link #parseMatrix(String, Field)} reads it back. */
  public static <E> String write(PolynomialMatrix<E> matrix, Format format) {
    return write(Answer.ofMatrix(matrix), matrix.field(), format);
  }

  /** Writes the parts that an answer over this field has, in the variable x. */
  public static <E> String write(Answer<E> answer, Field<E> field, Format format) {
    StringWriter text = new StringWriter();
    try {
      AnswerFormatter.write(text, format, field, answer, VARIABLE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static <E> PolynomialMatrix<E> matrix(Document document, Field<E> field) {
    Operation operation = document.operation().orElse(Operation.POPOV);
    return document.input(operation, new PolynomialReader<>(field)).matrix();
  }
}
