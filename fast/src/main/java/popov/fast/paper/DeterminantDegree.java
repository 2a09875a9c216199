package popov.fast.paper;

import java.util.OptionalInt;
import popov.fast.basis.Determinant;
import popov.fast.basis.ReducedMatrix;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.Tracer;

/** The degree of det A, which is computed only when nothing cheaper settles a question. */
final class DeterminantDegree {
  private final PolyMatrix a;
  private final long bound;
  private final Tracer trace;
  private OptionalInt exact = OptionalInt.empty();

  /** Takes any upper bound on the degree, such as σ(A). */
  DeterminantDegree(PolyMatrix a, long bound, Tracer trace) {
    this.a = a;
    this.bound = bound;
    this.trace = trace;
  }

  /** Tells whether a divisor of det A of this degree is all of it. */
  boolean isReachedBy(long divisorDegree) {
    if (divisorDegree == bound) {
      return true;
    }
    if (exact.isEmpty()) {
      exact =
          OptionalInt.of(
              ReducedMatrix.of(a).map(ReducedMatrix::determinantDegree).orElseGet(this::compute));
    }
    return divisorDegree == exact.getAsInt();
  }

  private int compute() {
    return trace.step(
        "determinant",
        () -> "m = " + a.rows(),
        () -> Determinant.of(a).degree(),
        d -> "degree " + d);
  }
}
