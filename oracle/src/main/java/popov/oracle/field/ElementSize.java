package popov.oracle.field;

/**
 * The size of an element as a fraction. An element of GF(p) is its residue over 1.
 *
 * @param invertsByGcd whether its inverse takes a gcd, which is quadratic
 */
public record ElementSize(int numeratorBits, int denominatorBits, boolean invertsByGcd) {
  /** Returns the bits of both parts. */
  public long bits() {
    return (long) numeratorBits + denominatorBits;
  }

  /** Tells whether the denominator is more than 1, so that sums and products take a gcd too. */
  public boolean isFraction() {
    return denominatorBits > 1;
  }
}
