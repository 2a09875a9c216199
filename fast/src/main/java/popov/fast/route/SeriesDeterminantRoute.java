package popov.fast.route;

import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.basis.ReducedMatrix;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.Tracer;

/**
 * The determinant of a dense reduced matrix, as the denominator of one {@link SeriesSolve}. That
 * divides det A, whose leading term is known.
 */
final class SeriesDeterminantRoute {

  private SeriesDeterminantRoute() {}

  /** Returns det A, if A suits this route and one random solution has all of it as denominator. */
  static Optional<Poly> attempt(PolyMatrix a, RandomGenerator random, Tracer trace) {
    Optional<Poly> determinant =
        (SeriesSolve.suits(a) ? ReducedMatrix.of(a) : Optional.<ReducedMatrix>empty())
            .flatMap(
                reduced ->
                    SeriesSolve.divisorOfDeterminant(a, random)
                        .filter(divisor -> divisor.degree() == reduced.determinantDegree())
                        .map(divisor -> divisor.scale(reduced.determinantLeadingCoefficient())));
    determinant.ifPresent(found -> trace.note(() -> "found by a power series"));
    return determinant;
  }
}
