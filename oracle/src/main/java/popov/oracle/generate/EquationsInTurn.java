package popov.oracle.generate;

import java.util.List;
import popov.oracle.Answer;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Gives an engine a long system of equations a few columns at a time, since the reference is slow
 * on hundreds at once. If P is a basis for the columns so far, and B one for the next columns of
 * P·F, then B·P is a basis for them all.
 */
record EquationsInTurn(Implementation engine) implements Implementation {
  /** The most columns that the engine gets at once. */
  static final int COLUMNS = 12;

  @Override
  public <E> Answer<E> solve(Problem<E> problem) {
    PolynomialMatrix<E> f = problem.matrix();
    if (problem.moduli().size() <= COLUMNS) {
      return engine.solve(problem);
    }
    Answer<E> answer = Answer.ofMatrix(PolynomialMatrix.identity(f.field(), f.rows()));
    for (int start = 0; start < f.columns(); start += COLUMNS) {
      int first = start;
      List<Polynomial<E>> moduli =
          problem.moduli().subList(first, Math.min(f.columns(), first + COLUMNS));
      PolynomialMatrix<E> basis = answer.matrix().orElseThrow();
      PolynomialMatrix<E> product =
          basis.multiply(
              PolynomialMatrix.of(
                  f.field(), f.rows(), moduli.size(), (i, j) -> f.get(i, first + j)));
      PolynomialMatrix<E> residual =
          PolynomialMatrix.of(
              f.field(),
              f.rows(),
              moduli.size(),
              (i, j) -> product.get(i, j).remainder(moduli.get(j)));
      Answer<E> next =
          engine.solve(Problem.solutionBasis(residual, moduli, Problem.zeroShift(f.rows())));
      answer =
          engine.solve(Problem.popov(next.matrix().orElseThrow().multiply(basis), problem.shift()));
    }
    return answer;
  }
}
