package popov.fast.basis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/** A nonsingular matrix that is triangular up to the order of its rows and of its columns. */
public final class Triangular {
  private final PolyMatrix lower;
  private final int[] rows;
  private final int[] columns;

  private Triangular(PolyMatrix a, int[] rows, int[] columns) {
    this.lower = a.submatrix(rows, columns);
    this.rows = rows;
    this.columns = columns;
  }

  /** Recognizes one, by taking away a row with a single entry and that entry's column, in turn. */
  public static Optional<Triangular> of(PolyMatrix a) {
    int m = a.rows();
    if (m != a.columns()) {
      return Optional.empty();
    }
    int[] entries = new int[m];
    // The sum of the columns that a row still has is its column, once it has only one.
    long[] sums = new long[m];
    Deque<Integer> single = new ArrayDeque<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        if (!a.get(i, j).isZero()) {
          entries[i]++;
          sums[i] += j;
        }
      }
      if (entries[i] == 1) {
        single.add(i);
      }
    }
    int[] rows = new int[m];
    int[] columns = new int[m];
    for (int k = 0; k < m; k++) {
      if (single.isEmpty() || entries[single.getFirst()] == 0) {
        return Optional.empty();
      }
      rows[k] = single.removeFirst();
      columns[k] = (int) sums[rows[k]];
      for (int i = 0; i < m; i++) {
        if (!a.get(i, columns[k]).isZero()) {
          sums[i] -= columns[k];
          if (--entries[i] == 1) {
            single.add(i);
          }
        }
      }
    }
    return Optional.of(new Triangular(a, rows, columns));
  }

  /** Returns the degrees on the diagonal, in some order. */
  public PivotDegrees diagonalDegrees() {
    return lower.pivotDegrees();
  }

  /** Tells whether the pivots are on the diagonal, so that {@link #hermiteForm} is s-Popov. */
  public boolean hasPivotsOnDiagonal(ShiftVector shift) {
    return Arrays.equals(shift.pivots(inOriginalOrder(lower)), Indices.range(0, rows.length));
  }

  /** Returns the determinant. */
  public Poly determinant() {
    Poly product =
        Poly.product(
            lower.field(),
            Arrays.stream(Indices.range(0, rows.length)).mapToObj(i -> lower.get(i, i)).toList());
    return Indices.isOdd(rows) == Indices.isOdd(columns) ? product : product.negate();
  }

  /**
   * Returns the basis in which each diagonal entry is monic and has the highest degree of its
   * column, in time quasi-linear in the degrees. It is the Hermite form up to the order of the
   * columns.
   */
  public PolyMatrix hermiteForm() {
    int m = rows.length;
    return m == 0 ? lower : inOriginalOrder(extended(lower.principal(0), lower));
  }

  /** Puts the columns back, and the rows likewise, so that the diagonal stays the diagonal. */
  private PolyMatrix inOriginalOrder(PolyMatrix matrix) {
    int[] places = Indices.positions(columns.length, columns);
    return matrix.submatrix(places, places);
  }

  /**
   * Returns a Hermite form with the next rows of the matrix added. They are already reduced by it,
   * and end at the diagonal entry of the last of them.
   */
  private static PolyMatrix extended(PolyMatrix form, PolyMatrix next) {
    int known = form.rows();
    if (next.rows() == 1) {
      Poly unit = next.get(0, known).inverseOfLeadingCoefficient();
      return form.beside(PolyMatrix.zero(form.field(), known, 1))
          .above(next.map(entry -> entry.scale(unit)));
    }
    int half = next.rows() / 2;
    int size = known + half;
    PolyMatrix larger = extended(form, next.rowRange(0, half).columnRange(0, size));
    PolyMatrix rest = next.rowRange(half, next.rows());
    PolyMatrix reduced = divide(rest.columnRange(0, size), larger, 0).remainders();
    return extended(larger, reduced.beside(rest.columnRange(size, rest.columns())));
  }

  private record Quotients(PolyMatrix quotients, PolyMatrix remainders) {}

  /** Divides by the block of a Hermite form that starts at some index and is as wide as Y. */
  private static Quotients divide(PolyMatrix y, PolyMatrix form, int from) {
    int width = y.columns();
    int[] lengths = y.columnLengths();
    if (Indices.where(width, j -> lengths[j] >= form.get(from + j, from + j).length()).length
        == 0) {
      return new Quotients(PolyMatrix.zero(y.field(), y.rows(), width), y);
    }
    if (width == 1) {
      Poly pivot = form.get(from, from);
      PolyMatrix quotients = new Divisor(pivot).quotients(y);
      int degree = pivot.degree();
      return new Quotients(
          quotients, y.slice(0, degree).subtract(quotients.multiplyEach(pivot, 0, degree)));
    }
    int half = width / 2;
    Quotients right = divide(y.columnRange(half, width), form, from + half);
    PolyMatrix below =
        form.submatrix(Indices.range(from + half, from + width), Indices.range(from, from + half));
    Quotients left =
        divide(y.columnRange(0, half).subtract(right.quotients().multiply(below)), form, from);
    return new Quotients(
        left.quotients().beside(right.quotients()), left.remainders().beside(right.remainders()));
  }
}
