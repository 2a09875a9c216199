package popov.oracle.engine;

import java.util.List;
import popov.oracle.Answer;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.problem.Pivots;
import popov.reference.Pivot;
import popov.reference.PolynomialMatrix;
import popov.reference.PopovDecomposition;
import popov.reference.Reference;
import popov.reference.Shift;
import popov.reference.SmithDecomposition;

/** Answers every problem with the {@code reference} module. */
public final class ReferenceEngine implements Implementation {
  private final Reference reference;

  /** Creates the engine; the reference decides whether row operations are traced. */
  public ReferenceEngine(Reference reference) {
    this.reference = reference;
  }

  @Override
  public <E> Answer<E> solve(Problem<E> problem) {
    PolynomialMatrix<E> matrix = problem.matrix();
    Shift shift = Pivots.shift(problem);
    return switch (problem.operation()) {
      case POPOV -> withPivots(form(problem, shift), shift);
      case HERMITE -> form(problem, shift);
      case SOLUTION_BASIS -> basis(reference.solutionBasis(matrix, problem.moduli(), shift), shift);
      case ORDER_BASIS -> basis(reference.orderBasis(matrix, problem.orders(), shift), shift);
      case KERNEL_BASIS -> basis(reference.kernelBasis(matrix, shift), shift);
      case SMITH -> smith(problem);
      case DETERMINANT -> Answer.ofDeterminant(reference.determinant(matrix));
      case PRODUCT -> Answer.ofMatrix(matrix.multiply(problem.right()));
    };
  }

  private <E> Answer<E> form(Problem<E> problem, Shift shift) {
    if (!problem.transform()) {
      return Answer.ofMatrix(reference.popovForm(problem.matrix(), shift));
    }
    PopovDecomposition<E> popov = reference.popovDecomposition(problem.matrix(), shift);
    return Answer.ofMatrix(popov.form()).withTransform(popov.transform());
  }

  private <E> Answer<E> smith(Problem<E> problem) {
    if (!problem.transform()) {
      return Answer.ofFactors(reference.invariantFactors(problem.matrix()));
    }
    SmithDecomposition<E> smith = reference.smithDecomposition(problem.matrix());
    return Answer.ofFactors(smith.factors()).withLeft(smith.left()).withRight(smith.right());
  }

  private static <E> Answer<E> basis(PolynomialMatrix<E> basis, Shift shift) {
    return withPivots(Answer.ofMatrix(basis), shift);
  }

  private static <E> Answer<E> withPivots(Answer<E> answer, Shift shift) {
    List<Pivot> pivots = shift.pivots(answer.matrix().orElseThrow());
    return answer
        .withPivotIndices(pivots.stream().map(Pivot::index).toList())
        .withPivotDegrees(pivots.stream().map(Pivot::degree).toList());
  }
}
