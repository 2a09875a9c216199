package popov.oracle.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.field.FieldSupport;
import popov.oracle.random.Rng;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Draws the input of a spec. It depends on the spec, the field and the seed alone. */
final class WorkloadGenerator<E> {

  private final WorkloadSpec spec;
  private final Field<E> field;
  private final Implementation multiplier;
  private final Rng rng;
  private final Rng shiftRng;

  private WorkloadGenerator(
      WorkloadSpec spec, Field<E> field, long seed, Implementation multiplier) {
    this.spec = spec;
    this.field = field;
    this.multiplier = multiplier;
    this.rng = new Rng(Rng.seedFor(seed, spec.matrixName() + " " + field));
    // The time depends on the shift drawn, so every field gets the same one.
    this.shiftRng = new Rng(Rng.seedFor(seed, spec.name()));
  }

  /** Draws a problem. The multiplier does the products, which are too large for the reference. */
  static <E> Problem<E> draw(
      WorkloadSpec spec, Field<E> field, long seed, Implementation multiplier) {
    return new WorkloadGenerator<>(spec, field, seed, multiplier).problem();
  }

  private Problem<E> problem() {
    int m = spec.rows();
    int n = spec.columns();
    int d = spec.degree();
    return switch (spec.operation()) {
      case POPOV -> Problem.popov(matrix(m, n, d), shift());
      case HERMITE -> Problem.hermite(matrix(m, n, d), Triangle.UPPER);
      case SOLUTION_BASIS ->
          Problem.solutionBasis(
              matrix(m, n, d - 1), Stream.generate(() -> monic(d)).limit(n).toList(), shift());
      case ORDER_BASIS ->
          Problem.orderBasis(matrix(m, n, d - 1), Collections.nCopies(n, d), shift());
      case KERNEL_BASIS -> Problem.kernelBasis(matrix(m, n, d), shift());
      case SMITH -> Problem.smith(matrix(m, n, d));
      case DETERMINANT -> Problem.determinant(matrix(m, n, d));
      case PRODUCT -> Problem.product(matrix(m, n, d), matrix(n, m, d));
    };
  }

  private List<Long> shift() {
    int length = spec.shiftLength();
    return IntStream.range(0, length)
        .mapToObj(
            j ->
                shiftRng.below(spec.value(WorkloadSpec.Key.AMP) + 1)
                    + j * spec.value(WorkloadSpec.Key.GAP)
                    + (j == length - 1 ? spec.value(WorkloadSpec.Key.SPIKE) : 0))
        .toList();
  }

  private PolynomialMatrix<E> matrix(int m, int n, int d) {
    if (d < 0) {
      return PolynomialMatrix.zero(field, m, n);
    }
    if (spec.has(WorkloadSpec.Key.R)) {
      int rank = (int) spec.value(WorkloadSpec.Key.R);
      return times(dense(m, rank, d / 2), dense(rank, n, d - d / 2));
    }
    return switch (spec.family()) {
      case DENSE -> dense(m, n, d);
      case LUR -> times(unimodular(m, d / 3), dense(m, n, d - 2 * (d / 3)));
      case ARROW -> bounded(m, n, (i, j) -> i == 0 || j == 0 ? d : 0);
      case FACTORS -> times(times(unimodular(m, 0), smithForm(m, n, d)), unimodular(n, 0));
    };
  }

  private PolynomialMatrix<E> smithForm(int m, int n, int d) {
    int rank = Math.min(m, n);
    List<Polynomial<E>> factors = new ArrayList<>();
    Polynomial<E> factor = Polynomial.one(field);
    for (long i = 1; i <= rank; i++) {
      factor = factor.multiply(monic((int) (i * d / rank) - factor.degree()));
      factors.add(factor);
    }
    return PolynomialMatrix.of(
        field, m, n, (i, j) -> i.equals(j) ? factors.get(i) : Polynomial.zero(field));
  }

  private PolynomialMatrix<E> unimodular(int size, int degree) {
    return times(unitLower(size, degree), unitLower(size, degree).transpose());
  }

  private PolynomialMatrix<E> unitLower(int size, int degree) {
    return PolynomialMatrix.of(
        field, size, size, (i, j) -> i.equals(j) ? monic(0) : upTo(i > j ? degree : -1));
  }

  private PolynomialMatrix<E> times(PolynomialMatrix<E> left, PolynomialMatrix<E> right) {
    return multiplier.solve(Problem.product(left, right)).matrix().orElseThrow();
  }

  private PolynomialMatrix<E> dense(int m, int n, int degree) {
    return bounded(m, n, (i, j) -> degree);
  }

  private PolynomialMatrix<E> bounded(int m, int n, IntBinaryOperator degree) {
    return PolynomialMatrix.of(field, m, n, (i, j) -> upTo(degree.applyAsInt(i, j)));
  }

  private Polynomial<E> monic(int degree) {
    return upTo(degree - 1).add(Polynomial.monomial(field, field.one(), degree));
  }

  private Polynomial<E> upTo(int degree) {
    FieldSupport<E> support = FieldSupport.of(field);
    return Polynomial.of(
        field, Stream.generate(() -> support.drawUniform(rng)).limit(degree + 1L).toList());
  }
}
