package popov.oracle.format.polynomial;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import popov.oracle.io.Limits;
import popov.oracle.io.Numbers;

/**
 * Reads an entry as programs print it, such as {@code 3*x^2 - x + 1}, several times quicker than
 * {@link PolynomialParser}. It refuses nothing: any other text is left to that parser.
 */
final class ExpandedParser<E> {
  /** The digits of an exponent that is surely within the limit on degrees. */
  private static final int EXPONENT_DIGITS = 7;

  private final String text;
  private final int end;
  private final PolynomialReader<E> reader;
  private final Terms<E> terms = new Terms<>();
  private int position;

  ExpandedParser(String text, int start, int end, PolynomialReader<E> reader) {
    this.text = text;
    this.position = start;
    this.end = end;
    this.reader = reader;
  }

  /** Returns the terms, or null if the text is not such a sum. */
  @Nullable Terms<E> parse() {
    if (reader.scope().isLatex()) {
      return null;
    }
    boolean negative = accept('-');
    while (term(negative)) {
      skipSpaces();
      if (position == end) {
        return terms;
      }
      negative = accept('-');
      if (!negative && !accept('+')) {
        return null;
      }
      skipSpaces();
    }
    return null;
  }

  private boolean term(boolean negative) {
    int start = position;
    int digits = skipDigits();
    if (digits > Limits.DIGITS) {
      return false;
    }
    BigInteger literal = digits == 0 ? BigInteger.ONE : Numbers.natural(text, start, position);
    int degree = digits == 0 || accept('*') ? power() : 0;
    E coefficient = reader.element(negative ? literal.negate() : literal);
    if (degree < 0 || (degree > 0 && reader.field().isZero(coefficient))) {
      return false;
    }
    reader.arithmetic().allow(literal);
    terms.add(coefficient, degree);
    return true;
  }

  /** Returns the exponent of the variable, which has been met before, or else −1. */
  private int power() {
    String variable = reader.variable();
    if (!reader.scope().isVariable(variable)
        || position + variable.length() > end
        || !text.startsWith(variable, position)) {
      return -1;
    }
    position += variable.length();
    if (!accept('^')) {
      return 1;
    }
    int start = position;
    int digits = skipDigits();
    return digits == 0 || digits > EXPONENT_DIGITS ? -1 : (int) Numbers.word(text, start, position);
  }

  private int skipDigits() {
    int start = position;
    while (position < end && Numbers.isDigit(text.charAt(position))) {
      position++;
    }
    return position - start;
  }

  private void skipSpaces() {
    while (position < end && text.charAt(position) == ' ') {
      position++;
    }
  }

  private boolean accept(char c) {
    boolean found = position < end && text.charAt(position) == c;
    position += found ? 1 : 0;
    return found;
  }
}
