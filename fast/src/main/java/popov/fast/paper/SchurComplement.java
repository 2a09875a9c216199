package popov.fast.paper;

import java.util.Arrays;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.WorkerThreads;

/**
 * The test that a larger matrix L stands for A. It reads only the two matrices, and knows nothing
 * of how L was built.
 *
 * <p>Write L = [A₀ B; C T], with A₀ of the size of A. If elimination from the last index up meets
 * only pivots 1, then det T = 1. If it leaves A₀ − B·T⁻¹·C = A, then det L = det A, and a row p is
 * in the row space of A exactly when (p, 0) is in that of L.
 */
final class SchurComplement {
  private SchurComplement() {}

  /**
   * Returns L, if it stands for A.
   *
   * @throws IllegalStateException if not, which can only be a fault
   */
  static PolyMatrix proved(PolyMatrix l, PolyMatrix a) {
    if (!leaves(l, a)) {
      throw new IllegalStateException("the partial linearization does not stand for the matrix");
    }
    return l;
  }

  /** Tells whether eliminating the indices of L beyond those of A, on pivots 1, leaves A. */
  private static boolean leaves(PolyMatrix l, PolyMatrix a) {
    Poly[][] rest = new Poly[l.rows()][l.rows()];
    for (int i = 0; i < rest.length; i++) {
      int row = i;
      Arrays.setAll(rest[i], j -> l.get(row, j));
    }
    for (int k = rest.length - 1; k >= a.rows(); k--) {
      if (!rest[k][k].isOne()) {
        return false;
      }
      eliminate(rest, k);
    }
    return PolyMatrix.of(a.field(), a.rows(), a.rows(), (i, j) -> rest[i][j]).equals(a);
  }

  /** Eliminates index k, and lets go of its lines, so that each entry has one partial sum. */
  private static void eliminate(Poly[][] rest, int k) {
    WorkerThreads.checkInterrupted();
    int[] columns = Indices.where(k, j -> !rest[k][j].isZero());
    Poly zero = Poly.zero(rest[k][k].field());
    for (int i : Indices.where(k, row -> !rest[row][k].isZero())) {
      for (int j : columns) {
        rest[i][j] = rest[i][j].subtract(product(rest[i][k], rest[k][j]));
      }
      rest[i][k] = zero;
    }
    Arrays.fill(rest[k], zero);
  }

  /** Returns a·b. In a linearization one factor is a monomial, which makes this a copy. */
  private static Poly product(Poly a, Poly b) {
    if (a.isMonomial()) {
      return b.scale(a.leadingCoefficient()).shift(a.degree());
    }
    return b.isMonomial() ? product(b, a) : a.multiply(b);
  }
}
