package popov.fast.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Proposition 3.2: a matrix of dimension at most 3m and degree at most max(1, ⌈σ(A)/m⌉), with the
 * determinant of A, whose Popov form contains that of A.
 *
 * <p>Those bounds fail for Definition 3.3 as printed. They hold if rows and columns are both cut by
 * the greedy diagonal degrees d_i, with one δ = max(1, ⌈Σd_i/m⌉) and α_i = max(1, ⌈d_i/δ⌉).
 */
public final class PartialLinearization {
  private final PolyMatrix a;
  private final int[] rowDegrees;
  private final int[] columnDegrees;
  private final int delta;

  /** Finds the greedy diagonal of a square matrix: each time, the highest entry that is left. */
  public PartialLinearization(PolyMatrix a) {
    this(a, 1);
  }

  /** Prepares pieces that are some times as long as the paper's, and so add fewer lines. */
  public PartialLinearization(PolyMatrix a, int stretch) {
    int m = a.rows();
    this.a = a;
    this.rowDegrees = new int[m];
    this.columnDegrees = new int[m];
    long[] byDegree = new long[m * m];
    Arrays.setAll(byDegree, at -> ((long) -a.get(at / m, at % m).degree() << Integer.SIZE) + at);
    Arrays.sort(byDegree);
    for (long key : byDegree) {
      int i = (int) key / m;
      int j = (int) key % m;
      if (rowDegrees[i] == 0 && columnDegrees[j] == 0) {
        rowDegrees[i] = Math.max(0, a.get(i, j).degree());
        columnDegrees[j] = rowDegrees[i];
      }
    }
    this.delta = Math.max(1, Indices.ceilDiv(stretch * Indices.sum(rowDegrees), Math.max(1, m)));
  }

  /** Returns δ, the bound on the degree of {@link #matrix}. */
  public int degree() {
    return delta;
  }

  /** Returns the column linearization of the row linearization. */
  public PolyMatrix matrix() {
    PolyMatrix byRows = ofColumns(a.transpose(), rowDegrees, delta).transpose();
    return ofColumns(byRows, Arrays.copyOf(columnDegrees, byRows.rows()), delta);
  }

  /** Returns the {@link #matrix}, once {@link SchurComplement} has shown that it stands for A. */
  public PolyMatrix provedMatrix() {
    return SchurComplement.proved(matrix(), a);
  }

  /** Returns the shift (s, t, …, t) of Lemma 3.4, for a determinant of degree at most σ. */
  static ShiftVector extend(ShiftVector shift, int size, long sigma) {
    ShiftVector capped = shift.capped(sigma + 1);
    return capped.concat(ShiftVector.uniform(size - shift.size(), capped.max() + sigma));
  }

  /** Definition 3.3: cuts column j into max(1, ⌈degrees[j]/δ⌉) pieces; the last takes the rest. */
  static PolyMatrix ofColumns(PolyMatrix a, int[] degrees, int delta) {
    int m = a.rows();
    List<Piece> pieces = new ArrayList<>();
    for (int j = 0; j < m; j++) {
      pieces.add(Piece.of(j, 0, degrees[j], delta, -1));
    }
    for (int j = 0; j < m; j++) {
      for (int from = delta; from < degrees[j]; from += delta) {
        pieces.add(Piece.of(j, from, degrees[j], delta, from == delta ? j : pieces.size() - 1));
      }
    }
    Poly zero = Poly.zero(a.field());
    Poly one = Poly.one(a.field());
    Poly link = Poly.monomial(a.field(), delta).negate();
    return PolyMatrix.of(
        a.field(),
        pieces.size(),
        pieces.size(),
        (i, j) -> {
          if (i < m) {
            Piece piece = pieces.get(j);
            return a.get(i, piece.column()).slice(piece.from(), piece.to());
          }
          if (i == j) {
            return one;
          }
          return pieces.get(i).previous() == j ? link : zero;
        });
  }

  /** The coefficients [from, to) of a column, and the index of the piece below them. */
  private record Piece(int column, int from, int to, int previous) {
    static Piece of(int column, int from, int degree, int delta, int previous) {
      return new Piece(
          column, from, from + delta < degree ? from + delta : Integer.MAX_VALUE, previous);
    }
  }
}
