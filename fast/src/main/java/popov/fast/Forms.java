package popov.fast;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import popov.fast.matrix.Indices;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.GenericDeterminantBound;

/**
 * The normal forms as predicates. Each form has full row rank, so a matrix with a zero row is in
 * none of them, and one with no rows is in all.
 *
 * <p>[[x, 1], [x, x]] is in ordered weak Popov form for the shift (0, 0). It is not in Popov form:
 * the x below the first pivot does not have a smaller degree than that pivot.
 *
 * <p>A shift needs one entry for each column. Unless it says otherwise, a predicate takes O(mn)
 * steps on an m×n matrix.
 */
public final class Forms {
  private Forms() {}

  /**
   * Tells whether the s-leading matrix has full row rank, at the cost of that rank. Its entry (i,
   * j) is the leading coefficient of the matrix's, if that reaches the s-degree of row i, and else
   * 0.
   */
  public static boolean isReduced(PolynomialMatrix matrix, Shift shift) {
    int[] pivots = pivots(matrix, shift);
    Polynomial zero = Polynomial.zero(matrix.field());
    PolynomialMatrix leading =
        PolynomialMatrix.of(
            matrix.field(),
            matrix.rows(),
            matrix.columns(),
            (i, j) -> {
              Polynomial entry = matrix.get(i, j);
              return !entry.isZero() && tie(matrix, shift, i, j, pivots[i])
                  ? entry.coefficient(entry.degree())
                  : zero;
            });
    return Solver.fast().rank(leading) == matrix.rows();
  }

  /** Tells whether the rows have distinct s-pivot indices. */
  public static boolean isWeakPopov(PolynomialMatrix matrix, Shift shift) {
    return increase(Indices.increasing(pivots(matrix, shift)));
  }

  /** Tells whether the rows have strictly increasing s-pivot indices. */
  public static boolean isOrderedWeakPopov(PolynomialMatrix matrix, Shift shift) {
    return increase(pivots(matrix, shift));
  }

  /**
   * Tells whether the s-pivot indices increase strictly, the pivots are monic, and each pivot has a
   * larger degree than every other entry of its column (Definition 1.2).
   */
  public static boolean isPopov(PolynomialMatrix matrix, Shift shift) {
    int[] pivots = pivots(matrix, shift);
    return increase(pivots)
        && IntStream.range(0, pivots.length).allMatch(i -> dominates(matrix, i, pivots[i]));
  }

  /** Tells whether the matrix is in Popov form with each row's first nonzero entry as its pivot. */
  public static boolean isUpperHermite(PolynomialMatrix matrix) {
    return isPopov(matrix, Shift.upperHermite(matrix.columns()));
  }

  /** Tells whether the matrix is in Popov form with each row's last nonzero entry as its pivot. */
  public static boolean isLowerHermite(PolynomialMatrix matrix) {
    return isPopov(matrix, Shift.lowerHermite(matrix.columns()));
  }

  /** Tells whether the matrix is square with a nonzero constant determinant, at that cost. */
  public static boolean isUnimodular(PolynomialMatrix matrix) {
    return matrix.rows() == matrix.columns() && Solver.fast().determinant(matrix).degree() == 0;
  }

  /**
   * Tells whether the matrix is zero but for the start of its diagonal, whose entries are monic and
   * each divide the next. Unlike the other forms, this one may have zero rows. It costs one
   * division for each factor.
   */
  public static boolean isSmith(PolynomialMatrix matrix) {
    Polynomial previous = Polynomial.one(matrix.field());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        Polynomial entry = matrix.get(i, j);
        if (!entry.isZero() && (i != j || !entry.isMonic() || !divides(previous, entry))) {
          return false;
        }
        previous = i == j ? entry : previous;
      }
    }
    return true;
  }

  /**
   * Returns σ(A), the generic determinant bound of Section 1.1: the largest sum of the degrees of m
   * entries in distinct rows and columns, where a zero entry counts 0. It bounds deg det A, and
   * takes O(m³) steps. For [[x², 1], [x³, x]] it is 3.
   *
   * @throws IllegalArgumentException if the matrix is not square
   */
  public static long genericDeterminantBound(PolynomialMatrix a) {
    a.requireSquare("the generic determinant bound");
    return GenericDeterminantBound.of(a.rows(), (i, j) -> a.get(i, j).degree());
  }

  /** Returns the pivot index of each row, or −1 for a zero row. */
  static int[] pivots(PolynomialMatrix matrix, Shift shift) {
    ShiftVector weights = shift.weightsFor("column", matrix.columns());
    return Indices.map(matrix.rows(), i -> pivot(matrix, i, weights));
  }

  private static int pivot(PolynomialMatrix matrix, int i, ShiftVector weights) {
    int pivot = -1;
    int pivotDegree = -1;
    for (int j = 0; j < matrix.columns(); j++) {
      int degree = matrix.inRowOrder(i * matrix.columns() + j).degree();
      if (degree >= 0 && (pivot < 0 || weights.compare(degree, j, pivotDegree, pivot) > 0)) {
        pivot = j;
        pivotDegree = degree;
      }
    }
    return pivot;
  }

  private static boolean increase(int[] pivots) {
    return Arrays.stream(pivots).allMatch(pivot -> pivot >= 0)
        && IntStream.range(1, pivots.length).allMatch(i -> pivots[i - 1] < pivots[i]);
  }

  private static boolean dominates(PolynomialMatrix matrix, int row, int column) {
    Polynomial pivot = matrix.get(row, column);
    return pivot.isMonic()
        && IntStream.range(0, matrix.rows())
            .allMatch(i -> i == row || matrix.get(i, column).degree() < pivot.degree());
  }

  /** Tells whether two entries of row i have the same shifted degree. */
  private static boolean tie(PolynomialMatrix matrix, Shift shift, int i, int j, int k) {
    ShiftVector weights = shift.weightsFor("column", matrix.columns());
    return BigInteger.valueOf(weights.get(j))
        .subtract(BigInteger.valueOf(weights.get(k)))
        .equals(BigInteger.valueOf((long) matrix.get(i, k).degree() - matrix.get(i, j).degree()));
  }

  private static boolean divides(Polynomial a, Polynomial b) {
    return !a.isZero() && b.remainder(a).isZero();
  }
}
