package popov.fast.route;

import java.util.Optional;
import java.util.function.Supplier;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/** What the routes write about matrices in a trace. */
final class MatrixTrace {

  private MatrixTrace() {}

  /** Runs and traces a step from one matrix to another. */
  static PolyMatrix step(Tracer trace, String name, PolyMatrix input, Supplier<PolyMatrix> work) {
    return trace.step(name, () -> sizes(input), work, MatrixTrace::sizes);
  }

  /** Runs and traces an attempt at a Popov form. */
  static Optional<PolyMatrix> attempt(
      Tracer trace, String name, Estimates input, Supplier<Optional<PolyMatrix>> work) {
    return trace.step(
        name,
        () -> sizes(input.matrix()),
        work,
        result -> result.map(form -> pivots(form, input.shift())).orElse("not the quicker way"));
  }

  static String sizes(PolyMatrix a) {
    return a.rows() + "×" + a.columns() + " of degree " + a.degree();
  }

  static String pivots(PolyMatrix form, ShiftVector shift) {
    return "pivot degrees " + PivotDegrees.at(shift.pivots(form), form);
  }
}
