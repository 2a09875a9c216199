package popov.fast.route;

import java.util.Optional;
import popov.fast.basis.SeriesReduction;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.Tracer;

/** The Popov form of any matrix by {@link SeriesReduction}, on a budget of time. */
final class SeriesReductionRoute {
  /** The rows for each dependent one, up to which the rows fall fast enough. */
  private static final int ROWS_PER_DEPENDENCY = 4;

  /** The most rows for which a Hermite form is quicker this way, if they are reduced and if not. */
  private static final int FEW_ROWS = 10;

  private static final int FEW_UNREDUCED_ROWS = 40;

  private SeriesReductionRoute() {}

  /**
   * Tells whether this is likely to be ahead of the paper's route. A flat shift needs a matrix that
   * is reduced, or far from that in many rows. A Hermite form takes a product for each column.
   */
  static boolean suits(Estimates input) {
    int rows = input.matrix().rows();
    if (input.isFlat()) {
      return input.nullity() == 0 || ROWS_PER_DEPENDENCY * input.nullity() >= rows;
    }
    return input.isHermite()
        && (rows <= FEW_ROWS || (rows <= FEW_UNREDUCED_ROWS && input.nullity() > 0));
  }

  /** Returns its time on a dense matrix under a steep shift, against {@link Estimates#paper}. */
  static double cost(Estimates input) {
    return (input.isHermite() ? 1 : 4) + input.matrix().rows() / 16.0;
  }

  /** Returns the s-Popov form, if that takes at most this multiple of {@link Estimates#paper}. */
  static Optional<PolyMatrix> attempt(Estimates input, double multiple, Tracer trace) {
    return MatrixTrace.attempt(
        trace,
        "reduction by order bases",
        input,
        () -> SeriesReduction.popov(input.matrix(), input.shift(), input.budget(multiple)));
  }
}
