package popov.oracle.check;

import java.util.List;
import java.util.Optional;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Identities between products, as questions of membership: L·R = C exactly when the rows of [L C]
 * are in the row space of [I R]. Dividing by that basis is the schoolbook product, and sampling its
 * rows is Freivalds' test. Each method returns an entry at which the identity fails.
 */
final class ProductCheck {
  private final Sampling sampling;

  ProductCheck(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Tests left·right = claim. */
  <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> left, PolynomialMatrix<E> right, PolynomialMatrix<E> claim) {
    return mismatch(graph(right), left.beside(claim), right.rows());
  }

  /** Tests left·middle·right = claim: [L C] is then L·[I A·R], and [L 0 C] is in the span below. */
  <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> left,
      PolynomialMatrix<E> middle,
      PolynomialMatrix<E> right,
      PolynomialMatrix<E> claim) {
    Field<E> field = left.field();
    int m = middle.rows();
    int n = middle.columns();
    PolynomialMatrix<E> negated =
        PolynomialMatrix.of(field, n, right.columns(), (i, j) -> right.get(i, j).negate());
    PolynomialMatrix<E> basis =
        graph(middle)
            .beside(PolynomialMatrix.zero(field, m, right.columns()))
            .above(PolynomialMatrix.zero(field, n, m).beside(graph(negated)));
    PolynomialMatrix<E> rows =
        left.beside(PolynomialMatrix.zero(field, left.rows(), n)).beside(claim);
    return mismatch(basis, rows, m + n);
  }

  /** Tests left·right = 0, where column j is taken modulo modulus j if there is one. */
  <E> Optional<OutsideRow> nonzero(
      PolynomialMatrix<E> left, PolynomialMatrix<E> right, List<Polynomial<E>> moduli) {
    Field<E> field = left.field();
    int n = right.columns();
    PolynomialMatrix<E> multiples =
        PolynomialMatrix.zero(field, n, right.rows())
            .beside(PolynomialMatrix.diagonal(field, n, n, moduli));
    PolynomialMatrix<E> rows = left.beside(PolynomialMatrix.zero(field, left.rows(), n));
    return mismatch(graph(right).above(multiples), rows, right.rows());
  }

  /** Divides by a basis whose first columns hold a unit upper triangular matrix. */
  private <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> basis, PolynomialMatrix<E> rows, int first) {
    RowSpace<E> module = new RowSpace<>(basis, PivotOrder.tiered(basis.columns(), j -> -j));
    return sampling
        .firstOutside(module, rows)
        .map(entry -> new OutsideRow(entry.row(), entry.column() - first));
  }

  private static <E> PolynomialMatrix<E> graph(PolynomialMatrix<E> matrix) {
    return PolynomialMatrix.identity(matrix.field(), matrix.rows()).beside(matrix);
  }
}
