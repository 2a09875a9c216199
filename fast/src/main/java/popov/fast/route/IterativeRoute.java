package popov.fast.route;

import java.util.Optional;
import popov.fast.basis.IterativeReduction;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/**
 * The Popov form of any matrix by {@link IterativeReduction}, on a budget of time.
 *
 * <p>Degrees do not show what will cancel. So it runs to the end if it would be ahead even on a
 * dense matrix, and otherwise for a short while, unless the matrix is dense and reduced.
 */
final class IterativeRoute {
  /** The share of the paper's time that a try may waste. */
  private static final double WASTED_SHARE = 0.03;

  /** The time of the determinant of a matrix that is not reduced, against the paper's. */
  private static final double DETERMINANT = 1.5;

  /** The time up to which nothing else is worth trying. */
  private static final double TINY = 200_000;

  private IterativeRoute() {}

  /**
   * Returns the s-Popov form, if this is quicker than another route.
   *
   * @param other the time of that route, as a multiple of {@link Estimates#paper}
   */
  static Optional<PolyMatrix> attempt(Estimates input, double other, Tracer trace) {
    if (isAhead(input, other)) {
      return within(2 * other + DETERMINANT, input, trace);
    }
    return input.isSparse() || input.nullity() > 0
        ? within(WASTED_SHARE * other, input, trace)
        : Optional.empty();
  }

  /**
   * Returns the s-Popov form of a matrix that is tiny, or sparse and close to its form, in less
   * time than other routes take to look at it.
   */
  static Optional<PolyMatrix> glance(Estimates input, Tracer trace) {
    if (input.iterativeIfReduced() + input.iterativeLowering() <= TINY) {
      return attempt(input, 1, trace);
    }
    return input.isSparse()
        ? within(Math.min(WASTED_SHARE, input.constantProduct() / input.paper()), input, trace)
        : Optional.empty();
  }

  /** Returns the determinant of a square matrix, if making it triangular is the quicker way. */
  static Optional<Poly> determinant(PolyMatrix a, Tracer trace) {
    if (a.withoutZeroRows().rows() < a.rows() || a.degree() <= 0) {
      return Optional.empty();
    }
    Estimates input = new Estimates(a, ShiftVector.lowerHermite(a.columns()));
    // This does half the work of a form, and the other routes a third.
    double multiple = isAhead(input, 2.0 / 3) ? 2.0 / 3 : input.isSparse() ? WASTED_SHARE / 3 : 0;
    Optional<Poly> determinant = IterativeReduction.determinant(a, input.budget(multiple));
    determinant.ifPresent(found -> trace.note(() -> "found by iterative reduction"));
    return determinant;
  }

  /** Tells whether it would finish within some multiple of the paper's time on a dense matrix. */
  static boolean isAhead(Estimates input, double multiple) {
    double spare = multiple * input.paper() - input.iterativeIfReduced();

    // A matrix that is not reduced costs the paper's route a determinant besides.
    return spare >= 0
        && (input.iterativeLowering() <= spare + DETERMINANT * input.paper()
            || input.nullity() == 0);
  }

  private static Optional<PolyMatrix> within(double multiple, Estimates input, Tracer trace) {
    return MatrixTrace.attempt(
        trace,
        "iterative reduction",
        input,
        () -> IterativeReduction.popov(input.matrix(), input.shift(), input.budget(multiple)));
  }
}
