package popov.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of polynomials. Either dimension may be 0, and indices count from 0.
 *
 * <pre>{@code
 * // [[x + 1, x], [0, 3]]: each entry lists its coefficients from degree 0 up.
 * PolynomialMatrix.of(Field.prime(7), new long[][][] {{{1, 1}, {0, 1}}, {{}, {3}}});
 * }</pre>
 *
 * <p>Entries are shared, so rearranging them copies no coefficient. Operands whose fields or
 * dimensions do not fit give an {@link IllegalArgumentException}.
 */
public final class PolynomialMatrix {
  private final Field field;
  private final int rows;
  private final int columns;
  private final Polynomial[] entries;

  /** Gives the entry at a position. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry in row i and column j. */
    Polynomial at(int i, int j);
  }

  private PolynomialMatrix(Field field, int rows, int columns, Entries source) {
    if (rows < 0 || columns < 0 || (long) rows * columns > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("there is no " + rows + "x" + columns + " matrix");
    }
    this.field = field;
    this.rows = rows;
    this.columns = columns;
    this.entries = new Polynomial[rows * columns];
    for (int i = 0, at = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++, at++) {
        entries[at] = source.at(i, j);
        field.requireSame(entries[at].field());
      }
    }
  }

  /** Takes over entries of this field, row by row. */
  PolynomialMatrix(Field field, int rows, int columns, Polynomial[] entries) {
    this.field = field;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** Returns the matrix with these entries, asked for row by row. */
  public static PolynomialMatrix of(Field field, int rows, int columns, Entries entries) {
    return new PolynomialMatrix(field, rows, columns, entries);
  }

  /** Returns the matrix with these rows, of equal lengths. No rows give the 0×0 matrix. */
  public static PolynomialMatrix of(Field field, List<List<Polynomial>> rows) {
    int columns = rows.isEmpty() ? 0 : rows.get(0).size();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != columns) {
        throw new IllegalArgumentException(
            "row " + i + " has length " + rows.get(i).size() + ", and row 0 " + columns);
      }
    }
    return of(field, rows.size(), columns, (i, j) -> rows.get(i).get(j));
  }

  /** Returns the matrix in which coefficients[i][j][k] multiplies x^k in row i and column j. */
  public static PolynomialMatrix of(Field field, long[][][] coefficients) {
    return of(
        field,
        Arrays.stream(coefficients)
            .map(row -> Arrays.stream(row).map(entry -> Polynomial.of(field, entry)).toList())
            .toList());
  }

  /** Returns the identity matrix. */
  public static PolynomialMatrix identity(Field field, int size) {
    Polynomial zero = Polynomial.zero(field);
    Polynomial one = Polynomial.one(field);
    return of(field, size, size, (i, j) -> i == j ? one : zero);
  }

  /** Returns the field of the coefficients. */
  public Field field() {
    return field;
  }

  Polynomial inRowOrder(int index) {
    return entries[index];
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /**
   * Returns the entry in row i and column j.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public Polynomial get(int i, int j) {
    return entries[Objects.checkIndex(i, rows) * columns + Objects.checkIndex(j, columns)];
  }

  /**
   * Returns row i.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public List<Polynomial> row(int i) {
    int start = Objects.checkIndex(i, rows) * columns;
    return List.of(Arrays.copyOfRange(entries, start, start + columns));
  }

  /** Returns the largest degree of an entry, which is −1 for a zero or empty matrix. */
  public int degree() {
    return Arrays.stream(entries).mapToInt(Polynomial::degree).max().orElse(-1);
  }

  /** Returns the transpose. Column-wise forms are the transposes of the transpose's forms. */
  public PolynomialMatrix transpose() {
    return of(field, columns, rows, (i, j) -> get(j, i));
  }

  /**
   * Returns the rows [from, to).
   *
   * @throws IndexOutOfBoundsException if the matrix does not have them
   */
  public PolynomialMatrix rowRange(int from, int to) {
    Objects.checkFromToIndex(from, to, rows);
    return of(field, to - from, columns, (i, j) -> get(from + i, j));
  }

  /**
   * Returns the columns [from, to).
   *
   * @throws IndexOutOfBoundsException if the matrix does not have them
   */
  public PolynomialMatrix columnRange(int from, int to) {
    return transpose().rowRange(from, to).transpose();
  }

  /** Returns the rows of this, then those of the other. */
  public PolynomialMatrix above(PolynomialMatrix other) {
    requireFit(columns == other.columns, "put", "above", other);
    return of(
        field, rows + other.rows, columns, (i, j) -> i < rows ? get(i, j) : other.get(i - rows, j));
  }

  /** Returns the columns of this, then those of the other. */
  public PolynomialMatrix beside(PolynomialMatrix other) {
    requireFit(rows == other.rows, "put", "beside", other);
    return transpose().above(other.transpose()).transpose();
  }

  /** Returns this + other. */
  public PolynomialMatrix add(PolynomialMatrix other) {
    requireFit(rows == other.rows && columns == other.columns, "add", "to", other);
    return of(field, rows, columns, (i, j) -> get(i, j).add(other.get(i, j)));
  }

  /** Returns this − other. */
  public PolynomialMatrix subtract(PolynomialMatrix other) {
    other.requireFit(rows == other.rows && columns == other.columns, "subtract", "from", this);
    return of(field, rows, columns, (i, j) -> get(i, j).subtract(other.get(i, j)));
  }

  /** Returns this·other, as {@link Solver#product} does on one thread. */
  public PolynomialMatrix multiply(PolynomialMatrix other) {
    return Solver.fast().product(this, other);
  }

  void requireFit(boolean fits, String verb, String preposition, PolynomialMatrix other) {
    field.requireSame(other.field);
    if (!fits) {
      throw new IllegalArgumentException(
          "cannot %s a %s matrix %s a %s matrix"
              .formatted(verb, shape(), preposition, other.shape()));
    }
  }

  void requireSquare(String purpose) {
    if (rows != columns) {
      throw new IllegalArgumentException(
          purpose + " needs a square matrix, and this one is " + shape());
    }
  }

  private String shape() {
    return rows + "x" + columns;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolynomialMatrix that
        && field.equals(that.field)
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  /** Writes this as {@code [[x^2 + 1, x], [3, x + 2]]}. */
  @Override
  public String toString() {
    return IntStream.range(0, rows).mapToObj(this::row).toList().toString();
  }
}
