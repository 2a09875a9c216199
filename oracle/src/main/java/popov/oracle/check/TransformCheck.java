package popov.oracle.check;

import java.util.List;
import java.util.Optional;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Checks the transforms of an answer whose form or factors are already known to be right.
 *
 * <p>No determinant is needed. If U·A is a basis of the row space of A followed by zero rows, then
 * U is unimodular exactly when its last rows are a basis of the kernel of A, since K[x]^m is the
 * direct sum of that kernel and the span of the first rows. The same holds on each side of a Smith
 * form.
 */
final class TransformCheck<E> {
  private final PolynomialMatrix<E> input;
  private final ProductCheck products;

  TransformCheck(PolynomialMatrix<E> input, Sampling sampling) {
    this.input = input;
    this.products = new ProductCheck(sampling);
  }

  void requireTransform(PolynomialMatrix<E> transform, PolynomialMatrix<E> form) {
    PolynomialMatrix<E> padded =
        form.above(PolynomialMatrix.zero(form.field(), input.rows() - form.rows(), form.columns()));
    requireNone(products.mismatch(transform, input, padded), "transform*matrix", "the form");
    requireKernelBasis("transform", "rows", transform, form.rows());
  }

  void requireTransforms(
      PolynomialMatrix<E> left, PolynomialMatrix<E> right, List<Polynomial<E>> factors) {
    PolynomialMatrix<E> diagonal =
        PolynomialMatrix.diagonal(input.field(), input.rows(), input.columns(), factors);
    requireNone(
        products.mismatch(left, input, right, diagonal), "left*matrix*right", "the Smith form");
    requireKernelBasis("left", "rows", left, factors.size());
    requireKernelBasis("right", "columns", right.transpose(), factors.size());
  }

  private static void requireNone(Optional<OutsideRow> mismatch, String product, String wanted) {
    if (mismatch.isPresent()) {
      throw Condition.TRANSFORM.fails(
          "%s differs from %s in row %s, column %s",
          product, wanted, mismatch.get().row(), mismatch.get().column());
    }
  }

  private void requireKernelBasis(String key, String lines, PolynomialMatrix<E> square, int rank) {
    List<List<Polynomial<E>>> last = square.entries().subList(rank, square.rows());
    RowSpace<E> columns =
        new RowSpace<>(PolynomialMatrix.ofRows(input.field(), square.columns(), last).transpose());
    if (columns.rank() < last.size()) {
      throw Condition.UNIMODULAR.fails(
          "%s is singular: its %s from %s on are dependent", key, lines, rank);
    }
    if (columns.degree() > 0) {
      throw Condition.UNIMODULAR.fails(
          "the determinant of %s has degree %s, and should be a constant", key, columns.degree());
    }
  }
}
