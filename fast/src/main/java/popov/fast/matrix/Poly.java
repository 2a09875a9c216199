package popov.fast.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;

/** An immutable polynomial over a prime field. The zero polynomial has degree −1. */
public final class Poly {
  private static final long[] NO_WORDS = {};

  private final FiniteField field;
  private final long[] words;
  private final int length;

  private Poly(FiniteField field, long[] words, int length) {
    this.field = field;
    this.words = words;
    this.length = length;
  }

  /** Takes over an array of coefficients, from degree 0 up. Nobody may write to it afterwards. */
  public static Poly wrap(FiniteField field, long[] coefficients) {
    int length = field.words() == 1 ? coefficients.length : coefficients.length / field.words();
    while (length > 0 && field.isZero(coefficients, length - 1)) {
      length--;
    }
    return new Poly(field, length == 0 ? NO_WORDS : coefficients, length);
  }

  /** Returns 0. */
  public static Poly zero(FiniteField field) {
    return new Poly(field, NO_WORDS, 0);
  }

  /** Returns 1. */
  public static Poly one(FiniteField field) {
    return new Poly(field, field.one(), 1);
  }

  /** Returns x^degree. */
  public static Poly monomial(FiniteField field, int degree) {
    return one(field).shift(degree);
  }

  /** Returns the field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** Returns the array that holds the {@link #length} coefficients. It must not be written to. */
  public long[] words() {
    return words;
  }

  /** Returns the degree plus one. */
  public int length() {
    return length;
  }

  /** Returns the degree. */
  public int degree() {
    return length - 1;
  }

  /** Tells whether this is 0. */
  public boolean isZero() {
    return length == 0;
  }

  /** Tells whether this is 1. */
  public boolean isOne() {
    return length == 1 && isMonic();
  }

  /** Tells whether the leading coefficient is 1. */
  public boolean isMonic() {
    return length > 0 && field.isOne(words, length - 1);
  }

  /** Tells whether this has exactly one term. */
  public boolean isMonomial() {
    int lowest = 0;
    while (lowest < length && field.isZero(words, lowest)) {
      lowest++;
    }
    return lowest == length - 1;
  }

  /** Returns the coefficient of x^k as a scalar, for any k. */
  public long[] coefficient(int k) {
    return k >= 0 && k < length ? field.scalar(words, k) : field.zeros(1);
  }

  /** Returns the coefficient of highest degree as a scalar. */
  public long[] leadingCoefficient() {
    return coefficient(length - 1);
  }

  /** Returns a fresh array with the coefficients of degrees [from, to), for any such range. */
  public long[] coefficients(int from, int to) {
    long[] range = field.zeros(to - from);
    int start = Math.max(from, 0);
    int count = Math.min(to, length) - start;
    if (count > 0) {
      field.copy(words, start, range, start - from, count);
    }
    return range;
  }

  /** Returns the terms of degrees [from, to), divided by x^from. */
  public Poly slice(int from, int to) {
    if (from == 0 && to >= length) {
      return this;
    }
    int end = Math.min(to, length);
    return from >= end || isZero() ? zero(field) : wrap(field, coefficients(from, end));
  }

  /** Returns this modulo x^precision. */
  public Poly truncate(int precision) {
    return slice(0, precision);
  }

  /** Returns this·x^k; a negative k drops the lowest terms. */
  public Poly shift(int k) {
    return slice(-k, length);
  }

  /** Returns the first {@code count} coefficients of x^degree·this(1/x). */
  public Poly reverse(int degree, int count) {
    long[] reversed = field.zeros(Math.max(0, Math.min(count, degree + 1)));
    for (int k = Math.max(0, degree - count + 1); k < Math.min(length, degree + 1); k++) {
      field.copy(words, k, reversed, degree - k, 1);
    }
    return wrap(field, reversed);
  }

  /** Returns this + other. */
  public Poly add(Poly other) {
    return isZero() ? other : addShifted(other, 0);
  }

  /** Returns this + other·x^k, for k ≥ 0. */
  public Poly addShifted(Poly other, int k) {
    if (other.isZero()) {
      return this;
    }
    long[] sum = coefficients(0, Math.max(length, other.length + k));
    field.add(sum, k, other.words, 0, other.length);
    return wrap(field, sum);
  }

  /** Returns this − other. */
  public Poly subtract(Poly other) {
    if (other.isZero()) {
      return this;
    }
    long[] difference = coefficients(0, Math.max(length, other.length));
    field.subtract(difference, 0, other.words, 0, other.length);
    return wrap(field, difference);
  }

  /** Returns −this. */
  public Poly negate() {
    return zero(field).subtract(this);
  }

  /** Returns c·this, for a scalar c. */
  public Poly scale(long[] c) {
    if (isZero() || field.isOne(c, 0)) {
      return this;
    }
    long[] scaled = coefficients(0, length);
    field.scale(scaled, 0, length, c, 0);
    return wrap(field, scaled);
  }

  /** Returns the monic multiple of this by a constant; zero stays zero. */
  public Poly monic() {
    return isZero() ? this : scale(field.inverse(words, length - 1));
  }

  /** Returns this·other. */
  public Poly multiply(Poly other) {
    return multiply(other, 0, Integer.MAX_VALUE);
  }

  /** Returns the {@link #slice} [from, to) of this·other. */
  public Poly multiply(Poly other, int from, int to) {
    return Schoolbook.isQuick(this, other)
        ? Schoolbook.product(this, other, from, to)
        : PolyMatrix.of(this).multiply(PolyMatrix.of(other), from, to).get(0, 0);
  }

  /** Returns this − a·b, in one pass over b for each term of a short a. */
  public Poly subtractProduct(Poly a, Poly b) {
    if (!Schoolbook.isQuick(a, b)) {
      return subtract(a.multiply(b));
    }
    long[] difference = coefficients(0, Math.max(length, a.length + b.length));
    for (int k = 0; k < a.length; k++) {
      field.subtractMultiple(difference, k, b.words, 0, b.length, a.words, k);
    }
    return wrap(field, difference);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    int count = length * field.words();
    return other instanceof Poly that
        && length == that.length
        && field.characteristic().equals(that.field.characteristic())
        && Arrays.equals(words, 0, count, that.words, 0, count);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients(0, length));
  }

  @Override
  public String toString() {
    return IntStream.range(0, length).mapToObj(k -> field.get(words, k)).toList().toString();
  }
}
