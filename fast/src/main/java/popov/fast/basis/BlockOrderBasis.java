package popov.fast.basis;

import java.util.Arrays;
import popov.fast.field.FiniteField;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Technique;

/**
 * A weak Popov order basis, one power of x at a time (Giorgi, Jeannerod and Villard, 2003). With
 * many columns, nearly all its work is in products of constant matrices.
 *
 * <p>The lowest rows whose residuals are independent at that power clear the others, and are then
 * multiplied by x. Rows are stored degree by degree, so that is one copy.
 */
final class BlockOrderBasis {
  private final FiniteField field;
  private final int m;
  private final int n;
  private final int order;
  private final FieldVector[] basis;
  private final FieldVector[] residual;
  private final int[] degrees;

  /** A bound on the number of coefficients in the entries of each row of the basis. */
  private final int[] lengths;

  private BlockOrderBasis(PolyMatrix f, int order) {
    this.field = f.field();
    this.m = f.rows();
    this.n = f.columns();
    this.order = order;
    this.basis = new FieldVector[m];
    this.residual = new FieldVector[m];
    this.degrees = new int[m];
    this.lengths = Indices.map(m, i -> 1);
    for (int i = 0; i < m; i++) {
      basis[i] = FieldVector.zeros(field, m * (order + 1));
      basis[i].copy(i, FieldVector.one(field), 0, 1);
      residual[i] = FieldVector.zeros(field, n * order);
      for (int j = 0; j < n; j++) {
        residual[i].spread(j, n, f.get(i, j).truncate(order));
      }
    }
  }

  /** Returns an ordered s-weak Popov basis, for a capped shift. */
  static PolyMatrix compute(PolyMatrix f, int[] orders, ShiftVector shift) {
    Technique.BLOCK_ORDER_BASIS.note();
    BlockOrderBasis state = new BlockOrderBasis(f, Indices.max(orders));
    for (int k = 0; k < state.order; k++) {
      int power = k;
      state.meet(power, Indices.where(orders.length, j -> orders[j] > power), shift);
    }
    return PolyMatrix.of(f.field(), f.rows(), f.rows(), state::entry);
  }

  /** Makes some columns of the residual vanish at one power of x. */
  private void meet(int power, int[] columns, ShiftVector shift) {
    int[] rising = shift.plus(PivotDegrees.of(degrees)).order();
    ConstantMatrix.Dependencies found =
        ConstantMatrix.ofRows(field, n * order, select(residual, rising))
            .selectColumns(Indices.map(columns.length, j -> power * n + columns[j]))
            .dependencies();
    int[] pivots = Indices.select(rising, found.independent());
    int[] others = Indices.select(rising, Indices.complement(m, found.independent()));
    int longest = Indices.max(Indices.select(lengths, pivots));
    int next = (power + 1) * n;
    found.factors().subtractProduct(select(basis, others), select(basis, pivots), 0, longest * m);
    found
        .factors()
        .subtractProduct(select(residual, others), select(residual, pivots), next, n * order);
    for (int i : others) {
      lengths[i] = Math.max(lengths[i], longest);
    }
    for (int i : pivots) {
      basis[i].copy(m, basis[i], 0, lengths[i]++ * m);
      basis[i].clear(0, m);
      residual[i].copy(next, residual[i], next - n, n * order - next);
      degrees[i]++;
    }
  }

  private static FieldVector[] select(FieldVector[] rows, int[] indices) {
    FieldVector[] selected = new FieldVector[indices.length];
    Arrays.setAll(selected, i -> rows[indices[i]]);
    return selected;
  }

  private Poly entry(int i, int j) {
    return basis[i].gather(j, m, lengths[i]);
  }
}
