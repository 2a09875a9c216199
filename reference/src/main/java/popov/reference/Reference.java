package popov.reference;

import java.util.List;
import java.util.function.Consumer;

/**
 * Normal forms and bases by elementary row operations: slow, and short enough to audit. A matrix
 * stands for the module that its rows span, and may have any shape and rank.
 *
 * <pre>{@code
 * PolynomialMatrix<BigInteger> p = new Reference().popovForm(a, Shift.of(0, 2));
 * List<Pivot> pivots = Shift.of(0, 2).pivots(p);
 * }</pre>
 *
 * <p>Instances are immutable. Input that has no answer gives an {@link IllegalArgumentException}.
 * If the thread is interrupted, a computation ends with a {@link
 * java.util.concurrent.CancellationException}, and the thread stays interrupted. Costs count field
 * operations on generic input, for an m×n matrix of degree d.
 */
public final class Reference {
  private final Trace trace;

  /** Creates one that works in silence. */
  public Reference() {
    this.trace = Trace.SILENT;
  }

  /** Creates one that reports each row operation, as {@code row 1 -= (3*x) * row 0, giving …}. */
  public Reference(Consumer<String> trace) {
    this.trace = line -> trace.accept(line.get());
  }

  /**
   * Returns the s-Popov form: the one basis of the row space that {@link Forms#isPopov} accepts.
   * The shifts {@link Shift#upperHermite} and {@link Shift#lowerHermite} give the Hermite forms.
   *
   * <p>Over GF(7), [[x + 1, x], [0, 3]] with the shift (0, 2) gives [[x + 1, 0], [0, 1]].
   *
   * <p>For a square matrix it costs O(m⁴d) with the uniform shift, and about m⁵d² with a steep one.
   */
  public <E> PolynomialMatrix<E> popovForm(PolynomialMatrix<E> matrix, Shift shift) {
    return PopovReduction.form(matrix, shift, trace);
  }

  /** Returns {@link #popovForm} with the product of the row operations that led to it. */
  public <E> PopovDecomposition<E> popovDecomposition(PolynomialMatrix<E> matrix, Shift shift) {
    PolynomialMatrix<E> identity = PolynomialMatrix.identity(matrix.field(), matrix.rows());
    RowOperations<E> rows = PopovReduction.run(matrix, shift, identity, trace);
    return new PopovDecomposition<>(rows.matrix().withoutZeroRows(), rows.transform());
  }

  /**
   * Returns the s-Popov basis of the rows p such that column j of pF is a multiple of modulus j,
   * for every j (Problem 2 of the paper). The moduli are nonzero; F need not be reduced by them.
   *
   * <p>Over Q, F = [[1], [x]] modulo x² + 1 with the shift (0, 0) gives [[x, −1], [1, x]].
   *
   * <p>It costs one Popov form of dimension m + n: about (m + n)²σ² at most for moduli of total
   * degree σ ≥ m + n.
   */
  public <E> PolynomialMatrix<E> solutionBasis(
      PolynomialMatrix<E> f, List<Polynomial<E>> moduli, Shift shift) {
    Relations.requireModuli(f, moduli);
    int n = moduli.size();
    return Relations.basis(f, PolynomialMatrix.diagonal(f.field(), n, n, moduli), shift, trace);
  }

  /**
   * Returns the {@link #solutionBasis} for the moduli x^order, at the same cost.
   *
   * <p>Over Q, F = [[1], [x]] at order 2 with the shift (0, 0) gives [[x, −1], [0, x]].
   */
  public <E> PolynomialMatrix<E> orderBasis(
      PolynomialMatrix<E> f, List<Integer> orders, Shift shift) {
    return solutionBasis(f, Relations.powersOfX(f.field(), orders), shift);
  }

  /**
   * Returns the s-Popov basis of the rows p with pF = 0. It costs one m×(n + m) Popov form.
   *
   * <p>Over Q, F = [[1], [x]] with the shift (0, 0) gives [[x, −1]].
   */
  public <E> PolynomialMatrix<E> kernelBasis(PolynomialMatrix<E> f, Shift shift) {
    return Relations.basis(f, PolynomialMatrix.zero(f.field(), 0, f.columns()), shift, trace);
  }

  /**
   * Returns the nonzero monic invariant factors, ones included: the product of the first k is the
   * gcd of the k×k minors. It costs a few Hermite forms, and more if the factors are many.
   *
   * <p>[[x, 0], [0, x + 1]] gives 1 and x² + x.
   */
  public <E> List<Polynomial<E>> invariantFactors(PolynomialMatrix<E> matrix) {
    PolynomialMatrix<E> noLeft = PolynomialMatrix.zero(matrix.field(), matrix.rows(), 0);
    PolynomialMatrix<E> noRight = PolynomialMatrix.zero(matrix.field(), 0, matrix.columns());
    return SmithReduction.run(noLeft, matrix, noRight, trace).factors();
  }

  /** Returns the {@link #invariantFactors} with the transforms that put them on the diagonal. */
  public <E> SmithDecomposition<E> smithDecomposition(PolynomialMatrix<E> matrix) {
    PolynomialMatrix<E> left = PolynomialMatrix.identity(matrix.field(), matrix.rows());
    PolynomialMatrix<E> right = PolynomialMatrix.identity(matrix.field(), matrix.columns());
    return SmithReduction.run(left, matrix, right, trace);
  }

  /**
   * Returns the determinant of a square matrix; that of the 0×0 matrix is 1. It costs O(m⁵d²), by
   * fraction-free elimination.
   *
   * <p>Over Q, [[x, 1], [2, x]] gives x² − 2.
   */
  public <E> Polynomial<E> determinant(PolynomialMatrix<E> matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException(
          "a " + matrix.rows() + "x" + matrix.columns() + " matrix has no determinant");
    }
    return Bareiss.determinant(matrix, trace);
  }

  /** Returns the rank over K(x), by the same elimination as the {@link #determinant}. */
  public <E> int rank(PolynomialMatrix<E> matrix) {
    return Bareiss.eliminate(matrix, trace).rank();
  }
}
