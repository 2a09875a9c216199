package popov.reference;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable shift s: column j of a row counts as having degree s_j more than it has. The sums
 * are exact, and no cost depends on the size of the entries.
 *
 * <p>For the row (x² + 1, x), the shift (0, 0) gives the degree 2 and the pivot in column 0. The
 * shift (0, 1) gives the degree 2 too, but the tie goes to the right, to column 1.
 */
public final class Shift {
  /** A weight above any degree plus any difference of two 64-bit shifts. */
  private static final BigInteger OVERWHELMING = BigInteger.TWO.pow(65);

  private final List<BigInteger> weights;

  private Shift(Stream<BigInteger> weights) {
    this.weights = weights.toList();
  }

  /** Returns the shift with these entries. */
  public static Shift of(long... entries) {
    return new Shift(Arrays.stream(entries).mapToObj(BigInteger::valueOf));
  }

  /** Returns the shift with these entries. */
  public static Shift of(List<Long> entries) {
    return new Shift(entries.stream().map(BigInteger::valueOf));
  }

  /** Returns the shift of this many zeros. */
  public static Shift uniform(int size) {
    return of(new long[size]);
  }

  /**
   * Returns a shift that rises faster than any degree, so that a row's pivot is its last nonzero
   * entry. Its Popov form is the lower Hermite form, which is the paper's.
   */
  public static Shift lowerHermite(int size) {
    return of(IntStream.range(0, size).mapToObj(j -> (long) j << Integer.SIZE).toList());
  }

  /**
   * Returns a shift that falls faster than any degree, so that a row's pivot is its first nonzero
   * entry. Its Popov form is the upper Hermite form, a row echelon form.
   */
  public static Shift upperHermite(int size) {
    return new Shift(lowerHermite(size).weights.stream().map(BigInteger::negate));
  }

  /** Returns the number of entries. */
  public int size() {
    return weights.size();
  }

  /**
   * Returns the s-degree of a row, the largest deg(p_j) + s_j; a zero row has none.
   *
   * @throws IllegalArgumentException if the row and the shift differ in length
   */
  public <E> Optional<BigInteger> degree(List<Polynomial<E>> row) {
    return pivot(row).map(pivot -> shifted(pivot.index(), pivot.degree()));
  }

  /**
   * Returns the s-pivot of a row; a zero row has none.
   *
   * @throws IllegalArgumentException if the row and the shift differ in length
   */
  public <E> Optional<Pivot> pivot(List<Polynomial<E>> row) {
    requireSize(row.size());
    return heaviest(row, IntStream.range(0, size()).boxed().filter(j -> !row.get(j).isZero()))
        .map(j -> new Pivot(j, row.get(j).degree()));
  }

  /** Returns the s-pivots of the nonzero rows, from the top. */
  public <E> List<Pivot> pivots(PolynomialMatrix<E> matrix) {
    requireSize(matrix.columns());
    return matrix.entries().stream().flatMap(row -> pivot(row).stream()).toList();
  }

  /**
   * Returns the s-leading matrix, whose entry (i, j) is the coefficient of degree d_i − s_j of the
   * entry (i, j), where d_i is the s-degree of row i. A zero row gives a zero row.
   */
  public <E> PolynomialMatrix<E> leadingMatrix(PolynomialMatrix<E> matrix) {
    requireSize(matrix.columns());
    Field<E> field = matrix.field();
    List<Optional<BigInteger>> degrees = matrix.entries().stream().map(this::degree).toList();
    return PolynomialMatrix.of(
        field,
        matrix.rows(),
        size(),
        (i, j) -> {
          Polynomial<E> entry = matrix.get(i, j);
          boolean reaches = degrees.get(i).equals(Optional.of(shifted(j, entry.degree())));
          return Polynomial.monomial(field, reaches ? entry.leadingCoefficient() : field.zero(), 0);
        });
  }

  /** Returns, of these columns, the rightmost in which the row has its largest shifted degree. */
  <E> Optional<Integer> heaviest(List<Polynomial<E>> row, Stream<Integer> columns) {
    return columns.max(
        Comparator.comparing((Integer j) -> shifted(j, row.get(j).degree()))
            .thenComparing(Comparator.naturalOrder()));
  }

  /** Puts new columns in front, so heavy that a row has its pivot there unless it is zero there. */
  Shift afterOverwhelming(int columns) {
    return new Shift(
        Stream.concat(Collections.nCopies(columns, OVERWHELMING).stream(), weights.stream()));
  }

  void requireSize(int wanted) {
    if (size() != wanted) {
      throw new IllegalArgumentException("the shift has length " + size() + ", not " + wanted);
    }
  }

  BigInteger shifted(int column, int degree) {
    return weights.get(column).add(BigInteger.valueOf(degree));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shift that && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    return weights.hashCode();
  }

  /** Writes this as {@code [0, 2, -1]}. */
  @Override
  public String toString() {
    return weights.toString();
  }
}
