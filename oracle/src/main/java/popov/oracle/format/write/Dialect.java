package popov.oracle.format.write;

import java.io.IOException;
import java.util.List;
import popov.oracle.field.FieldSupport;
import popov.oracle.format.polynomial.Variables;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The language of a computer algebra system. A script is {@link #ring}, then statements whose
 * values are written by {@link #matrix}, {@link #polynomial} and {@link #polynomials}.
 */
public enum Dialect {
  SAGE("#", " = ", "", "lambda and as del def for if in is not or try"),
  GP("\\\\", " = ", ";", "I O Pi Mat Mod eta gamma omega psi sigma theta zeta sum log exp"),
  MAGMA("//", " := ", ";", "and by cat div do end eq for ge gt if in is le lt mod ne not or to"),
  JULIA("#", " = ", "", "do end for if in let try");

  /** The name of the ring, wherever the language declares one. */
  public static final String RING = "R";

  private final String commentMark;
  private final String assignment;
  private final String terminator;
  private final String reserved;

  Dialect(String commentMark, String assignment, String terminator, String reserved) {
    this.commentMark = commentMark;
    this.assignment = assignment;
    this.terminator = terminator;
    this.reserved = reserved;
  }

  /** Returns the user's variable, spelt in ASCII and clear of the language's own words. */
  public String variable(String name) {
    String ascii = Variables.ascii(name);
    return List.of(reserved.split(" ")).contains(ascii) || ascii.equals(RING) ? ascii + "_" : ascii;
  }

  /** Returns a comment, on one line whatever the text holds. */
  public String comment(String text) {
    return commentMark + " " + text.replaceAll("[\\p{Cntrl}\\\\]|\\R", " ");
  }

  /** Returns the line that declares the ring. GP has none, and gets a comment. */
  public String ring(Field<?> field, String variable) {
    FieldSupport<?> support = FieldSupport.of(field);
    return switch (this) {
      case SAGE -> "R.<" + variable + "> = " + field + "[]";
      case GP -> comment("field: " + field);
      case MAGMA -> "R<" + variable + "> := PolynomialRing(" + support.magmaName() + ");";
      case JULIA ->
          "R, "
              + variable
              + " = polynomial_ring("
              + support.juliaName()
              + ", \""
              + variable
              + "\")";
    };
  }

  /** Writes a statement that gives a name to a value, and ends the line. */
  public void assign(Appendable out, String name, ScriptExpression value) throws IOException {
    out.append(name).append(assignment);
    value.appendTo(out);
    out.append(terminator).append('\n');
  }

  /** Returns a polynomial as an element of the ring, even if it is constant. */
  public <E> ScriptExpression polynomial(Polynomial<E> polynomial, String variable) {
    if (this == GP && unit(polynomial.field()).isEmpty()) {
      return ScriptExpression.of(sum(polynomial, variable));
    }
    return out -> {
      String open =
          switch (this) {
            case SAGE, JULIA -> "R(";
            case MAGMA -> "R!(";
            case GP -> unit(polynomial.field()) + "(";
          };
      out.append(open).append(sum(polynomial, variable)).append(')');
    };
  }

  /** Returns a list of polynomials. */
  public <E> ScriptExpression polynomials(List<Polynomial<E>> polynomials, String variable) {
    return out -> {
      out.append(this == MAGMA ? "[R | " : "[");
      for (int i = 0; i < polynomials.size(); i++) {
        polynomial(polynomials.get(i), variable).appendTo(out.append(i == 0 ? "" : ", "));
      }
      out.append(']');
    };
  }

  /** Returns a matrix. GP's stays on one line, and GP has no m×0 matrix but 0×0. */
  public <E> ScriptExpression matrix(PolynomialMatrix<E> matrix, String variable) {
    String size = matrix.rows() + ", " + matrix.columns();
    if (matrix.rows() == 0 || matrix.columns() == 0) {
      return ScriptExpression.of(
          switch (this) {
            case SAGE -> "matrix(R, " + size + ")";
            case GP -> "matrix(" + size + ")";
            case MAGMA -> "Matrix(R, " + size + ", [R | ])";
            case JULIA -> "zero_matrix(R, " + size + ")";
          });
    }
    // In GP, brackets without a semicolon make a vector.
    boolean vector = matrix.rows() == 1;
    return switch (this) {
      case SAGE -> rows(matrix, variable, "matrix(R, [\n    [", "],\n    [", "]])");
      case GP ->
          rows(
              matrix,
              variable,
              unit(matrix.field()) + (vector ? "Mat([" : "["),
              "; ",
              vector ? "])" : "]");
      case MAGMA -> rows(matrix, variable, "Matrix(R, " + size + ", [R |\n    ", ",\n    ", "])");
      case JULIA -> rows(matrix, variable, "matrix(R, " + size + ", R.([\n    ", ",\n    ", "]))");
    };
  }

  private <E> ScriptExpression rows(
      PolynomialMatrix<E> matrix, String variable, String open, String between, String close) {
    return out -> {
      for (int i = 0; i < matrix.rows(); i++) {
        out.append(i == 0 ? open : between);
        for (int j = 0; j < matrix.columns(); j++) {
          out.append(j == 0 ? "" : ", ").append(sum(matrix.get(i, j), variable));
        }
      }
      out.append(close);
    };
  }

  private String sum(Polynomial<?> polynomial, String variable) {
    return (this == JULIA ? Notation.JULIA : Notation.PROGRAM).write(polynomial, variable);
  }

  private static String unit(Field<?> field) {
    return FieldSupport.of(field).gpFactor();
  }
}
