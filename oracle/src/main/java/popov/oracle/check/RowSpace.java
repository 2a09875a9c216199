package popov.oracle.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The module that some rows span, held as a weak Popov basis (Mulders and Storjohann). Only leading
 * terms are ever cancelled, so a matrix that is already reduced costs next to nothing.
 */
final class RowSpace<E> {
  private final Field<E> field;
  private final int columns;
  private final PivotOrder order;
  private final List<Row> given = new ArrayList<>();
  private final TreeMap<Integer, Row> byPivot = new TreeMap<>();

  RowSpace(PolynomialMatrix<E> matrix, PivotOrder order) {
    this.field = matrix.field();
    this.columns = matrix.columns();
    this.order = order;
    for (int i = 0; i < matrix.rows() && !isEverything(); i++) {
      Row arriving = Row.of(field, matrix.row(i));
      if (i < columns) {
        given.add(arriving);
      }
      while (arriving != null) {
        int pivot = reduce(arriving);
        arriving = pivot == PivotOrder.NONE ? null : byPivot.put(pivot, arriving);
      }
    }
  }

  RowSpace(PolynomialMatrix<E> matrix) {
    this(matrix, PivotOrder.uniform(matrix.columns()));
  }

  /**
   * Cancels the row's leading term for as long as the basis can, and returns the pivot of what is
   * left. That is {@link PivotOrder#NONE} exactly when the row belongs to the module: the pivot of
   * a member is the pivot of some multiple of a basis row.
   */
  int reduce(Row row) {
    while (true) {
      stopIfInterrupted();
      int pivot = order.pivot(row.degrees);
      Row reducer = byPivot.get(pivot);
      if (reducer == null || row.degrees[pivot] < reducer.degrees[pivot]) {
        return pivot;
      }
      row.cancel(pivot, reducer);
    }
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the check was interrupted");
    }
  }

  /** Tells whether every row belongs to the module. */
  boolean isEverything() {
    return rank() == columns && degree() == 0;
  }

  int rank() {
    return byPivot.size();
  }

  List<Integer> pivotColumns() {
    return List.copyOf(byPivot.keySet());
  }

  /** Returns the degree of the determinant of any basis, restricted to the pivot columns. */
  long degree() {
    return byPivot.entrySet().stream().mapToLong(e -> e.getValue().degrees[e.getKey()]).sum();
  }

  /** Returns the basis, by increasing pivot index. */
  PolynomialMatrix<E> basis() {
    return PolynomialMatrix.ofRows(
        field, columns, byPivot.values().stream().map(this::entries).toList());
  }

  /** Tells whether the basis has the rows of a nonsingular matrix in an odd permutation. */
  boolean isOdd() {
    List<Integer> origins = byPivot.values().stream().map(given::indexOf).toList();
    boolean odd = false;
    for (int i = 0; i < origins.size(); i++) {
      for (int earlier : origins.subList(0, i)) {
        odd ^= earlier > origins.get(i);
      }
    }
    return odd;
  }

  /** Reduces the entries above each pivot of a basis in row echelon form. */
  void reduceAbovePivots() {
    for (Map.Entry<Integer, Row> upper : byPivot.descendingMap().entrySet()) {
      Row row = upper.getValue();
      byPivot
          .tailMap(upper.getKey(), false)
          .forEach(
              (column, lower) -> {
                while (row.degrees[column] >= lower.degrees[column]) {
                  stopIfInterrupted();
                  row.cancel(column, lower);
                }
              });
    }
  }

  private List<Polynomial<E>> entries(Row row) {
    return IntStream.range(0, columns).mapToObj(j -> row.entry(field, j)).toList();
  }
}
