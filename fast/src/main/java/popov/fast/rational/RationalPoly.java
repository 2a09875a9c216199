package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;
import popov.fast.run.WorkerThreads;

/**
 * An immutable polynomial over Q, as integer numerators over their least common denominator. That
 * takes about one long gcd for a polynomial, where lowest terms take one for each coefficient.
 */
public final class RationalPoly {
  /** The most terms of the shorter factor for which a product goes term by term. */
  private static final int SCHOOLBOOK_LENGTH = 32;

  static final RationalPoly ONE =
      new RationalPoly(new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);

  static final RationalPoly ZERO = new RationalPoly(new BigInteger[0], BigInteger.ONE);

  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private RationalPoly(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns numerators/denominator, from degree 0 up, for a nonzero denominator. */
  public static RationalPoly of(BigInteger[] numerators, BigInteger denominator) {
    int length = numerators.length;
    while (length > 0 && numerators[length - 1].signum() == 0) {
      length--;
    }
    if (length == 0) {
      return ZERO;
    }
    BigInteger common = denominator.abs();
    for (int k = length - 1; k >= 0 && !common.equals(BigInteger.ONE); k--) {
      common = IntegerGcd.gcd(common, numerators[k]);
    }
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return divisor.equals(BigInteger.ONE)
        ? new RationalPoly(Arrays.copyOf(numerators, length), denominator)
        : new RationalPoly(
            integers(length, k -> numerators[k].divide(divisor)), denominator.divide(divisor));
  }

  /** Returns the degree, which is −1 for zero. */
  public int degree() {
    return numerators.length - 1;
  }

  /** Returns the coefficient of x^k times the denominator, for any k. */
  public BigInteger numerator(int k) {
    return k >= 0 && k < numerators.length ? numerators[k] : BigInteger.ZERO;
  }

  /** Returns the least positive common denominator. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns this + other. */
  public RationalPoly add(RationalPoly other) {
    BigInteger common = IntegerGcd.lcm(denominator, other.denominator);
    RationalPoly a = cleared(common);
    RationalPoly b = other.cleared(common);
    int length = Math.max(numerators.length, other.numerators.length);
    return of(integers(length, k -> a.numerator(k).add(b.numerator(k))), common);
  }

  /** Returns −this. */
  public RationalPoly negate() {
    return cleared(denominator.negate()).over(denominator);
  }

  /** Returns this·other. */
  public RationalPoly multiply(RationalPoly other) {
    if (Math.min(numerators.length, other.numerators.length) > SCHOOLBOOK_LENGTH) {
      return RationalSolver.SILENT
          .product(
              RationalMatrix.of(1, 1, (i, j) -> this), RationalMatrix.of(1, 1, (i, j) -> other))
          .get(0, 0);
    }
    BigInteger[] sum = integers(numerators.length + other.numerators.length, k -> BigInteger.ZERO);
    for (int k = 0; k < numerators.length; k++) {
      other.addMultipleTo(sum, k, numerators[k]);
    }
    return of(sum, denominator.multiply(other.denominator));
  }

  /** Returns the quotient of the division with remainder by a nonzero polynomial. */
  public RationalPoly quotient(RationalPoly divisor) {
    int degree = divisor.degree();
    BigInteger leading = divisor.numerators[degree];
    BigInteger[] rest = numerators.clone();
    BigInteger[] quotient = integers(Math.max(0, rest.length - degree), k -> BigInteger.ZERO);
    BigInteger scale = denominator;
    for (int k = quotient.length - 1; k >= 0; k--) {
      // Everything is scaled by just enough to keep the next coefficient an integer.
      BigInteger missing = leading.abs().divide(IntegerGcd.gcd(leading, rest[k + degree]));
      if (!missing.equals(BigInteger.ONE)) {
        Arrays.setAll(rest, i -> rest[i].multiply(missing));
        Arrays.setAll(quotient, i -> quotient[i].multiply(missing));
        scale = scale.multiply(missing);
      }
      quotient[k] = rest[k + degree].divide(leading);
      divisor.addMultipleTo(rest, k, quotient[k].negate());
    }
    return of(integers(quotient.length, k -> quotient[k].multiply(divisor.denominator)), scale);
  }

  /** Returns this times a multiple of its denominator, which has integer coefficients. */
  RationalPoly cleared(BigInteger multiple) {
    if (multiple.equals(BigInteger.ONE)) {
      return this;
    }
    BigInteger factor = multiple.divide(denominator);
    return new RationalPoly(
        factor.equals(BigInteger.ONE)
            ? numerators
            : integers(numerators.length, k -> numerators[k].multiply(factor)),
        BigInteger.ONE);
  }

  /** Returns this divided by a nonzero integer. */
  RationalPoly over(BigInteger divisor) {
    return of(numerators, denominator.multiply(divisor));
  }

  /** Returns this at x + c. */
  RationalPoly translate(BigInteger c) {
    if (c.signum() == 0 || degree() <= 0) {
      return this;
    }
    BigInteger[] moved = numerators.clone();
    for (int done = 0; done < degree(); done++) {
      WorkerThreads.checkInterrupted();
      for (int k = degree() - 1; k >= done; k--) {
        moved[k] = moved[k].add(moved[k + 1].multiply(c));
      }
    }
    return new RationalPoly(moved, denominator);
  }

  /** Returns this modulo x^order. */
  RationalPoly truncate(int order) {
    return order >= numerators.length ? this : of(Arrays.copyOf(numerators, order), denominator);
  }

  /** Returns the multiple of a nonzero polynomial that has coprime integer coefficients. */
  RationalPoly primitive() {
    RationalPoly monic = of(numerators, numerators[degree()]);
    return monic.cleared(monic.denominator);
  }

  /** Returns the number of whole 64-bit words in the numerators. */
  long words() {
    long words = 0;
    for (BigInteger numerator : numerators) {
      words += numerator.bitLength() / Long.SIZE;
    }
    return words;
  }

  /** Returns the sum of the numerators' absolute values. */
  BigInteger norm() {
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger numerator : numerators) {
      sum = sum.add(numerator.abs());
    }
    return sum;
  }

  /** Returns the numerators modulo a prime. */
  Poly numeratorsIn(FiniteField field) {
    FieldVector residues = FieldVector.zeros(field, numerators.length);
    for (int k = 0; k < numerators.length; k++) {
      WorkerThreads.checkInterrupted();
      residues.set(k, numerators[k]);
    }
    return residues.toPoly();
  }

  /** Adds factor·x^at times the numerators to a sum, as far as that has room. */
  void addMultipleTo(BigInteger[] sum, int at, BigInteger factor) {
    WorkerThreads.checkInterrupted();
    int count = factor.signum() == 0 ? 0 : Math.min(numerators.length, sum.length - at);
    for (int k = 0; k < count; k++) {
      sum[at + k] = sum[at + k].add(numerators[k].multiply(factor));
    }
  }

  private static BigInteger[] integers(int count, IntFunction<BigInteger> integer) {
    BigInteger[] integers = new BigInteger[count];
    Arrays.setAll(integers, integer);
    return integers;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalPoly that
        && denominator.equals(that.denominator)
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numerators);
  }

  @Override
  public String toString() {
    return Arrays.toString(numerators) + "/" + denominator;
  }
}
