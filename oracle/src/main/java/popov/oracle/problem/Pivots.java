package popov.oracle.problem;

import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.problem.Signature.Parameter;
import popov.reference.Shift;

/** Finds the shift under which an answer has its pivots. */
public final class Pivots {
  private Pivots() {}

  /**
   * Returns the problem's shift, or that of its Hermite form. It is empty if there are no pivots.
   */
  public static Shift shift(Problem<?> problem) {
    if (!Signature.of(problem).takes(Parameter.TRIANGLE)) {
      return Shift.of(problem.shift());
    }
    int size = problem.matrix().columns();
    return problem.triangle() == Triangle.UPPER
        ? Shift.upperHermite(size)
        : Shift.lowerHermite(size);
  }
}
