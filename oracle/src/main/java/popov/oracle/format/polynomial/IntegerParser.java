package popov.oracle.format.polynomial;

import java.math.BigInteger;
import popov.oracle.io.Limits;

/** Reads integer expressions, as exponents and primes are written: {@code 2^61 - 1}. */
public final class IntegerParser {
  /**
   * The largest value's size: beyond every accepted degree and prime, and still cheap to compute.
   */
  private static final int BITS = 2 * Limits.PRIME_BITS;

  private final Cursor cursor;

  IntegerParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads a range that holds one expression. */
  public static BigInteger parse(String text, int start, int end) {
    Cursor cursor = new Cursor(text, start, end);
    BigInteger value = new IntegerParser(cursor).sum();
    cursor.expectEnd();
    return value;
  }

  BigInteger sum() {
    BigInteger sum = product();
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      sum = sum.add(product());
    }
    return sum;
  }

  /** Reads what follows a power sign. */
  BigInteger exponent() {
    boolean negative = cursor.signs();
    BigInteger exponent = primary();
    if (cursor.atSuperscript() || cursor.acceptPowerSign()) {
      // Sage and GP read x^2^3 as x^8, and MATLAB as x^6.
      throw cursor.error("a tower of powers is ambiguous without brackets");
    }
    return negative ? exponent.negate() : exponent;
  }

  private BigInteger product() {
    boolean negative = cursor.signs();
    BigInteger product = power();
    while (cursor.accept('*')) {
      product = product.multiply(power());
      requireBits(product.bitLength());
    }
    return negative ? product.negate() : product;
  }

  private BigInteger power() {
    BigInteger base = primary();
    if (!cursor.acceptPowerSign()) {
      return base;
    }
    BigInteger exponent = exponent();
    if (exponent.signum() < 0) {
      throw cursor.error("expected an integer, and found a negative power");
    }
    int small = exponent.min(BigInteger.valueOf(BITS + 1)).intValue();
    requireBits(Math.max(1L, base.abs().bitLength() - 1L) * small);
    return base.pow(small);
  }

  private BigInteger primary() {
    if (cursor.peek() != '(' && cursor.peek() != '{') {
      return cursor.natural();
    }
    char closer = cursor.open();
    BigInteger value = sum();
    if (cursor.peek() == '/') {
      throw cursor.error("expected an integer, and found a fraction");
    }
    cursor.close(closer);
    return value;
  }

  private void requireBits(long bits) {
    if (bits > BITS) {
      throw cursor.error("an exponent or a prime is far over its limit");
    }
  }
}
