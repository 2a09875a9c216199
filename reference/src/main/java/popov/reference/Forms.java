package popov.reference;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The normal forms, as predicates that follow their definitions word for word, and call no
 * reduction. Each form has full row rank, so a matrix with a zero row is in none of them, and one
 * with no rows is in all.
 *
 * <p>[[x, 1], [x, x]] is in ordered weak Popov form for the shift (0, 0). It is not in Popov form:
 * the x below the first pivot does not have a smaller degree than that pivot.
 *
 * <p>A shift of the wrong length gives an {@link IllegalArgumentException}.
 */
public final class Forms {
  private Forms() {}

  /** Tells whether the s-leading matrix has full row rank. Costs O(m²n) field operations. */
  public static <E> boolean isReduced(PolynomialMatrix<E> matrix, Shift shift) {
    return Bareiss.eliminate(shift.leadingMatrix(matrix), Trace.SILENT).rank() == matrix.rows();
  }

  /** Tells whether the rows have distinct s-pivot indices. */
  public static <E> boolean isWeakPopov(PolynomialMatrix<E> matrix, Shift shift) {
    return shift.pivots(matrix).stream().map(Pivot::index).distinct().count() == matrix.rows();
  }

  /** Tells whether the rows have strictly increasing s-pivot indices. */
  public static <E> boolean isOrderedWeakPopov(PolynomialMatrix<E> matrix, Shift shift) {
    List<Integer> indices = shift.pivots(matrix).stream().map(Pivot::index).toList();
    return isWeakPopov(matrix, shift) && indices.equals(indices.stream().sorted().toList());
  }

  /**
   * Tells whether the s-pivot indices increase strictly, the pivots are monic, and each pivot has a
   * larger degree than every other entry of its column (Definition 1.2 of the paper).
   */
  public static <E> boolean isPopov(PolynomialMatrix<E> matrix, Shift shift) {
    List<Pivot> pivots = shift.pivots(matrix);
    return isOrderedWeakPopov(matrix, shift)
        && IntStream.range(0, matrix.rows())
            .allMatch(i -> isNormalized(matrix, i, pivots.get(i).index()));
  }

  /** Tells whether the matrix is in Popov form with each row's first nonzero entry as its pivot. */
  public static <E> boolean isUpperHermite(PolynomialMatrix<E> matrix) {
    return isPopov(matrix, Shift.upperHermite(matrix.columns()));
  }

  /** Tells whether the matrix is in Popov form with each row's last nonzero entry as its pivot. */
  public static <E> boolean isLowerHermite(PolynomialMatrix<E> matrix) {
    return isPopov(matrix, Shift.lowerHermite(matrix.columns()));
  }

  /** Tells whether the matrix is square with a nonzero constant determinant. Costs O(m⁵d²). */
  public static <E> boolean isUnimodular(PolynomialMatrix<E> matrix) {
    return matrix.rows() == matrix.columns()
        && Bareiss.determinant(matrix, Trace.SILENT).degree() == 0;
  }

  private static <E> boolean isNormalized(PolynomialMatrix<E> matrix, int row, int column) {
    Polynomial<E> pivot = matrix.get(row, column);
    return pivot.isMonic()
        && IntStream.range(0, matrix.rows())
            .allMatch(i -> i == row || matrix.get(i, column).degree() < pivot.degree());
  }
}
