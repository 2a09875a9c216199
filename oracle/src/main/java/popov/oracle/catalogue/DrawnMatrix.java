package popov.oracle.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import popov.oracle.Answer;
import popov.oracle.Operation;
import popov.oracle.problem.Signature;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * A matrix, with what is known from the way it was built.
 *
 * @param answers those that it was built from
 * @param moduli those that belong to its columns, if it is a system of equations
 * @param weights the increasing shift that belongs to it, by the side that the shift runs along
 */
record DrawnMatrix<E>(
    PolynomialMatrix<E> matrix,
    Map<Operation, Answer<E>> answers,
    Optional<List<Polynomial<E>>> moduli,
    Map<Signature.ShiftAxis, List<Long>> weights) {
  DrawnMatrix(PolynomialMatrix<E> matrix, Map<Operation, Answer<E>> answers) {
    this(matrix, answers, Optional.empty(), Map.of());
  }

  static <E> DrawnMatrix<E> of(PolynomialMatrix<E> matrix) {
    return new DrawnMatrix<>(matrix, Map.of());
  }

  DrawnMatrix<E> withModuli(List<Polynomial<E>> own) {
    return new DrawnMatrix<>(matrix, answers, Optional.of(own), weights);
  }

  DrawnMatrix<E> withWeights(Signature.ShiftAxis axis, List<Long> own) {
    return new DrawnMatrix<>(matrix, answers, moduli, Map.of(axis, own));
  }
}
