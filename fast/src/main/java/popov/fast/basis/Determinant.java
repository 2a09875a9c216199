package popov.fast.basis;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Determinants by block triangularization, deterministic over any field, in Õ(m^ω·d).
 *
 * <p>Let N be a kernel basis of the left half L of A = [L | R], with pivot columns J, and let I be
 * the other indices. The unit rows I above N take A to a block triangular matrix, so that det A =
 * ±det(L_I)·det(N·R)/det(N_J). For most matrices det(N·R) already has the full degree.
 */
public final class Determinant {
  private Determinant() {}

  /** Returns the determinant of a square matrix. */
  public static Poly of(PolyMatrix a) {
    int m = a.rows();
    if (a.degree() <= 0) {
      return ConstantMatrix.atZero(a).determinant();
    }
    if (m == 1) {
      return a.get(0, 0);
    }
    if (m == 2) {
      return a.get(0, 0).multiply(a.get(1, 1)).subtractProduct(a.get(0, 1), a.get(1, 0));
    }
    ShiftVector shift = ShiftVector.of(a.rowDegrees());
    PolyMatrix left = a.columnRange(0, m / 2);
    PolyMatrix kernel = KernelBasis.weakPopov(left, shift);
    if (kernel.rows() > m - m / 2) {
      return Poly.zero(a.field());
    }
    Poly factor = of(kernel.multiply(a.columnRange(m / 2, m)));
    Optional<ReducedMatrix> reduced = ReducedMatrix.of(a);
    if (reduced.isPresent() && reduced.get().determinantDegree() == factor.degree()) {
      return factor.monic().scale(reduced.get().determinantLeadingCoefficient());
    }
    if (factor.isZero()) {
      return factor;
    }
    int[] pivots = shift.pivots(kernel);
    int[] others = Indices.complement(m, pivots);
    Poly cofactor =
        new Divisor(of(kernel.selectColumns(pivots))).quotient(of(left.selectRows(others)));
    Poly product = factor.multiply(cofactor);
    return Indices.isOdd(Indices.concat(others, pivots)) ? product.negate() : product;
  }
}
