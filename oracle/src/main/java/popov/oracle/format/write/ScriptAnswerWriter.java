package popov.oracle.format.write;

import java.io.IOException;
import java.util.List;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** An answer as statements of a computer algebra system. */
final class ScriptAnswerWriter implements AnswerWriter {
  private final Appendable out;
  private final Dialect dialect;
  private final String variable;

  ScriptAnswerWriter(Appendable out, Dialect dialect, String variable) {
    this.out = out;
    this.dialect = dialect;
    this.variable = dialect.variable(variable);
  }

  @Override
  public void comment(String text) throws IOException {
    out.append(dialect.comment(text)).append('\n');
  }

  @Override
  public void field(Field<?> field) throws IOException {
    out.append(dialect.ring(field, variable)).append('\n');
  }

  @Override
  public <E> void matrix(String name, PolynomialMatrix<E> matrix) throws IOException {
    assign(name, dialect.matrix(matrix, variable));
  }

  @Override
  public <E> void factors(List<Polynomial<E>> factors) throws IOException {
    assign("factors", dialect.polynomials(factors, variable));
  }

  @Override
  public <E> void determinant(Polynomial<E> determinant) throws IOException {
    assign("determinant", dialect.polynomial(determinant, variable));
  }

  private void assign(String name, ScriptExpression value) throws IOException {
    dialect.assign(out, name.equals(variable) ? name + "_" : name, value);
  }
}
