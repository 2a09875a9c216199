package popov.reference;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The Smith form, by Hermite forms of the rows and of the columns in turn (Kannan and Bachem).
 *
 * <p>Each turn replaces the first diagonal entry that is not yet alone in its row and column by a
 * divisor of it. Once it stops shrinking it is alone, so the matrix becomes diagonal. If then an
 * entry does not divide the next, adding the next row to its row lets the following turn replace it
 * by their gcd.
 */
final class SmithReduction<E> {
  private final Trace trace;
  private PolynomialMatrix<E> matrix;
  private PolynomialMatrix<E> left;
  private PolynomialMatrix<E> right;

  private SmithReduction(
      PolynomialMatrix<E> left,
      PolynomialMatrix<E> matrix,
      PolynomialMatrix<E> right,
      Trace trace) {
    this.left = left;
    this.matrix = matrix;
    this.right = right;
    this.trace = trace;
  }

  /** Applies the row operations to {@code left} too, and the column operations to {@code right}. */
  static <E> SmithDecomposition<E> run(
      PolynomialMatrix<E> left,
      PolynomialMatrix<E> matrix,
      PolynomialMatrix<E> right,
      Trace trace) {
    SmithReduction<E> reduction = new SmithReduction<>(left, matrix, right, trace);
    do {
      reduction.diagonalize();
    } while (reduction.joinIndivisibleNeighbours());
    return new SmithDecomposition<>(reduction.factors(), reduction.left, reduction.right);
  }

  private void diagonalize() {
    do {
      trace.log(() -> "Hermite form of the columns, as the rows of " + matrix.transpose());
      RowOperations<E> columns = hermite(matrix.transpose(), right.transpose());
      matrix = columns.matrix().transpose();
      right = columns.transform().transpose();
      trace.log(() -> "Hermite form of the rows of " + matrix);
      adopt(hermite(matrix, left));
    } while (!isDiagonal());
  }

  /** Tells whether some factor did not divide the next. */
  private boolean joinIndivisibleNeighbours() {
    List<Polynomial<E>> factors = factors();
    OptionalInt next =
        IntStream.range(1, factors.size())
            .filter(i -> !factors.get(i).remainder(factors.get(i - 1)).isZero())
            .findFirst();
    next.ifPresent(
        i -> {
          RowOperations<E> rows = new RowOperations<>(matrix, left, trace);
          rows.subtract(i - 1, matrix.field().of(-1), 0, i);
          adopt(rows);
        });
    return next.isPresent();
  }

  private RowOperations<E> hermite(PolynomialMatrix<E> a, PolynomialMatrix<E> transform) {
    return PopovReduction.run(a, Shift.upperHermite(a.columns()), transform, trace);
  }

  private void adopt(RowOperations<E> rows) {
    matrix = rows.matrix();
    left = rows.transform();
  }

  private boolean isDiagonal() {
    return IntStream.range(0, matrix.rows())
        .allMatch(
            i ->
                IntStream.range(0, matrix.columns())
                    .allMatch(j -> i == j || matrix.get(i, j).isZero()));
  }

  private List<Polynomial<E>> factors() {
    return IntStream.range(0, matrix.withoutZeroRows().rows())
        .mapToObj(i -> matrix.get(i, i))
        .toList();
  }
}
