package popov.fast.testing;

import popov.fast.basis.OrderBasis;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/** Short forms of calls that several tests make. */
public final class Bases {
  private Bases() {}

  /** The whole s-Popov order basis, by the algorithm under test. */
  public static PolyMatrix popovOrderBasis(PolyMatrix f, int[] orders, ShiftVector shift) {
    return OrderBasis.popovRows(f, orders, shift, f.rows());
  }
}
