package popov.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Fraction-free Gaussian elimination. Every entry stays a minor of the input, so each division is
 * exact and nothing grows beyond the determinant.
 *
 * @param rank the number of pivots
 * @param minor the last pivot with the sign of the swaps: the determinant, if that is not zero
 */
record Bareiss<E>(int rank, Polynomial<E> minor) {
  static <E> Bareiss<E> eliminate(PolynomialMatrix<E> matrix, Trace trace) {
    List<List<Polynomial<E>>> rows = new ArrayList<>(matrix.entries());
    Polynomial<E> previous = Polynomial.one(matrix.field());
    boolean negated = false;
    int rank = 0;
    for (int j = 0; j < matrix.columns(); j++) {
      int column = j;
      int top = rank;
      OptionalInt found =
          IntStream.range(top, rows.size()).filter(i -> !rows.get(i).get(column).isZero()).min();
      if (found.isPresent()) {
        if (found.getAsInt() != top) {
          Collections.swap(rows, top, found.getAsInt());
          trace.log(() -> "swap rows %s and %s".formatted(top, found.getAsInt()));
          negated = !negated;
        }
        clearBelow(rows, top, column, previous, trace);
        previous = rows.get(top).get(column);
        rank++;
      }
    }
    return new Bareiss<>(rank, negated ? previous.negate() : previous);
  }

  /** Returns the determinant of a square matrix. */
  static <E> Polynomial<E> determinant(PolynomialMatrix<E> matrix, Trace trace) {
    Bareiss<E> echelon = eliminate(matrix, trace);
    return echelon.rank() == matrix.rows() ? echelon.minor() : Polynomial.zero(matrix.field());
  }

  private static <E> void clearBelow(
      List<List<Polynomial<E>>> rows, int top, int column, Polynomial<E> previous, Trace trace) {
    List<Polynomial<E>> pivotRow = rows.get(top);
    Polynomial<E> pivot = pivotRow.get(column);
    for (int i : IntStream.range(top + 1, rows.size()).toArray()) {
      List<Polynomial<E>> row = rows.get(i);
      Polynomial<E> below = row.get(column);
      rows.set(
          i,
          IntStream.range(0, row.size())
              .mapToObj(j -> pivot.multiply(row.get(j)).subtract(below.multiply(pivotRow.get(j))))
              .map(entry -> entry.quotient(previous))
              .toList());
      trace.log(
          () ->
              "row %s = ((%s) * row %s - (%s) * row %s) / (%s), giving %s"
                  .formatted(i, pivot, i, below, top, previous, rows.get(i)));
    }
  }
}
