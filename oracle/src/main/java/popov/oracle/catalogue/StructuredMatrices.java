package popov.oracle.catalogue;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Matrices of one size with a pattern of zeros or a known form, for tests and benchmarks alike.
 * Their entries are otherwise random.
 */
public record StructuredMatrices<E>(RandomValues<E> random, int rows, int columns, int degree) {
  /** The entries that a sparse row has beside its diagonal one, on average. */
  private static final int SPARSE_ENTRIES = 3;

  /** Draws every entry. */
  public PolynomialMatrix<E> dense() {
    return pattern((i, j) -> true);
  }

  /** Draws a diagonal matrix. */
  public PolynomialMatrix<E> diagonal() {
    return pattern(Integer::equals);
  }

  /** Draws a tridiagonal matrix. */
  public PolynomialMatrix<E> banded() {
    return pattern((i, j) -> Math.abs(i - j) <= 1);
  }

  /** Draws the diagonal, and about three more entries in each row. */
  public PolynomialMatrix<E> sparse() {
    return pattern((i, j) -> i.equals(j) || random.rng().below(columns) < SPARSE_ENTRIES);
  }

  /** Draws an upper triangular matrix. */
  public PolynomialMatrix<E> triangular() {
    return pattern((i, j) -> i <= j);
  }

  /** Draws a constant matrix times a triangular one. Over a small field it may lose rank. */
  public PolynomialMatrix<E> disguised() {
    return random.times(random.matrix(rows, rows, (i, j) -> 0), triangular());
  }

  /** Draws a unimodular matrix times a triangular one, each of the degree. */
  public PolynomialMatrix<E> hidden() {
    return random.times(unitProduct(random, rows, degree / 2), triangular());
  }

  /** Draws the leading rows and columns of a unimodular matrix. */
  public PolynomialMatrix<E> unimodular() {
    return entries(unitProduct(random, Math.max(rows, columns), degree / 2)::get);
  }

  /** Draws a Popov form for the zero shift with equal pivot degrees, above any zero rows. */
  public PolynomialMatrix<E> popovForm() {
    return entries(
        (i, j) -> i.equals(j) ? random.monic(degree) : random.upTo(i < columns ? degree - 1 : -1));
  }

  /**
   * Draws an upper Hermite form whose last pivot has all the degree, as that of a generic matrix
   * does, above any zero rows.
   */
  public PolynomialMatrix<E> hermiteForm() {
    int last = Math.min(rows, columns) - 1;
    int heavy = (last + 1) * degree;
    return entries(
        (i, j) -> {
          if (i.equals(j)) {
            return random.monic(j == last ? heavy : 0);
          }
          return random.upTo(i > last || j < last ? -1 : j == last ? heavy - 1 : degree);
        });
  }

  /** Draws entries that share a factor of half the degree. */
  public PolynomialMatrix<E> commonFactor() {
    Polynomial<E> factor = random.ofDegree(degree / 2);
    return entries((i, j) -> random.times(factor, random.upTo(degree - degree / 2)));
  }

  /** Draws L·U, where L and U are unit triangular and of this degree. */
  public static <E> PolynomialMatrix<E> unitProduct(RandomValues<E> random, int size, int degree) {
    return random.times(
        unitLower(random, size, degree), unitLower(random, size, degree).transpose());
  }

  private static <E> PolynomialMatrix<E> unitLower(RandomValues<E> random, int size, int degree) {
    return PolynomialMatrix.of(
        random.field(),
        size,
        size,
        (i, j) -> i.equals(j) ? random.power(0) : random.upTo(i > j ? degree : -1));
  }

  private PolynomialMatrix<E> pattern(BiPredicate<Integer, Integer> present) {
    return random.matrix(rows, columns, (i, j) -> present.test(i, j) ? degree : -1);
  }

  private PolynomialMatrix<E> entries(BiFunction<Integer, Integer, Polynomial<E>> entry) {
    return PolynomialMatrix.of(random.field(), rows, columns, entry);
  }
}
