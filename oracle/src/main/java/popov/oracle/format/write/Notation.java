package popov.oracle.format.write;

import java.util.ArrayList;
import java.util.List;
import popov.oracle.field.FieldSupport;
import popov.reference.Polynomial;

/** Ways to write a polynomial, from its highest degree down. */
public enum Notation {
  /** {@code 1/2*x^2 - 3}. */
  PLAIN,
  /** As plain, with a long sum in bracketed groups: parsers recurse on each of its terms. */
  PROGRAM,
  /** As for a program, with {@code 1//2}. */
  JULIA,
  /** <code>&#92;frac{1}{2} x^{2} - 3</code>. */
  LATEX;

  private static final int GROUP = 200;

  /** Writes a polynomial in this variable. */
  public <E> String write(Polynomial<E> polynomial, String variable) {
    if (polynomial.isZero()) {
      return "0";
    }
    FieldSupport<E> support = FieldSupport.of(polynomial.field());
    List<String> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      if (!polynomial.field().isZero(polynomial.coefficient(k))) {
        terms.add(
            term(support.write(polynomial.coefficient(k), this::fraction), power(variable, k)));
      }
    }
    while ((this == PROGRAM || this == JULIA) && terms.size() > GROUP) {
      terms = grouped(terms);
    }
    return sum(terms);
  }

  private String power(String variable, int k) {
    if (k <= 1) {
      return k == 0 ? "" : variable;
    }
    return this == LATEX ? variable + "^{" + k + "}" : variable + "^" + k;
  }

  private String term(String coefficient, String power) {
    if (power.isEmpty()) {
      return coefficient;
    }
    return switch (coefficient) {
      case "1" -> power;
      case "-1" -> "-" + power;
      default -> coefficient + (this == LATEX ? " " : "*") + power;
    };
  }

  private String fraction(String numerator, String denominator) {
    return this == LATEX
        ? "\\frac{" + numerator + "}{" + denominator + "}"
        : numerator + (this == JULIA ? "//" : "/") + denominator;
  }

  private static List<String> grouped(List<String> terms) {
    List<String> groups = new ArrayList<>();
    for (int i = 0; i < terms.size(); i += GROUP) {
      groups.add("(" + sum(terms.subList(i, Math.min(terms.size(), i + GROUP))) + ")");
    }
    return groups;
  }

  private static String sum(List<String> terms) {
    StringBuilder sum = new StringBuilder(terms.get(0));
    for (String term : terms.subList(1, terms.size())) {
      boolean negative = term.startsWith("-");
      sum.append(negative ? " - " : " + ").append(term, negative ? 1 : 0, term.length());
    }
    return sum.toString();
  }
}
