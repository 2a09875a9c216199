package popov.oracle.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import popov.fast.Polynomial;
import popov.fast.PolynomialMatrix;
import popov.fast.PopovBasis;
import popov.fast.Shift;
import popov.fast.Solver;
import popov.oracle.Answer;
import popov.oracle.Problem;
import popov.oracle.Triangle;

/** One problem in the values of the {@code fast} module, with the call that solves it. */
final class FastComputation<E> {
  private final Solver solver;
  private final Problem<E> problem;
  private final Conversion<E> conversion;
  private final PolynomialMatrix matrix;

  FastComputation(Solver solver, Problem<E> problem) {
    this.solver = solver;
    this.problem = problem;
    this.conversion = new Conversion<>(problem.field());
    this.matrix = conversion.toFast(problem.matrix());
  }

  /** Returns what {@link FastEngine#prepare} does. */
  Supplier<Supplier<Answer<E>>> computation() {
    Shift shift = Shift.of(problem.shift());
    return switch (problem.operation()) {
      case POPOV -> form(shift, this::withPivots);
      case HERMITE ->
          form(
              problem.triangle() == Triangle.UPPER
                  ? Shift.upperHermite(matrix.columns())
                  : Shift.lowerHermite(matrix.columns()),
              form -> answer(form.matrix()));
      case SOLUTION_BASIS -> {
        List<Polynomial> moduli = moduli();
        yield staged(() -> solver.solutionBasis(matrix, moduli, shift), this::withPivots);
      }
      case ORDER_BASIS ->
          staged(() -> solver.orderBasis(matrix, problem.orders(), shift), this::withPivots);
      case KERNEL_BASIS -> staged(() -> solver.kernelBasis(matrix, shift), this::withPivots);
      case SMITH -> smith();
      case DETERMINANT ->
          staged(
              () -> solver.determinant(matrix),
              determinant -> Answer.ofDeterminant(conversion.fromFast(determinant)));
      case PRODUCT -> {
        PolynomialMatrix right = conversion.toFast(problem.right());
        yield staged(() -> solver.product(matrix, right), this::answer);
      }
    };
  }

  /** Returns what {@link FastEngine#prepareUpToDegree} does. */
  Supplier<Supplier<Answer<E>>> upToDegree(long degree) {
    Shift shift = Shift.of(problem.shift());
    Supplier<PopovBasis> rows =
        switch (problem.operation()) {
          case SOLUTION_BASIS -> {
            List<Polynomial> moduli = moduli();
            yield () -> solver.solutionBasisUpToDegree(matrix, moduli, shift, degree);
          }
          case ORDER_BASIS ->
              () -> solver.orderBasisUpToDegree(matrix, problem.orders(), shift, degree);
          case KERNEL_BASIS -> () -> solver.kernelBasisUpToDegree(matrix, shift, degree);
          case POPOV, HERMITE, SMITH, DETERMINANT, PRODUCT ->
              throw new IllegalArgumentException("not a basis: " + problem.operation());
        };
    return staged(rows, this::withPivots);
  }

  private List<Polynomial> moduli() {
    return problem.moduli().stream().map(conversion::toFast).toList();
  }

  private Supplier<Supplier<Answer<E>>> form(Shift shift, Function<PopovBasis, Answer<E>> answer) {
    if (!problem.transform()) {
      return staged(() -> solver.popovForm(matrix, shift), answer);
    }
    return staged(
        () -> solver.popovDecomposition(matrix, shift),
        popov -> answer.apply(popov.form()).withTransform(conversion.fromFast(popov.transform())));
  }

  private Supplier<Supplier<Answer<E>>> smith() {
    if (!problem.transform()) {
      return staged(
          () -> solver.invariantFactors(matrix),
          factors -> Answer.ofFactors(conversion.fromFast(factors)));
    }
    return staged(
        () -> solver.smithDecomposition(matrix),
        smith ->
            Answer.ofFactors(conversion.fromFast(smith.factors()))
                .withLeft(conversion.fromFast(smith.left()))
                .withRight(conversion.fromFast(smith.right())));
  }

  private Answer<E> withPivots(PopovBasis basis) {
    return answer(basis.matrix())
        .withPivotIndices(basis.pivotIndices())
        .withPivotDegrees(basis.pivotDegrees());
  }

  private Answer<E> answer(PolynomialMatrix result) {
    return Answer.ofMatrix(conversion.fromFast(result));
  }

  private <R> Supplier<Supplier<Answer<E>>> staged(
      Supplier<R> computation, Function<R, Answer<E>> answer) {
    return () -> {
      R result = computation.get();
      return () -> answer.apply(result);
    };
  }
}
