package popov.fast.basis;

import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Left kernel bases of matrices of any shape and rank, after Zhou, Labahn and Storjohann (2012).
 *
 * <p>For a shift s that bounds the row degrees, the s-degrees of a reduced kernel basis add up to
 * at most |s|. An order basis just past their average finds most rows, and the others are the
 * kernel of a smaller residual. The cost is Õ(m^(ω−1)·|s|) for at most m columns.
 */
public final class KernelBasis {
  private KernelBasis() {}

  /** Returns a kernel basis in ordered weak Popov form for the shift of F's row degrees. */
  public static PolyMatrix of(PolyMatrix f) {
    return weakPopov(f, ShiftVector.of(f.rowDegrees()));
  }

  /**
   * Returns a kernel basis in ordered s-weak Popov form. The cost grows with the amplitude of s.
   */
  public static PolyMatrix weakPopov(PolyMatrix matrix, ShiftVector shift) {
    int[] lengths = matrix.columnLengths();
    PolyMatrix f = matrix.selectColumns(Indices.where(lengths.length, j -> lengths[j] > 0));
    int m = f.rows();
    int n = f.columns();
    if (n == 0) {
      return PolyMatrix.identity(f.field(), m);
    }
    int rankAtLeast = ConstantMatrix.atZero(f).rank();
    if (rankAtLeast == m || m == 1) {
      return PolyMatrix.zero(f.field(), 0, m);
    }
    ShiftVector bounding = raisedToRowDegrees(shift, f);
    return 2 * n > m ? byHalves(f, bounding) : byOrderBasis(f, bounding, m - rankAtLeast);
  }

  private static ShiftVector raisedToRowDegrees(ShiftVector shift, PolyMatrix f) {
    int[] degrees = f.rowDegrees();
    return shift.plus(ShiftVector.of(f.rows(), i -> degrees[i] - shift.get(i)).max());
  }

  private static PolyMatrix byHalves(PolyMatrix f, ShiftVector shift) {
    int half = f.columns() / 2;
    PolyMatrix first = weakPopov(f.columnRange(0, half), shift);
    PolyMatrix residual = first.multiply(f.columnRange(half, f.columns()));
    return weakPopov(residual, shift.rowDegrees(first)).multiply(first);
  }

  private static PolyMatrix byOrderBasis(PolyMatrix f, ShiftVector shift, int mostRows) {
    int order = Indices.ceilDiv(shift.sum(), f.rows() - f.columns()) + 1;
    PolyMatrix basis = OrderBasis.weakPopov(f, Indices.map(f.columns(), j -> order), shift);
    ShiftVector degrees = shift.plus(basis.pivotDegrees());
    // The product with F has a degree below the order, and is zero modulo x^order.
    int[] found = Indices.where(f.rows(), i -> degrees.get(i) < order);
    if (found.length == mostRows) {
      return basis.selectRows(found);
    }
    int[] open = Indices.complement(f.rows(), found);
    PolyMatrix rest = basis.selectRows(open);
    PolyMatrix residual = rest.multiply(f, order, Integer.MAX_VALUE);
    PolyMatrix kernel =
        basis.selectRows(found).above(weakPopov(residual, degrees.select(open)).multiply(rest));
    return kernel.selectRows(ShiftVector.of(shift.pivots(kernel)).order());
  }
}
