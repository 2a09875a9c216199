package popov.fast.basis;

import java.util.Optional;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * The Popov form of any matrix from order bases of its highest terms, in time quasi-linear in the
 * degree. Like Alekhnovich's reduction (2005), it finds many row operations at once.
 *
 * <p>Read row i from its shifted degree D_i down, as a series in z = 1/x. Let B be an order basis
 * of these rows at order t, for the shift D and with pivot degrees δ. Then U_il =
 * x^(δ_i+D_i−D_l)·B_il(1/x) is a polynomial, det U is constant, and row i of U·A has a shifted
 * degree of at most D_i + δ_i − t. Some δ_i is below t unless A is reduced.
 */
public final class SeriesReduction {
  /** The weight of a column that must hold no pivot. */
  private static final long NEGLIGIBLE = -(1L << 40);

  /** The factor by which the order grows from round to round, since a few terms may be enough. */
  private static final int GROWTH = 4;

  private final TimeBudget budget;

  /** The order of the next round. */
  private int order;

  private SeriesReduction(TimeBudget budget) {
    this.budget = budget;
  }

  /** Returns the s-Popov form for a capped shift, or nothing once the budget is spent. */
  public static Optional<PolyMatrix> popov(PolyMatrix a, ShiftVector shift, TimeBudget budget) {
    SeriesReduction reduction = new SeriesReduction(budget);
    return reduction.reduced(a, shift).flatMap(reduced -> reduction.normalized(reduced, shift));
  }

  /** Returns an s-reduced basis of the rows for a capped shift, unless the budget is spent. */
  public static Optional<PolyMatrix> reduced(PolyMatrix a, ShiftVector shift, TimeBudget budget) {
    return new SeriesReduction(budget).reduced(a, shift);
  }

  private Optional<PolyMatrix> reduced(PolyMatrix matrix, ShiftVector shift) {
    PolyMatrix a = matrix.withoutZeroRows();
    order = Math.max(2, a.degree() / (GROWTH * GROWTH * GROWTH));
    while (shift.leadingMatrix(a).rank() < a.rows()) {
      Optional<PolyMatrix> lower = round(a, shift);
      if (lower.isEmpty()) {
        return lower;
      }
      a = lower.get().withoutZeroRows();
    }
    return Optional.of(a);
  }

  /**
   * Returns the most order for a block. Terms beyond those that make it reduced are wasted, so a
   * round takes a quarter of them, unless they lie in few columns and cost less than its product.
   */
  private static int mostOrder(Blocks.Block block, PolyMatrix a) {
    int rows = block.rows().length;
    int degree = block.of(a).degree();
    return 2
        + (block.columns().length <= Math.max(1, rows / 4) ? degree + degree / rows : degree / 4);
  }

  /** Lowers the rows by what their first terms show. Rows that meet no other are left alone. */
  private Optional<PolyMatrix> round(PolyMatrix a, ShiftVector shift) {
    ShiftVector levels = shift.rowDegrees(a);
    if (!budget.spend(
        100.0 * a.rows() * a.columns() + (double) a.rows() * a.rows() * a.columns())) {
      return Optional.empty();
    }
    PolyMatrix series =
        PolyMatrix.of(
            a.field(),
            a.rows(),
            a.columns(),
            (i, j) -> fromTheTop(a.get(i, j), levels.get(i) - shift.get(j), order));
    Poly[][] rows = new Poly[a.rows()][];
    int most = 2;
    for (Blocks.Block block : Blocks.of(series)) {
      if (block.rows().length > 1) {
        most = Math.max(most, mostOrder(block, a));
        Optional<PolyMatrix> lowered =
            transform(block.of(series), levels.select(block.rows()))
                .flatMap(u -> product(u, a.selectRows(block.rows())));
        if (lowered.isEmpty()) {
          return lowered;
        }
        for (int i = 0; i < block.rows().length; i++) {
          rows[block.rows()[i]] = lowered.get().row(i);
        }
      }
    }
    order = (int) Math.min(most, (long) GROWTH * order);
    return Optional.of(
        PolyMatrix.of(
            a.field(),
            a.rows(),
            a.columns(),
            (i, j) -> rows[i] == null ? a.get(i, j) : rows[i][j]));
  }

  /** Returns the first terms of z^degree·entry(1/z). */
  private static Poly fromTheTop(Poly entry, long degree, int terms) {
    return entry.isZero() || degree - terms >= entry.degree()
        ? Poly.zero(entry.field())
        : entry.reverse((int) degree, terms);
  }

  private Optional<PolyMatrix> transform(PolyMatrix series, ShiftVector levels) {
    int m = series.rows();
    if (!budget.spend(OrderBasis.cost(series.field(), m, (double) order * series.columns()))) {
      return Optional.empty();
    }
    PolyMatrix basis =
        OrderBasis.weakPopov(series, Indices.map(series.columns(), j -> order), levels);
    ShiftVector raised = levels.plus(basis.pivotDegrees());
    double size = 0;
    for (int i = 0; i < m; i++) {
      for (int l = 0; l < m; l++) {
        size += basis.get(i, l).isZero() ? 0 : (double) (raised.get(i) - levels.get(l) + 1);
      }
    }
    return budget.allocates(series.field(), size)
        ? Optional.of(
            PolyMatrix.of(
                series.field(),
                m,
                m,
                (i, l) ->
                    fromTheTop(basis.get(i, l), raised.get(i) - levels.get(l), Integer.MAX_VALUE)))
        : Optional.empty();
  }

  private Optional<PolyMatrix> product(PolyMatrix u, PolyMatrix a) {
    return budget.spend(TimeBudget.product(u, a)) ? Optional.of(u.multiply(a)) : Optional.empty();
  }

  /**
   * Returns the Popov form of a reduced matrix, whose leading matrix shows the pivot degrees δ. Any
   * basis that is reduced for the shift −δ differs from the form by a constant factor.
   */
  private Optional<PolyMatrix> normalized(PolyMatrix reduced, ShiftVector shift) {
    Optional<Triangular> triangular =
        Triangular.of(reduced).filter(found -> found.hasPivotsOnDiagonal(shift));
    if (triangular.isPresent()) {
      return triangular.map(Triangular::hermiteForm);
    }
    int n = reduced.columns();
    PolyMatrix rising = reduced.selectRows(shift.rowDegrees(reduced).order());
    ShiftVector levels = shift.rowDegrees(rising);
    int[] mirror = Indices.map(n, j -> n - 1 - j);
    int[] pivots =
        Indices.select(
            mirror, shift.leadingMatrix(rising).selectColumns(mirror).rankProfile().columns());
    int[] owners = Indices.positions(n, pivots);
    ShiftVector level =
        ShiftVector.of(n, j -> owners[j] < 0 ? NEGLIGIBLE : shift.get(j) - levels.get(owners[j]));
    int[] columns = Indices.increasing(pivots);
    PivotDegrees degrees = PivotDegrees.of(columns.length, k -> (int) -level.get(columns[k]));
    return reduced(rising, level)
        .map(
            basis ->
                ConstantMatrix.coefficients(basis.selectColumns(columns), (i, k) -> degrees.get(k))
                    .inverse()
                    .orElseThrow()
                    .asPolynomials()
                    .multiply(basis));
  }
}
