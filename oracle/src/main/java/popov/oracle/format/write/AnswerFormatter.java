package popov.oracle.format.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import popov.oracle.Answer;
import popov.oracle.Format;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.Json;
import popov.reference.Field;
import popov.reference.PolynomialMatrix;

/** Writes an answer in a format. Each names its field, so that a matrix reads back the same. */
public final class AnswerFormatter {
  private AnswerFormatter() {}

  /** Writes the parts that an answer has, in the user's variable. */
  public static <E> void write(
      Writer out, Format format, Field<E> field, Answer<E> answer, String variable)
      throws IOException {
    switch (format) {
      case JSON -> {
        Json.write(out, json -> AnswerJson.write(json, answer));
        out.write('\n');
      }
      case TEXT -> write(new TextAnswerWriter(out, variable), field, answer);
      case LATEX -> write(new LatexAnswerWriter(out, variable), field, answer);
      case SAGE -> write(new ScriptAnswerWriter(out, Dialect.SAGE, variable), field, answer);
      case GP -> write(new ScriptAnswerWriter(out, Dialect.GP, variable), field, answer);
      case MAGMA -> write(new ScriptAnswerWriter(out, Dialect.MAGMA, variable), field, answer);
      case JULIA -> write(new ScriptAnswerWriter(out, Dialect.JULIA, variable), field, answer);
    }
  }

  private static <E> void write(AnswerWriter writer, Field<E> field, Answer<E> answer)
      throws IOException {
    writer.field(field);
    matrix(writer, AnswerWriter.RESULT, answer.matrix());
    integers(writer, "pivot indices", answer.pivotIndices());
    integers(writer, "pivot degrees", answer.pivotDegrees());
    if (answer.factors().isPresent()) {
      writer.factors(answer.factors().get());
    }
    if (answer.determinant().isPresent()) {
      writer.determinant(answer.determinant().get());
    }
    matrix(writer, "transform", answer.transform());
    matrix(writer, "left", answer.left());
    matrix(writer, "right", answer.right());
  }

  private static <E> void matrix(
      AnswerWriter writer, String name, Optional<PolynomialMatrix<E>> matrix) throws IOException {
    if (matrix.isPresent()) {
      writer.matrix(name, matrix.get());
    }
  }

  private static void integers(AnswerWriter writer, String name, Optional<List<Integer>> list)
      throws IOException {
    if (list.isPresent() && !list.get().isEmpty()) {
      writer.comment(
          name + ": " + list.get().stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }
  }
}
