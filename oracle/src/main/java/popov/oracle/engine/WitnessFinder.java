package popov.oracle.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import popov.fast.PolynomialMatrix;
import popov.fast.Solver;
import popov.oracle.Answer;
import popov.oracle.Problem;
import popov.oracle.certificate.Certificate;
import popov.oracle.check.Witnesses;

/** Finds the witnesses of a certificate with {@code fast}, which checking them never needs. */
final class WitnessFinder {
  private WitnessFinder() {}

  /** Returns the certificate of a right answer, with witnesses if it is a nonsingular form. */
  static <E> Certificate<E> certify(Solver solver, Problem<E> problem, Answer<E> answer) {
    int m = problem.matrix().rows();
    var form = answer.matrix().filter(p -> Certificate.canHaveWitnesses(problem) && p.rows() == m);
    if (form.isEmpty()) {
      return new Certificate<>(problem, answer, Optional.empty());
    }
    Conversion<E> conversion = new Conversion<>(problem.field());
    PolynomialMatrix a = conversion.toFast(problem.matrix());
    PolynomialMatrix p = conversion.toFast(form.get());
    PolynomialMatrix quotient = solver.leftQuotient(a, p).orElseThrow(WitnessFinder::wrongAnswer);
    var system = solver.modularSystem(a).orElseThrow(WitnessFinder::wrongAnswer);
    List<Integer> pivotDegrees = IntStream.range(0, m).mapToObj(i -> p.get(i, i).degree()).toList();
    return new Certificate<>(
        problem,
        answer.withPivotDegrees(pivotDegrees),
        Optional.of(
            new Witnesses<>(
                conversion.fromFast(quotient),
                conversion.fromFast(system.moduli()),
                conversion.fromFast(system.equations()))));
  }

  private static IllegalArgumentException wrongAnswer() {
    return new IllegalArgumentException("the answer is not a basis of the row space");
  }
}
