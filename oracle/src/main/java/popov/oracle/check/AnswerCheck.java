package popov.oracle.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The conditions that an answer to each operation must meet, in the order in which they are tested.
 * The first that fails throws a {@link Rejection}.
 *
 * @param <E> the type of the coefficients
 */
public final class AnswerCheck<E> {
  private final Problem<E> problem;
  private final PolynomialMatrix<E> input;
  private final Answer<E> answer;
  private final Sampling sampling;

  /** Prepares the check of one answer. */
  public AnswerCheck(Problem<E> problem, Answer<E> answer, Sampling sampling) {
    this.problem = problem;
    this.input = problem.matrix();
    this.answer = answer;
    this.sampling = sampling;
  }

  /** Checks the answer, given the form that is promised of a Popov form or a basis. */
  public void run(Form form) {
    // An expression, so that an operation without a case does not compile.
    Runnable check =
        switch (problem.operation()) {
          case POPOV, HERMITE -> () -> checkForm(form);
          case SOLUTION_BASIS -> () -> basis(form).requireSolutions(input, problem.moduli());
          case ORDER_BASIS -> () -> basis(form).requireSolutions(input, powersOfX());
          case KERNEL_BASIS -> () -> basis(form).requireKernel(input);
          case SMITH -> this::checkSmith;
          case DETERMINANT -> this::checkDeterminant;
          case PRODUCT -> this::checkProduct;
        };
    check.run();
  }

  /**
   * Checks the Popov or Hermite form of a nonsingular matrix, and the witnesses that come with it.
   * The form is proved before the moduli are looked at, so false moduli cannot help a false form.
   */
  public void run(Witnesses<E> witnesses) {
    int m = input.rows();
    PolynomialMatrix<E> form = part("matrix", answer.matrix(), m, m);
    ModuleCheck<E> module = normalForm(Form.POPOV);
    PolynomialMatrix<E> quotient = part("quotient", Optional.of(witnesses.quotient()), m, m);
    requireProduct(Condition.QUOTIENT, "quotient*result", quotient, form, input);
    module.requireNothingBeyond(input);
    checkTransform();

    List<Polynomial<E>> moduli = witnesses.moduli();
    PolynomialMatrix<E> equations =
        part("equations", Optional.of(witnesses.equations()), m, moduli.size());
    try {
      SmithCheck.requireChain(moduli, "modulus");
      module.requireSolutions(equations, moduli);
    } catch (Rejection cause) {
      throw Condition.MODULI.fails(
          "the result is not the solution basis of a Smith system (%s)", cause.verdict());
    }
    if (ModuleCheck.totalDegree(moduli) != module.degree()) {
      throw Condition.MODULI.fails(
          "the moduli have total degree %s, and the determinant has degree %s",
          ModuleCheck.totalDegree(moduli), module.degree());
    }
    if (moduli.contains(Polynomial.one(input.field()))) {
      throw Condition.MODULI.fails(
          "a modulus is 1, and the moduli are the invariant factors other than 1");
    }
  }

  private ModuleCheck<E> normalForm(Form form) {
    int n = input.columns();
    return problem.operation() == Operation.HERMITE
        ? inForm(Form.POPOV, PivotOrder.hermite(n, problem.triangle()), n)
        : inForm(form, PivotOrder.shifted(problem.shift()), n);
  }

  private ModuleCheck<E> basis(Form form) {
    return inForm(form, PivotOrder.shifted(problem.shift()), input.rows());
  }

  private ModuleCheck<E> inForm(Form form, PivotOrder order, int columns) {
    int rows = given("matrix", answer.matrix()).rows();
    PolynomialMatrix<E> matrix = part("matrix", answer.matrix(), rows, columns);
    FormCheck<E> check = new FormCheck<>(matrix, order);
    check.require(form);
    check.requireStatedPivots(answer);
    return new ModuleCheck<>(matrix, order, sampling);
  }

  private void checkForm(Form form) {
    normalForm(form).requireRowSpace(input);
    checkTransform();
  }

  private void checkDeterminant() {
    Polynomial<E> determinant = given("determinant", answer.determinant());
    requireField("determinant", determinant.field());
    DeterminantCheck.require(input, determinant, sampling);
  }

  private void checkProduct() {
    PolynomialMatrix<E> right = problem.right();
    PolynomialMatrix<E> product = part("matrix", answer.matrix(), input.rows(), right.columns());
    requireProduct(Condition.PRODUCT, "the product", input, right, product);
  }

  private void checkTransform() {
    if (problem.transform() || answer.transform().isPresent()) {
      new TransformCheck<>(input, sampling)
          .requireTransform(
              part("transform", answer.transform(), input.rows(), input.rows()),
              given("matrix", answer.matrix()));
    }
  }

  private void checkSmith() {
    List<Polynomial<E>> factors = given("factors", answer.factors());
    factors.forEach(factor -> requireField("factors", factor.field()));
    SmithCheck.require(input, factors);
    if (problem.transform() || answer.left().isPresent() || answer.right().isPresent()) {
      new TransformCheck<>(input, sampling)
          .requireTransforms(
              part("left", answer.left(), input.rows(), input.rows()),
              part("right", answer.right(), input.columns(), input.columns()),
              factors);
    }
  }

  private void requireProduct(
      Condition condition,
      String name,
      PolynomialMatrix<E> left,
      PolynomialMatrix<E> right,
      PolynomialMatrix<E> claim) {
    Optional<OutsideRow> entry = new ProductCheck(sampling).mismatch(left, right, claim);
    if (entry.isPresent()) {
      throw condition.fails(
          "%s is wrong in row %s, column %s", name, entry.get().row(), entry.get().column());
    }
  }

  private List<Polynomial<E>> powersOfX() {
    Field<E> field = input.field();
    Map<Integer, Polynomial<E>> powers = new HashMap<>();
    return problem.orders().stream()
        .map(
            order -> powers.computeIfAbsent(order, k -> Polynomial.monomial(field, field.one(), k)))
        .toList();
  }

  private PolynomialMatrix<E> part(
      String key, Optional<PolynomialMatrix<E>> part, int rows, int columns) {
    PolynomialMatrix<E> matrix = given(key, part);
    requireField(key, matrix.field());
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw Condition.SHAPE.fails(
          "'%s' is %sx%s, and should be %sx%s",
          key, matrix.rows(), matrix.columns(), rows, columns);
    }
    return matrix;
  }

  private void requireField(String key, Field<E> field) {
    if (!field.equals(input.field())) {
      throw Condition.FIELD.fails(
          "'%s' is over %s, the problem over %s", key, field, input.field());
    }
  }

  private static <T> T given(String key, Optional<T> part) {
    return part.orElseThrow(() -> Condition.MISSING.fails("the answer has no '%s'", key));
  }
}
