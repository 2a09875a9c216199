package popov.oracle.cli;

import popov.oracle.Answer;
import popov.oracle.Problem;
import popov.reference.PolynomialMatrix;

/**
 * A problem as its user sees it.
 *
 * @param problem what the engines get, which is always row-wise
 * @param variable the user's name for x
 * @param columns whether the user works column-wise, and so sees everything transposed
 */
record Question<E>(Problem<E> problem, String variable, boolean columns) {
  /** Turns an engine's matrix into the user's, and the user's into an engine's. */
  PolynomialMatrix<E> oriented(PolynomialMatrix<E> matrix) {
    return columns ? matrix.transpose() : matrix;
  }

  /** Turns an engine's answer into the user's, and the user's into an engine's. */
  Answer<E> oriented(Answer<E> answer) {
    if (!columns) {
      return answer;
    }
    Answer<E> turned = Answer.empty();
    turned = answer.pivotIndices().map(turned::withPivotIndices).orElse(turned);
    turned = answer.pivotDegrees().map(turned::withPivotDegrees).orElse(turned);
    turned = answer.factors().map(turned::withFactors).orElse(turned);
    turned = answer.determinant().map(turned::withDeterminant).orElse(turned);
    turned = answer.matrix().map(m -> m.transpose()).map(turned::withMatrix).orElse(turned);
    turned = answer.transform().map(m -> m.transpose()).map(turned::withTransform).orElse(turned);
    turned = answer.right().map(m -> m.transpose()).map(turned::withLeft).orElse(turned);
    return answer.left().map(m -> m.transpose()).map(turned::withRight).orElse(turned);
  }
}
