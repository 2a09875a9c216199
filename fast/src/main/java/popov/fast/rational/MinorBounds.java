package popov.fast.rational;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Bounds for the k×k minors of a matrix with integer coefficients, at every point within a radius.
 * By Hadamard's inequality a minor is at most the product of the lengths of its rows, or of its
 * columns. By Cauchy's, the bound divided by radius^i also holds for the coefficient of x^i.
 */
final class MinorBounds {
  private static final long UNKNOWN = -1;

  private final RationalMatrix a;
  private final RationalMatrix transpose;
  private final Radius radius;
  private final Largest bits;
  private final Largest degrees;
  private long byOrthogonalRows = UNKNOWN;
  private long byOrthogonalColumns = UNKNOWN;

  /** Prepares the bounds for the unit circle, which hold for every coefficient. */
  MinorBounds(RationalMatrix a) {
    this(a, Radius.ONE);
  }

  MinorBounds(RationalMatrix a, Radius radius) {
    this.a = a;
    this.transpose = a.transpose();
    this.radius = radius;
    this.bits = new Largest(line -> LineNorm.of(line, radius).bits());
    this.degrees = new Largest(line -> Math.max(0, RationalMatrix.degree(line)));
  }

  /** Returns a b such that no k×k minor exceeds 2^b. */
  long bits(int k) {
    return LineNorm.roundUp(bits.sum(k), k);
  }

  /** Returns such a b, and works harder for a small one while it is more than enough. */
  long bits(int k, long enough) {
    long best = bits(k);
    if (best > enough && a.rows() <= a.columns()) {
      byOrthogonalRows = orthogonalBits(byOrthogonalRows, a, best - enough);
      best = byOrthogonalRows == UNKNOWN ? best : Math.min(best, byOrthogonalRows);
    }
    if (best > enough && a.columns() <= a.rows()) {
      byOrthogonalColumns = orthogonalBits(byOrthogonalColumns, transpose, best - enough);
      best = byOrthogonalColumns == UNKNOWN ? best : Math.min(best, byOrthogonalColumns);
    }
    return best;
  }

  /** Returns a bound on the degree of a minor. */
  long degree(int k) {
    return (long) degrees.sum(k);
  }

  private long orthogonalBits(long known, RationalMatrix wide, long excessBits) {
    return known == UNKNOWN && OrthogonalBound.isWorthwhile(wide, excessBits)
        ? OrthogonalBound.bits(wide, radius)
        : known;
  }

  /** Adds up a measure of the k largest rows, or of the k largest columns if that gives less. */
  private final class Largest {
    private final double[] rows;
    private final double[] columns;

    Largest(ToDoubleFunction<List<RationalPoly>> measure) {
      this.rows = sorted(a, measure);
      this.columns = sorted(transpose, measure);
    }

    double sum(int k) {
      return Math.min(sumOfLast(rows, k), sumOfLast(columns, k));
    }

    private static double[] sorted(RationalMatrix a, ToDoubleFunction<List<RationalPoly>> measure) {
      double[] values = new double[a.rows()];
      Arrays.setAll(values, i -> measure.applyAsDouble(a.row(i)));
      Arrays.sort(values);
      return values;
    }

    private static double sumOfLast(double[] values, int k) {
      return Arrays.stream(values, Math.max(0, values.length - k), values.length).sum();
    }
  }
}
