package popov.fast.basis;

import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.PowerSeries;
import popov.fast.matrix.ShiftVector;

/**
 * A basis of the row space of any matrix, after Zhou and Labahn (2013).
 *
 * <p>The right kernel G of the left kernel of A has a polynomial left inverse, and A = G·B. So B
 * has the row space of A. Its degree is at most that of A, because G is column reduced.
 */
public final class RowBasis {
  private RowBasis() {}

  /** Returns a matrix of full row rank with the row space of A. */
  public static PolyMatrix of(PolyMatrix a) {
    PolyMatrix kernel = KernelBasis.of(a);
    if (kernel.rows() == 0) {
      return a;
    }
    PolyMatrix g =
        KernelBasis.weakPopov(kernel.transpose(), ShiftVector.uniform(a.rows(), 0)).transpose();
    // Having a left inverse, G keeps its full rank at x = 0.
    int[] rows = ConstantMatrix.atZero(g).rankProfile().rows();
    PolyMatrix divisor = g.selectRows(rows).transpose();
    ConstantMatrix inverse = ConstantMatrix.atZero(divisor).inverse().orElseThrow();
    return PowerSeries.divide(a.selectRows(rows).transpose(), divisor, inverse, a.degree() + 1)
        .transpose();
  }
}
