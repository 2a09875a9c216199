package popov.fast.route;

import java.util.Optional;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/**
 * The Popov form of any matrix by {@link IterativeReduction}, on a budget of time.
 *
 * <p>Its number of steps depends on deg det A, which is not known. It runs to the end if even a
 * constant determinant would leave it ahead, and for a short while if only a large one would.
 */
final class IterativeRoute {
  /** The share of the paper's time that a try may waste. */
  private static final double WASTED_SHARE = 0.1;

  /** The most elements that the rows may take up. */
  private static final double MAX_ELEMENTS = 1 << 25;

  private IterativeRoute() {}

  /**
   * Returns the s-Popov form of a nonzero matrix, if this is quicker than the paper's algorithm.
   */
  static Optional<PolyMatrix> attempt(PolyMatrix a, ShiftVector shift, Tracer trace) {
    return trace.step(
        "iterative reduction",
        () -> MatrixTrace.sizes(a),
        () -> onBudget(a, shift),
        result ->
            result.map(form -> MatrixTrace.pivots(form, shift)).orElse("not the quicker way"));
  }

  private static Optional<PolyMatrix> onBudget(PolyMatrix anyRows, ShiftVector anyShift) {
    int[] lengths = anyRows.rowLengths();
    PolyMatrix a = anyRows.selectRows(Indices.where(lengths.length, i -> lengths[i] > 0));
    int m = a.rows();
    int n = a.columns();
    int rank = Math.min(m, n);
    // No entry of a Popov form has a greater degree than the minors can.
    long minors = Math.min(Indices.sum(a.rowDegrees()), Indices.sum(a.columnDegrees()));
    ShiftVector shift = anyShift.capped(minors + 1);
    double heights = (double) shift.rowDegrees(a).sum() + m;
    double rowLength = heights * n / m;
    if (heights * n > Math.max(MAX_ELEMENTS, 2.0 * (double) a.size())) {
      return Optional.empty();
    }
    double floor =
        (double) shift.select(Indices.select(shift.order(), Indices.range(0, rank))).sum();
    double step = a.field().addMultipleCost((int) (0.6 * rowLength)) + a.field().addMultipleCost(1);
    double most = rank * (heights - floor) * step;
    double least = Math.max(0, most - rank * (double) minors * step) + heights * n;
    double paper = paperCost(a, minors);
    if (least > (most <= paper ? paper : WASTED_SHARE * paper)) {
      return Optional.empty();
    }
    return IterativeReduction.within(most <= paper ? 2 * paper : WASTED_SHARE * paper, a, shift);
  }

  /**
   * Estimates the nanoseconds of the paper's algorithm, by a fit to random square matrices from 4×4
   * of degree 4 to 64×64 of degree 64.
   */
  private static double paperCost(PolyMatrix a, long sigma) {
    double size = Math.max(a.rows(), a.columns());
    double levels = Math.log((double) sigma + 2) / Math.log(2);
    double square =
        50_000 + size * size * (1500 + 4 * size) + (double) sigma * size * (60 + size) * levels;
    double cost = a.field().relativeCost();
    return square * (a.rows() == a.columns() ? 1 : 3) * (cost <= 1 ? 1 : 4 * cost);
  }
}
