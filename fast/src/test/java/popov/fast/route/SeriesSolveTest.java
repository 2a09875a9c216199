package popov.fast.route;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.route.SeriesSolve.MIN_ROWS;
import static popov.fast.testing.Inputs.P60;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.fast.basis.Determinant;
import popov.fast.basis.LinearSystem;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.Tracer;
import popov.fast.testing.Inputs;

class SeriesSolveTest {
  private static final RandomGenerator ZEROS = () -> 0;

  private final Inputs in = new Inputs(P60, 1);
  private final PolyMatrix a = in.dense(MIN_ROWS, MIN_ROWS, 3);
  private final PolyMatrix b = in.dense(MIN_ROWS, 1, 0);

  @ParameterizedTest
  @ValueSource(longs = {65537, P60})
  void agreesWithTheKernelBasis(long p) {
    Inputs other = new Inputs(p, 2);
    PolyMatrix matrix = other.dense(MIN_ROWS, MIN_ROWS, 3);
    PolyMatrix column = other.dense(MIN_ROWS, 1, 0);
    assertThat(SeriesSolve.solve(matrix, column, other.random))
        .contains(LinearSystem.solve(matrix, column).orElseThrow());
    assertThat(SeriesDeterminantRoute.attempt(matrix, other.random, Tracer.silent()))
        .contains(Determinant.of(matrix));
  }

  @Test
  void findsADenominatorThatIsNotTheDeterminant() {
    PolyMatrix scaled = a.map(in.of(1, 1)::multiply);
    assertThat(SeriesSolve.solve(scaled, b, in.random).map(Solution::denominator))
        .contains(Determinant.of(a).monic().multiply(in.of(1, 1)));
    assertThat(SeriesDeterminantRoute.attempt(scaled, in.random, Tracer.silent())).isEmpty();
  }

  @Test
  void givesUpAfterAnUnluckyDraw() {
    assertThat(SeriesSolve.solve(a, b, ZEROS)).isEmpty();
    assertThat(SeriesDeterminantRoute.attempt(a, ZEROS, Tracer.silent())).isEmpty();
  }

  @Test
  void declinesWhatDoesNotSuitIt() {
    assertThat(solve(a, b)).isPresent();
    assertThat(solve(a, b.beside(b))).isEmpty();
    assertThat(solve(a, in.dense(MIN_ROWS, 1, 1))).isEmpty();
    assertThat(solve(a.map(entry -> entry.shift(1)), b)).isEmpty();
    assertThat(solve(a.slice(0, 1), b)).isEmpty();
    assertThat(solve(a.principal(MIN_ROWS - 1), b.rowRange(1, MIN_ROWS))).isEmpty();
    assertThat(solve(in.heavyRowAndColumn(MIN_ROWS, MIN_ROWS, 9), b)).isEmpty();
    Inputs small = new Inputs(61, 1);
    assertThat(solve(small.dense(MIN_ROWS, MIN_ROWS, 2), small.dense(MIN_ROWS, 1, 0))).isEmpty();
  }

  private Optional<Solution> solve(PolyMatrix matrix, PolyMatrix columns) {
    return SeriesSolve.solve(matrix, columns, in.random);
  }
}
