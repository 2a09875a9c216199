package popov.oracle.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import popov.oracle.Answer;
import popov.oracle.Problem;
import popov.reference.Pivot;
import popov.reference.PolynomialMatrix;
import popov.reference.Shift;

/** Picks the rows of small s-degree out of a whole basis, by the definitions alone. */
public final class LowRows {
  private LowRows() {}

  /** Returns the rows of s-degree at most {@code degree}, with their pivots. */
  public static <E> Answer<E> of(Problem<E> problem, Answer<E> whole, BigInteger degree) {
    PolynomialMatrix<E> basis = whole.matrix().orElseThrow();
    Shift shift = Shift.of(problem.shift());
    List<Integer> kept =
        IntStream.range(0, basis.rows())
            .filter(i -> shift.degree(basis.row(i)).orElseThrow().compareTo(degree) <= 0)
            .boxed()
            .toList();
    PolynomialMatrix<E> rows =
        PolynomialMatrix.of(
            basis.field(), kept.size(), basis.columns(), (i, j) -> basis.get(kept.get(i), j));
    List<Pivot> pivots = shift.pivots(rows);
    return Answer.ofMatrix(rows)
        .withPivotIndices(pivots.stream().map(Pivot::index).toList())
        .withPivotDegrees(pivots.stream().map(Pivot::degree).toList());
  }
}
