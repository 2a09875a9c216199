package popov.oracle.claim;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import popov.oracle.InvalidInputException;
import popov.oracle.Verdict;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * A Smith form that is given as a matrix: the diagonal form itself, or its diagonal as one row or
 * column.
 */
record SmithMatrix<E>(PolynomialMatrix<E> matrix) {
  /** Returns the rejection, if the matrix has neither size. */
  Optional<Verdict> wrongShape(OrientedProblem<E> asked) {
    PolynomialMatrix<E> input = asked.problem().matrix();
    int longest = Math.min(input.rows(), input.columns());
    boolean fits =
        (matrix.rows() == input.rows() && matrix.columns() == input.columns())
            || (isLine() && matrix.rows() * matrix.columns() <= longest);
    if (fits) {
      return Optional.empty();
    }
    return Optional.of(
        new Verdict(
            "shape",
            "the Smith form is %s, and should be %s, or a list of at most %s factors"
                .formatted(size(asked.oriented(matrix)), size(asked.oriented(input)), longest)));
  }

  /** Returns the entries of the line, or else of the diagonal, without the zeros at the end. */
  List<Polynomial<E>> factors() {
    List<Polynomial<E>> line =
        isLine() ? matrix.entries().stream().flatMap(List::stream).toList() : diagonal();
    int length = line.size();
    while (length > 0 && line.get(length - 1).isZero()) {
      length--;
    }
    return line.subList(0, length);
  }

  private boolean isLine() {
    return matrix.rows() == 1 || matrix.columns() == 1 || matrix.rows() + matrix.columns() == 0;
  }

  private List<Polynomial<E>> diagonal() {
    int rows = matrix.rows();
    int columns = matrix.columns();
    List<Polynomial<E>> diagonal =
        IntStream.range(0, Math.min(rows, columns)).mapToObj(i -> matrix.get(i, i)).toList();
    if (!matrix.equals(PolynomialMatrix.diagonal(matrix.field(), rows, columns, diagonal))) {
      throw new InvalidInputException(
          "give the factors as one row or column, or as a diagonal matrix");
    }
    return diagonal;
  }

  private static String size(PolynomialMatrix<?> matrix) {
    return matrix.rows() + "x" + matrix.columns();
  }
}
