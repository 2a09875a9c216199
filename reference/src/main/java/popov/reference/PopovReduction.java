package popov.reference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Brings a matrix of any shape and rank to its s-Popov form, followed by zero rows.
 *
 * <p>Order the terms x^k·e_j of a row by k + s_j, then by j. The largest term of a row is then at
 * its pivot, and there is no infinite descent. The rows join a basis one at a time. Rows of the
 * basis have monic pivots in distinct columns, and after each arrival they are the Popov form of
 * the rows seen so far, up to their order. That form is canonical, so its degrees, and over Q its
 * coefficients, are bounded in terms of the input alone: they do not compound from row to row.
 */
final class PopovReduction<E> {
  private final RowOperations<E> rows;
  private final Shift shift;

  /** For each column that holds a pivot of the basis, the row of that pivot. */
  private final Map<Integer, Integer> basis = new HashMap<>();

  private PopovReduction(RowOperations<E> rows, Shift shift) {
    this.rows = rows;
    this.shift = shift;
  }

  /** Returns the rows of the matrix once reduced, and the transform after the same operations. */
  static <E> RowOperations<E> run(
      PolynomialMatrix<E> matrix, Shift shift, PolynomialMatrix<E> transform, Trace trace) {
    shift.requireSize(matrix.columns());
    PopovReduction<E> reduction =
        new PopovReduction<>(new RowOperations<>(matrix, transform, trace), shift);
    for (int i = 0; i < matrix.rows(); i++) {
      reduction.insert(i);
      reduction.basis.values().forEach(reduction::reduce);
    }
    reduction.sort();
    return reduction.rows;
  }

  /** Returns the s-Popov form alone, without zero rows. */
  static <E> PolynomialMatrix<E> form(PolynomialMatrix<E> matrix, Shift shift, Trace trace) {
    PolynomialMatrix<E> noTransform = PolynomialMatrix.zero(matrix.field(), matrix.rows(), 0);
    return run(matrix, shift, noTransform, trace).matrix().withoutZeroRows();
  }

  /**
   * Adds a row to the basis, unless it reduces to zero. If its pivot's column is taken, it has the
   * smaller degree there, so it takes the place and the other row starts again. This ends, because
   * each exchange lowers a pivot degree of the basis.
   */
  private void insert(int row) {
    Integer arriving = row;
    while (arriving != null) {
      reduce(arriving);
      Optional<Pivot> pivot = shift.pivot(rows.row(arriving));
      if (pivot.isEmpty()) {
        return;
      }
      int column = pivot.get().index();
      rows.divide(arriving, entry(arriving, column).leadingCoefficient());
      arriving = basis.put(column, arriving);
    }
  }

  /**
   * Cancels the terms of row i that are multiples of another basis row's pivot, largest first. This
   * ends, because a cancellation changes only smaller terms. A basis row keeps its pivot.
   */
  private void reduce(int i) {
    for (Optional<Integer> next = reducibleColumn(i); next.isPresent(); next = reducibleColumn(i)) {
      int j = next.get();
      int k = pivotRow(j);
      rows.subtract(
          i, entry(i, j).leadingCoefficient(), entry(i, j).degree() - entry(k, j).degree(), k);
    }
  }

  private Optional<Integer> reducibleColumn(int i) {
    Interruption.check();
    return shift.heaviest(
        rows.row(i),
        basis.keySet().stream()
            .filter(j -> pivotRow(j) != i)
            .filter(j -> entry(i, j).degree() >= entry(pivotRow(j), j).degree()));
  }

  /** Orders the rows by increasing pivot index, with the zero rows last. */
  private void sort() {
    Comparator<Integer> byPivot =
        Comparator.comparing(i -> shift.pivot(rows.row(i)).map(Pivot::index).orElse(shift.size()));
    IntStream.range(0, basis.size())
        .forEach(
            i -> rows.swap(i, IntStream.range(i, rows.size()).boxed().min(byPivot).orElseThrow()));
  }

  private int pivotRow(int column) {
    return Objects.requireNonNull(basis.get(column));
  }

  private Polynomial<E> entry(int i, int j) {
    return rows.row(i).get(j);
  }
}
