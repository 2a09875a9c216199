package popov.fast.route;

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

  static String sizes(PolyMatrix a) {
    return a.rows() + "×" + a.columns() + " of degree " + a.degree();
  }

  static String pivots(PolyMatrix form, ShiftVector shift) {
    return "pivot degrees " + PivotDegrees.at(shift.pivots(form), form);
  }
}
