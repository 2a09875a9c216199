package popov.oracle.catalogue;

import java.util.Map;
import popov.oracle.Answer;
import popov.oracle.Operation;
import popov.reference.PolynomialMatrix;

/** A matrix, with the answers that are known from the way it was built. */
record DrawnMatrix<E>(PolynomialMatrix<E> matrix, Map<Operation, Answer<E>> answers) {
  static <E> DrawnMatrix<E> of(PolynomialMatrix<E> matrix) {
    return new DrawnMatrix<>(matrix, Map.of());
  }
}
