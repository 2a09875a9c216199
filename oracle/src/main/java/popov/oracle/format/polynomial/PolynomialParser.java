package popov.oracle.format.polynomial;

import java.math.BigInteger;
import java.util.List;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Numbers;
import popov.oracle.io.SourceText;
import popov.reference.Field;

/**
 * The grammar of a polynomial.
 *
 * <pre>
 * sum     = { sign } product { sign { sign } product }
 * product = power { ( "*" | "/" ) { sign } power | power }
 * power   = primary [ ( "^" | "**" ) exponent | superscripts ]
 * primary = integer | variable | "(" sum ")" | fraction | "Mod(" sum "," p ")" | ring "(" sum ")"
 * </pre>
 */
final class PolynomialParser<E> {
  private static final List<String> LATEX_FRACTIONS = List.of("\\frac", "\\dfrac", "\\tfrac");
  private static final List<String> FRACTIONS = List.of("Rational", "Fraction", "QQ", "MPQ");

  private final Cursor cursor;
  private final PolynomialReader<E> reader;
  private final Field<E> field;
  private final TermArithmetic<E> arithmetic;
  private final NameScope scope;

  /** Where the operator stands whose arithmetic is under way, in case it is refused. */
  private int operator;

  PolynomialParser(Cursor cursor, PolynomialReader<E> reader) {
    this.cursor = cursor;
    this.reader = reader;
    this.field = reader.field();
    this.arithmetic = reader.arithmetic();
    this.scope = reader.scope();
    this.operator = cursor.position();
  }

  /** Reads a sum, and stops before whatever cannot continue it. */
  Terms<E> parse() {
    try {
      return sum();
    } catch (InvalidInputException e) {
      throw new SyntaxException(operator, String.valueOf(e.getMessage()));
    }
  }

  private Terms<E> sum() {
    Terms<E> sum = new Terms<>();
    do {
      boolean negative = cursor.signs();
      arithmetic.addTo(sum, product(), negative);
    } while (cursor.peek() == '+' || cursor.peek() == '-');
    return sum;
  }

  private Terms<E> product() {
    Terms<E> product = power();
    boolean dividedPolynomial = false;
    while (true) {
      char next = cursor.peek();
      int at = cursor.position();
      Terms<E> factor;
      if (next == '+' || next == '-' || next == Cursor.END) {
        return product;
      } else if (acceptTimes()) {
        factor = signedPower();
        dividedPolynomial = false;
      } else if (cursor.accept("//") || cursor.accept('/') || cursor.accept("./")) {
        factor = inverse(signedPower(), at);
        dividedPolynomial = product.highest() > 0;
      } else if (Numbers.isDigit(next)) {
        throw cursor.error("an operator or a separator is missing before this number");
      } else if (!cursor.atLetter() && "({\\$".indexOf(next) < 0) {
        return product;
      } else if (dividedPolynomial) {
        // 1/2x has one reading that is a polynomial, and x/2x has two.
        throw cursor.error("it is ambiguous whether this factor divides: write * or brackets");
      } else {
        factor = power();
      }
      operator = at;
      product = arithmetic.multiply(product, factor);
    }
  }

  private boolean acceptTimes() {
    return cursor.accept('*')
        || cursor.accept(".*")
        || cursor.accept("\\*")
        || cursor.accept("\\cdot")
        || cursor.accept("\\times");
  }

  private Terms<E> signedPower() {
    if (!cursor.signs()) {
      return power();
    }
    Terms<E> negated = new Terms<>();
    arithmetic.addTo(negated, power(), true);
    return negated;
  }

  private Terms<E> power() {
    Terms<E> base = primary();
    int at = cursor.position();
    long exponent;
    if (cursor.atSuperscript()) {
      exponent = cursor.superscript();
    } else if (cursor.acceptPowerSign()) {
      if (scope.isLatex() && Numbers.isDigit(cursor.peek()) && Numbers.isDigit(cursor.ahead(1))) {
        throw cursor.error("in LaTeX only the first digit is the exponent: write it in braces");
      }
      exponent = clamped(new IntegerParser(cursor).exponent());
    } else {
      return base;
    }
    operator = at;
    return arithmetic.power(base, exponent);
  }

