package popov.oracle.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Ways to move the entries of matrices, which hide a pattern and keep the structure. */
public final class Rearrangements {
  private Rearrangements() {}

  /** Returns the items at these indices. */
  public static <T> List<T> inOrder(List<T> items, List<Integer> order) {
    return order.stream().map(items::get).toList();
  }

  /** Returns size − 1 down to 0. */
  public static List<Integer> backwards(int size) {
    return Lists.of(size, i -> size - 1 - i);
  }

  /** Returns the rows at these indices. */
  public static <E> PolynomialMatrix<E> rows(PolynomialMatrix<E> matrix, List<Integer> order) {
    return PolynomialMatrix.ofRows(
        matrix.field(), matrix.columns(), inOrder(matrix.entries(), order));
  }

  /** Returns the columns at these indices. */
  public static <E> PolynomialMatrix<E> columns(PolynomialMatrix<E> matrix, List<Integer> order) {
    return rows(matrix.transpose(), order).transpose();
  }

  /** Returns the matrix that has these blocks along its diagonal. There must be at least one. */
  public static <E> PolynomialMatrix<E> blockDiagonal(List<PolynomialMatrix<E>> blocks) {
    Field<E> field = blocks.get(0).field();
    int width = blocks.stream().mapToInt(PolynomialMatrix::columns).sum();
    List<List<Polynomial<E>>> rows = new ArrayList<>();
    int start = 0;
    for (PolynomialMatrix<E> block : blocks) {
      for (List<Polynomial<E>> part : block.entries()) {
        List<Polynomial<E>> row =
            new ArrayList<>(Collections.nCopies(width - part.size(), Polynomial.zero(field)));
        row.addAll(start, part);
        rows.add(row);
      }
      start += block.columns();
    }
    return PolynomialMatrix.ofRows(field, width, rows);
  }
}
