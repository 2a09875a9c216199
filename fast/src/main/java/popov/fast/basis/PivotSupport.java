package popov.fast.basis;

import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * The pivot columns of a shifted Popov form, found without computing the form.
 *
 * <p>They are the pivots of the vectors in the row space. The upper half of the rows gives some.
 * The combinations that vanish in those columns give the rest. The shift is only ever compared, so
 * its size costs nothing.
 */
public final class PivotSupport {
  private PivotSupport() {}

  /** Returns the increasing pivot columns of the s-Popov form of a matrix of full row rank. */
  public static int[] of(PolyMatrix basis, ShiftVector shift) {
    if (basis.rows() == basis.columns()) {
      return Indices.range(0, basis.rows());
    }
    if (basis.rows() <= 1) {
      return shift.pivots(basis);
    }
    int[] first = of(basis.rowRange(0, basis.rows() / 2), shift);
    int[] rest = Indices.complement(basis.columns(), first);
    PolyMatrix vanishing =
        KernelBasis.of(basis.selectColumns(first)).multiply(basis.selectColumns(rest));
    int[] second = Indices.select(rest, of(vanishing, shift.select(rest)));
    return Indices.increasing(Indices.concat(first, second));
  }
}
