package popov.oracle.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import popov.oracle.Formats;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Random matrices of every shape, written as each system does. */
class InputFormatsTest {
  /** How the entries of a format differ from {@code 1/2*x^2 - 3}. */
  enum Style {
    PLAIN(text -> text),
    TIGHT(text -> text.replace(" ", "")),
    IMPLICIT(text -> text.replace(" ", "").replace("*", "")),
    JULIA(text -> text.replace(" ", "").replace("/", "//")),
    SPACED(text -> text.replace("*", " ")),
    PYTHON(text -> text.replace("^", "**").replaceAll("(\\d+)/(\\d+)\\*([^ ]+)", "$1*$3/$2")),
    SHORT(text -> text.replaceAll("[ *^]", "")),
    TYPESET(text -> text.replace("-", "−").replace("*", "·").replace("^2", "²")),
    LATEX(
        text ->
            text.replaceAll("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}")
                .replaceAll("\\^(\\d+)", "^{$1}")
                .replace("*", " ")
                .replaceAll("^-", "- "));

    @SuppressWarnings("ImmutableEnumChecker")
    private final UnaryOperator<String> respell;

    Style(UnaryOperator<String> respell) {
      this.respell = respell;
    }
  }

  /** In a frame, @ stands for the rows, V for the variable, and #m and #n for the size. */
  enum InputFormat {
    SAGE(Style.PLAIN, "R.<V> = RING[]\nM = matrix(R, [[@]])", "], [", ", "),
    SAGE_FLAT(Style.TIGHT, "sage: Matrix(pR, #m, #n, [@])", ",\n....:   ", ", "),
    SAGE_PRINTED(Style.PLAIN, "[@]", "]\n[", " "),
    GP(Style.TIGHT, "M = [@]", "; ", ", "),
    GP_PRINTED(Style.PLAIN, "\n[@]\n\n", "]\n\n[", " "),
    JULIA(Style.JULIA, "R, V = polynomial_ring(RING, \"V\")\nmatrix(R, map(R, Any[@]))", "; ", " "),
    JULIA_TYPED(Style.JULIA, "R, V = polynomial_ring(RING, \"V\")\nM = R[@]", "; ", " "),
    MAGMA(Style.TIGHT, "P<V> := PolynomialRing(RING);\nM := Matrix(P, #m, #n, [@]);", ", ", ", "),
    MAPLE(Style.TIGHT, "M := Matrix([[@]]);", "], [", ", "),
    MAPLE_ANGLES(Style.TIGHT, "M := <<@>>;", ">, <", " | "),
    MATHEMATICA(Style.SPACED, "m = {{@}}", "}, {", ", "),
    MATLAB(Style.PLAIN, "syms V\nM = [@]", "; ", ", "),
    MACAULAY2(Style.TIGHT, "R = RING[V]\nM = matrix{{@}}", "}, {", ", "),
    MACAULAY2_STRING(Style.SHORT, "R = RING[V]\nM = matrix \"@\"", ";", ","),
    SINGULAR(Style.SHORT, "ring r = CHAR,V,dp;\nmatrix M[#m][#n] = @;", ", ", ", "),
    SYMPY(Style.PYTHON, "Matrix([\n[@]])", "],\n[", ",   "),
    PML(Style.TIGHT, "<#m x #n matrix over Z/nZ[x]>\n[[@]]", "],\n[", ", "),
    LATEX(Style.LATEX, "\\left[\\begin{matrix}@\\end{matrix}\\right]", "\\\\", " & "),
    CSV(Style.IMPLICIT, "@\n", "\n", ","),
    TSV(Style.TYPESET, "@\n", "\n", "\t");

    private final Style style;
    private final String frame;
    private final String betweenRows;
    private final String betweenEntries;

    InputFormat(Style style, String frame, String betweenRows, String betweenEntries) {
      this.style = style;
      this.frame = frame;
      this.betweenRows = betweenRows;
      this.betweenEntries = betweenEntries;
    }

    <E> String write(PolynomialMatrix<E> matrix, String variable) {
      Function<Polynomial<E>, String> entry =
          p -> style.respell.apply(p.toString().replace("x", variable));
      return frame
          .replace("V", variable)
          .replace("RING", matrix.field().toString())
          .replace("CHAR", matrix.field().characteristic().toString())
          .replace("#m", String.valueOf(matrix.rows()))
          .replace("#n", String.valueOf(matrix.columns()))
          .replace("@", join(matrix, entry, betweenRows, betweenEntries));
    }
  }

  @ParameterizedTest
  @EnumSource(InputFormat.class)
  void expressions(InputFormat format) {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      PolynomialMatrix<?> matrix = draw(Drawn.oneOf(Drawn.FIELDS, random), random);
      assertReads(format.write(matrix, Drawn.oneOf(List.of("x", "s", "z", "X"), random)), matrix);
    }
  }

  enum Library {
    NTL,
    FLINT
  }

  @ParameterizedTest
  @EnumSource(Library.class)
  void coefficientLists(Library library) {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      PolynomialMatrix<?> matrix = draw(Field.prime(7), random);
      assertReads(library == Library.NTL ? ntl(matrix) : flint(matrix), matrix);
    }
  }

  private static <E> String ntl(PolynomialMatrix<E> matrix) {
    return "[[" + join(matrix, p -> "[" + coefficients(p) + "]", "]\n[", " ") + "]\n]";
  }

  private static <E> String flint(PolynomialMatrix<E> matrix) {
    Function<Polynomial<E>, String> entry =
        p -> ((p.degree() + 1) + " 7  " + coefficients(p)).strip();
    return "<%d x %d matrix over Z/nZ[x]>\n[%s]\n"
        .formatted(matrix.rows(), matrix.columns(), join(matrix, entry, "]\n[", ", "));
  }

  private static String coefficients(Polynomial<?> p) {
    return p.coefficients().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static PolynomialMatrix<?> draw(Field<?> field, Random random) {
    return Drawn.matrix(field, 1 + random.nextInt(3), 1 + random.nextInt(3), random);
  }

  private static void assertReads(String text, PolynomialMatrix<?> matrix) {
    assertThat(Formats.parseMatrix(text, matrix.field())).as(text).isEqualTo(matrix);
  }

  private static <E> String join(
      PolynomialMatrix<E> matrix,
      Function<Polynomial<E>, String> entry,
      String rows,
      String entries) {
    return matrix.entries().stream()
        .map(row -> row.stream().map(entry).collect(Collectors.joining(entries)))
        .collect(Collectors.joining(rows));
  }
}
