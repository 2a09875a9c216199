package popov.oracle.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Checks that a matrix has the form that is promised, which implies full row rank. */
final class FormCheck<E> {
  private final PolynomialMatrix<E> matrix;
  private final PivotOrder order;
  private final List<Integer> pivots = new ArrayList<>();

  FormCheck(PolynomialMatrix<E> matrix, PivotOrder order) {
    this.matrix = matrix;
    this.order = order;
    for (List<Polynomial<E>> row : matrix.entries()) {
      pivots.add(order.pivot(row.stream().mapToInt(Polynomial::degree).toArray()));
    }
  }

  void require(Form form) {
    if (pivots.contains(PivotOrder.NONE)) {
      throw Condition.ZERO_ROW.fails(
          "row %s is zero, and zero rows are dropped", pivots.indexOf(PivotOrder.NONE));
    }
    List<Runnable> conditions =
        switch (form) {
          case REDUCED -> List.of(this::requireReduced);
          case WEAK_POPOV -> List.of(this::requireDistinct);
          case ORDERED_WEAK_POPOV -> List.of(this::requireDistinct, this::requireIncreasing);
          case POPOV ->
              List.of(
                  this::requireDistinct,
                  this::requireIncreasing,
                  () -> rows().forEach(this::requireNormalized));
        };
    conditions.forEach(Runnable::run);
  }

  private void requireDistinct() {
    rows().forEach(this::requireOwnColumn);
  }

  private void requireIncreasing() {
    rows().skip(1).forEach(this::requireOrdered);
  }

  /** Checks the pivot indices and degrees that the answer states, if it does. */
  void requireStatedPivots(Answer<E> answer) {
    List<Integer> degrees = rows().mapToObj(i -> pivot(i).degree()).toList();
    answer.pivotIndices().ifPresent(stated -> requireEqual("pivotIndices", stated, pivots));
    answer.pivotDegrees().ifPresent(stated -> requireEqual("pivotDegrees", stated, degrees));
  }

  private static void requireEqual(String key, List<Integer> stated, List<Integer> actual) {
    if (!stated.equals(actual)) {
      throw Condition.PIVOTS.fails("%s is %s, but the matrix has %s", key, stated, actual);
    }
  }

  private void requireReduced() {
    PolynomialMatrix<E> leading =
        PolynomialMatrix.of(matrix.field(), matrix.rows(), matrix.columns(), this::leadingEntry);
    int rank = new RowSpace<>(leading).rank();
    if (rank < matrix.rows()) {
      throw Condition.REDUCED.fails(
          "the leading matrix has rank %s, and should have %s", rank, matrix.rows());
    }
  }

  private Polynomial<E> leadingEntry(int i, int j) {
    Polynomial<E> entry = matrix.get(i, j);
    return order.weigh(j, entry.degree()) == order.weigh(pivots.get(i), pivot(i).degree())
        ? Polynomial.monomial(matrix.field(), entry.leadingCoefficient(), 0)
        : Polynomial.zero(matrix.field());
  }

  private void requireOwnColumn(int i) {
    int first = pivots.indexOf(pivots.get(i));
    if (first != i) {
      throw Condition.DISTINCT_PIVOTS.fails(
          "rows %s and %s both have their pivot in column %s", first, i, pivots.get(i));
    }
  }

  private void requireOrdered(int i) {
    if (pivots.get(i) < pivots.get(i - 1)) {
      throw Condition.PIVOT_ORDER.fails(
          "row %s: the pivot is in column %s, left of the pivot of the row above, in column %s",
          i, pivots.get(i), pivots.get(i - 1));
    }
  }

  private void requireNormalized(int i) {
    if (!pivot(i).isMonic()) {
      throw Condition.MONIC.fails(
          "row %s: the pivot, in column %s, has the leading coefficient %s",
          i, pivots.get(i), matrix.field().format(pivot(i).leadingCoefficient()));
    }
    for (int k = 0; k < matrix.rows(); k++) {
      int degree = matrix.get(i, pivots.get(k)).degree();
      if (k != i && degree >= pivot(k).degree()) {
        throw Condition.NORMALIZED.fails(
            "row %s: the entry in column %s has degree %s, not below that column's pivot degree %s",
            i, pivots.get(k), degree, pivot(k).degree());
      }
    }
  }

  private Polynomial<E> pivot(int i) {
    return matrix.get(i, pivots.get(i));
  }

  private IntStream rows() {
    return IntStream.range(0, matrix.rows());
  }
}
