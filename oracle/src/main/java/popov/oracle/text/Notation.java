package popov.oracle.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import popov.reference.Field;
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
    List<String> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      if (!polynomial.field().isZero(polynomial.coefficient(k))) {
        terms.add(term(polynomial.field(), polynomial.coefficient(k), power(variable, k)));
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

  private <E> String term(Field<E> field, E coefficient, String power) {
    BigInteger numerator = field.numerator(coefficient);
    String sign = numerator.signum() < 0 ? "-" : "";
    String size = fraction(numerator.abs(), field.denominator(coefficient));
    if (power.isEmpty()) {
      return sign + size;
    }
    return sign + (size.equals("1") ? power : size + (this == LATEX ? " " : "*") + power);
  }

  private String fraction(BigInteger numerator, BigInteger denominator) {
    String top = Numbers.decimal(numerator);
    if (denominator.equals(BigInteger.ONE)) {
      return top;
    }
    return this == LATEX
        ? "\\frac{" + top + "}{" + denominator + "}"
        : top + (this == JULIA ? "//" : "/") + denominator;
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
