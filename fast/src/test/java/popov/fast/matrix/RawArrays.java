package popov.fast.matrix;

import popov.fast.field.FiniteField;

/** The arrays behind polynomials, for tests of other packages that work on them directly. */
public final class RawArrays {
  private RawArrays() {}

  public static Poly wrap(FiniteField field, long[] coefficients) {
    return Poly.wrap(field, coefficients);
  }

  public static long[] of(Poly polynomial) {
    return polynomial.elements();
  }

  public static long[] of(Poly polynomial, int length) {
    return polynomial.coefficients(0, length);
  }
}
