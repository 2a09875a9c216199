package popov.oracle.check;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.PolynomialMatrix;

/**
 * Identities between products, which are multiplied out. Testing combinations of the rows in their
 * place is Freivalds' test. Each method returns the first entry at which the identity fails.
 */
final class ProductCheck {
  private final Sampling sampling;

  ProductCheck(Sampling sampling) {
    this.sampling = sampling;
  }

  /** Tests left·right = claim. */
  <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> left, PolynomialMatrix<E> right, PolynomialMatrix<E> claim) {
    return mismatch(left, rows -> Multiplication.of(rows, right), claim);
  }

  /** Tests left·middle·right = claim. */
  <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> left,
      PolynomialMatrix<E> middle,
      PolynomialMatrix<E> right,
      PolynomialMatrix<E> claim) {
    return mismatch(left, rows -> Multiplication.of(Multiplication.of(rows, middle), right), claim);
  }

  /** Tests that each row solves the equations. */
  <E> Optional<OutsideRow> unsolved(PolynomialMatrix<E> rows, Equations<E> equations) {
    if (samplesPass(rows, factors -> equations.areSolvedBy(Multiplication.of(factors, rows)))) {
      return Optional.empty();
    }
    return equations.firstFailure(rows);
  }

  private <E> Optional<OutsideRow> mismatch(
      PolynomialMatrix<E> left,
      UnaryOperator<PolynomialMatrix<E>> times,
      PolynomialMatrix<E> claim) {
    if (samplesPass(
        left,
        factors ->
            times
                .apply(Multiplication.of(factors, left))
                .equals(Multiplication.of(factors, claim)))) {
      return Optional.empty();
    }
    PolynomialMatrix<E> product = times.apply(left);
    for (int i = 0; i < claim.rows(); i++) {
      for (int j = 0; j < claim.columns(); j++) {
        if (!product.get(i, j).equals(claim.get(i, j))) {
          return Optional.of(new OutsideRow(i, j));
        }
      }
    }
    return Optional.empty();
  }

  private <E> boolean samplesPass(PolynomialMatrix<E> rows, Predicate<PolynomialMatrix<E>> test) {
    return sampling.combinations(rows.field(), rows.rows()).filter(test).isPresent();
  }
}