  private Terms<E> primary() {
    char next = cursor.peek();
    if (Numbers.isDigit(next)) {
      BigInteger literal = cursor.natural();
      arithmetic.allow(literal);
      return Terms.of(reader.element(literal), 0);
    }
    if (next == '(' || next == '{') {
      return group();
    }
    if (next == '\\') {
      return command();
    }
    int at = cursor.position();
    // Magma's name for a variable that was given none.
    if (cursor.accept("$.1")) {
      return variable("x", at);
    }
    if (!cursor.atLetter()) {
      throw cursor.unexpected("a number, a variable or a bracket");
    }
    if (scope.hasShortPowers() && Numbers.isDigit(cursor.ahead(1))) {
      Terms<E> x = variable(String.valueOf(next), at);
      cursor.skip(1);
      operator = at;
      return arithmetic.power(x, clamped(cursor.natural()));
    }
    String name = subscripted(cursor.word());
    // Magma's way to take a value into a ring.
    if (scope.isRing(name) && cursor.accept('!')) {
      return cursor.peek() == '('
          ? group()
          : Terms.of(reader.element(new IntegerParser(cursor).exponent()), 0);
    }
    if (cursor.ahead(0) == '[' && Numbers.isDigit(cursor.ahead(1))) {
      throw new SyntaxException(
          at,
          "an indexed name stands for an entry, as when Singular prints a long one: write its value");
    }
    return cursor.ahead(0) == '(' && !scope.isVariable(name) ? call(name, at) : variable(name, at);
  }

  private Terms<E> group() {
    char closer = cursor.open();
    Terms<E> sum = sum();
    cursor.close(closer);
    return sum;
  }

  private Terms<E> command() {
    int at = cursor.position();
    if (LATEX_FRACTIONS.stream().anyMatch(cursor::accept)) {
      Terms<E> numerator = latexArgument();
      return arithmetic.multiply(numerator, inverse(latexArgument(), at));
    }
    cursor.skip(1);
    String name = subscripted(cursor.word());
    if (!Variables.isGreek(name.split("_", 2)[0])) {
      throw new SyntaxException(
          at, SourceText.quote("\\" + name) + " has no place in a polynomial");
    }
    return variable(name, at);
  }

  /** Reads a group, or the one digit that LaTeX takes without braces. */
  private Terms<E> latexArgument() {
    char next = cursor.peek();
    if (!Numbers.isDigit(next)) {
      return group();
    }
    cursor.skip(1);
    return Terms.of(field.of(next - '0'), 0);
  }

  private String subscripted(String name) {
    if (!name.endsWith("_") || cursor.ahead(0) != '{') {
      return name;
    }
    char closer = cursor.open();
    String index = cursor.word();
    cursor.close(closer);
    return name + index;
  }

  private Terms<E> call(String name, int at) {
    if (name.equals("Mod") || FRACTIONS.contains(name)) {
      char closer = cursor.open();
      Terms<E> value = sum();
      if (name.equals("Mod")) {
        cursor.expect(',');
        reader.requireCharacteristic(new IntegerParser(cursor).sum(), at);
      } else if (cursor.accept(',')) {
        value = arithmetic.multiply(value, inverse(sum(), at));
      }
      cursor.close(closer);
      return value;
    }
    // R(1) is an element of a ring that the text declares, and S(1) is SymPy's exact 1.
    boolean number = Numbers.isDigit(cursor.ahead(1)) || cursor.ahead(1) == '-';
    if (scope.isRing(name) || (name.equals("S") && number) || name.equals("Integer")) {
      return group();
    }
    boolean letter = name.codePointCount(0, name.length()) == 1 || Variables.isGreek(name);
    if (!letter || (number && Character.isUpperCase(name.charAt(0)))) {
      throw new SyntaxException(
          at, "the function " + SourceText.quote(name) + " is not a polynomial");
    }
    return variable(name, at);
  }

  private Terms<E> variable(String name, int at) {
    scope.use(name, at);
    return Terms.of(field.one(), 1);
  }

  private Terms<E> inverse(Terms<E> divisor, int at) {
    operator = at;
    return arithmetic.inverse(divisor);
  }

  private static long clamped(BigInteger exponent) {
    return exponent.bitLength() < Integer.SIZE
        ? exponent.longValue()
        : (long) exponent.signum() * Integer.MAX_VALUE;
  }
}
