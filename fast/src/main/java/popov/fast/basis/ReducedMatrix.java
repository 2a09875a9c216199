package popov.fast.basis;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.PowerSeries;

/**
 * A square matrix that is row reduced or column reduced. The leading term of its determinant can be
 * read off, and division by it is a division of series in 1/x.
 */
public final class ReducedMatrix {
  /** How many times the average length a row of a dividend may have, and stay with the others. */
  private static final int UNEVEN = 8;

  private final PolyMatrix matrix;

  // Entry (i, j) has degree at most rowWeights[i] + columnWeights[j]. One of the two is all zeros.
  private final int[] rowWeights;
  private final int[] columnWeights;
  private final ConstantMatrix leading;
  private final Poly leadingDeterminant;

  private ReducedMatrix(PolyMatrix matrix, int[] rowWeights, int[] columnWeights) {
    this.matrix = matrix;
    this.rowWeights = rowWeights;
    this.columnWeights = columnWeights;
    this.leading = ConstantMatrix.coefficients(matrix, (i, j) -> rowWeights[i] + columnWeights[j]);
    this.leadingDeterminant = leading.determinant();
  }

  /** Recognizes a square matrix as reduced, and therefore nonsingular. */
  public static Optional<ReducedMatrix> of(PolyMatrix matrix) {
    int[] none = new int[matrix.rows()];
    return new ReducedMatrix(matrix, none, matrix.columnDegrees())
        .ifInvertible()
        .or(() -> new ReducedMatrix(matrix, matrix.rowDegrees(), none).ifInvertible());
  }

  private Optional<ReducedMatrix> ifInvertible() {
    return leadingDeterminant.isZero() ? Optional.empty() : Optional.of(this);
  }

  /** Returns the degree of the determinant. */
  public int determinantDegree() {
    return Math.toIntExact(Indices.sum(rowWeights) + Indices.sum(columnWeights));
  }

  /** Returns the leading coefficient of the determinant, as a constant polynomial. */
  public Poly determinantLeadingCoefficient() {
    return leadingDeterminant;
  }

  /**
   * Returns the polynomial part of Y times the inverse of this matrix. Rows that are far longer
   * than the average go apart, since all are padded to the longest.
   */
  public PolyMatrix quotient(PolyMatrix y) {
    int[] lengths = y.rowLengths();
    long limit = UNEVEN * (Indices.sum(lengths) / Math.max(1, y.rows()) + 1);
    int[] longRows = Indices.where(y.rows(), i -> lengths[i] > limit);
    if (longRows.length == 0) {
      return quotientOfEvenRows(y);
    }
    int[] shortRows = Indices.complement(y.rows(), longRows);
    return quotient(y.selectRows(longRows))
        .above(quotient(y.selectRows(shortRows)))
        .selectRows(Indices.positions(y.rows(), Indices.concat(longRows, shortRows)));
  }

  private PolyMatrix quotientOfEvenRows(PolyMatrix y) {
    int[] lengths = y.columnLengths();
    int m = matrix.rows();
    int excess = Indices.max(Indices.map(m, j -> lengths[j] - 1 - columnWeights[j]));
    int precision = Indices.max(Indices.map(m, i -> excess - rowWeights[i] + 1));
    PolyMatrix divisor =
        PolyMatrix.of(
            y.field(),
            m,
            m,
            (i, j) -> matrix.get(i, j).reverse(rowWeights[i] + columnWeights[j], precision));
    PolyMatrix dividend =
        PolyMatrix.of(
            y.field(),
            y.rows(),
            m,
            (i, j) -> y.get(i, j).reverse(excess + columnWeights[j], precision));
    PolyMatrix series =
        PowerSeries.divide(dividend, divisor, leading.inverse().orElseThrow(), precision);
    return PolyMatrix.of(
        y.field(),
        y.rows(),
        m,
        (i, j) -> series.get(i, j).reverse(excess - rowWeights[j], precision));
  }
}
