package popov.fast.matrix;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import popov.fast.field.FiniteField;

/** Division of matrices as power series in x. */
public final class PowerSeries {
  private PowerSeries() {}

  /** Returns 1/a modulo x^precision, for a(0) ≠ 0, by Newton's iteration. */
  public static Poly inverse(Poly a, int precision) {
    if (precision <= 1) {
      return a.truncate(1).inverseOfLeadingCoefficient().truncate(precision);
    }
    int half = (precision + 1) / 2;
    Poly known = inverse(a, half);
    Poly error = known.multiply(a.truncate(precision), half, precision);
    return known.addShifted(known.multiply(error, 0, precision - half).negate(), half);
  }

  /**
   * Returns A⁻¹ modulo x^precision, for precision ≥ 1, by Newton's iteration.
   *
   * @param inverseAtZero the inverse of A(0)
   */
  public static PolyMatrix inverse(PolyMatrix a, ConstantMatrix inverseAtZero, int precision) {
    if (precision == 1) {
      return inverseAtZero.asPolynomials();
    }
    int half = (precision + 1) / 2;
    PolyMatrix known = inverse(a, inverseAtZero, half);
    PolyMatrix error = known.multiply(a, half, precision);
    return known.addShifted(error.multiply(known, 0, precision - half).map(Poly::negate), half);
  }

  /** Returns Y·A⁻¹ modulo x^precision, given the inverse of A(0). */
  public static PolyMatrix divide(
      PolyMatrix y, PolyMatrix a, ConstantMatrix inverseAtZero, int precision) {
    if (precision <= 0) {
      return PolyMatrix.zero(y.field(), y.rows(), a.rows());
    }
    // Blocks as long as A make each step one balanced product.
    int block = Math.min((precision + 1) / 2, Math.max(a.degree(), Indices.ceilDiv(precision, 64)));
    PolyMatrix inverse = inverse(a, inverseAtZero, block);
    return divideByBlocks(y.slice(0, precision), a, inverse, block, precision);
  }

  /**
   * Returns y·A⁻¹ modulo x^precision for a single row y and a dense A, given the inverse of A(0).
   *
   * <p>With C = A⁻¹ modulo x^e, A·C = I − x^e·M. The quotient z then obeys z = y·C + x^e·z·M, so
   * each e coefficients of it take one product, always by the same M.
   */
  public static PolyMatrix divideRow(
      PolyMatrix y, PolyMatrix a, ConstantMatrix inverseAtZero, int precision) {
    FiniteField field = a.field();
    int m = a.rows();
    // Finding C costs more as e grows, and the steps cost less. They balance near half of deg A.
    int e = a.degree() / 2 + 1;
    PolyMatrix c = inverse(a, inverseAtZero, e);
    PolyMatrix start = y.multiply(c, 0, precision);
    long[][] z = new long[m][];
    Arrays.setAll(z, j -> start.get(0, j).coefficients(0, precision));
    UnaryOperator<PolyMatrix> timesMinusM =
        Product.byFixedFactor(a.multiply(c, e, Integer.MAX_VALUE), e);
    for (int known = e; known < precision; known += e) {
      int from = known - e;
      PolyMatrix carried =
          timesMinusM.apply(PolyMatrix.of(field, 1, m, (i, j) -> block(field, z[j], from, e)));
      for (int j = 0; j < m; j++) {
        int count = Math.min(carried.get(0, j).length(), precision - known);
        field.subtract(z[j], known, carried.get(0, j).elements(), 0, count);
      }
    }
    return PolyMatrix.of(field, 1, m, (i, j) -> Poly.wrap(field, z[j]));
  }

  private static Poly block(FiniteField field, long[] series, int from, int length) {
    long[] block = field.zeros(length);
    field.copy(series, from, block, 0, length);
    return Poly.wrap(field, block);
  }

  private static PolyMatrix divideByBlocks(
      PolyMatrix y, PolyMatrix a, PolyMatrix inverse, int block, int precision) {
    if (precision <= block) {
      return y.multiply(inverse, 0, precision);
    }
    int half = Indices.ceilDiv(precision, 2L * block) * block;
    PolyMatrix low = divideByBlocks(y.slice(0, half), a, inverse, block, half);
    PolyMatrix rest = y.slice(half, precision).subtract(low.multiply(a, half, precision));
    return low.addShifted(divideByBlocks(rest, a, inverse, block, precision - half), half);
  }
}
