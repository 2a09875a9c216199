package popov.oracle.io;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import popov.oracle.InvalidInputException;

/** Reads decimal numbers. */
public final class Numbers {
  /** The digits that always fit an unsigned word. */
  private static final int DIGITS_IN_A_WORD = 19;

  /** The length from which the JDK's quadratic conversion loses to Jackson's. */
  private static final int MANY_DIGITS = 500;

  private Numbers() {}

  /** Tells whether the range holds ASCII digits alone, and at least one. */
  public static boolean isNatural(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return start < end;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the number that a range of digits stands for. */
  public static BigInteger natural(String text, int start, int end) {
    int digits = end - start;
    long word = digits <= DIGITS_IN_A_WORD ? word(text, start, end) : -1;
    if (word >= 0) {
      return BigInteger.valueOf(word);
    }
    if (digits > Limits.DIGITS) {
      throw Limits.tooManyDigits();
    }
    return NumberInput.parseBigInteger(text.substring(start, end), digits > MANY_DIGITS);
  }

  /** Returns the number that a range of digits stands for, modulo 2^64. */
  public static long word(String text, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = 10 * value + (text.charAt(i) - '0');
    }
    return value;
  }

  /** Writes an integer, many times faster than BigInteger does when it fits a word. */
  public static String decimal(BigInteger n) {
    return n.bitLength() < Long.SIZE ? Long.toString(n.longValue()) : n.toString();
  }

  /** Reads a signed 64-bit integer. */
  public static long signed64(String text) {
    String plain = text.strip().replace('−', '-');
    int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
    if (!isNatural(plain, start, plain.length())) {
      throw new InvalidInputException(SourceText.quote(text) + " is not an integer");
    }
    try {
      return Long.parseLong(plain);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          SourceText.quote(text) + " does not fit a signed 64-bit integer");
    }
  }
}
