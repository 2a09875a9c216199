package popov.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of polynomials. Either dimension may be 0, and indices count from 0.
 *
 * @param <E> the type of the coefficients
 */
public final class PolynomialMatrix<E> {
  private final Field<E> field;
  private final int columns;
  private final List<List<Polynomial<E>>> entries;

  private PolynomialMatrix(Field<E> field, int columns, List<List<Polynomial<E>>> entries) {
    this.field = field;
    this.columns = columns;
    this.entries = entries;
  }

  /**
   * Returns the matrix with these rows.
   *
   * @throws IllegalArgumentException if a row has another length, or an entry another field
   */
  public static <E> PolynomialMatrix<E> ofRows(
      Field<E> field, int columns, List<List<Polynomial<E>>> rows) {
    List<List<Polynomial<E>>> copies = new ArrayList<>(rows.size());
    for (List<Polynomial<E>> row : rows) {
      if (row.size() != columns) {
        throw new IllegalArgumentException("a row has " + row.size() + " entries, not " + columns);
      }
      for (Polynomial<E> entry : row) {
        if (!entry.field().equals(field)) {
          throw new IllegalArgumentException("an entry is not over " + field);
        }
      }
      copies.add(List.copyOf(row));
    }
    return new PolynomialMatrix<>(field, columns, List.copyOf(copies));
  }

  /** Returns the matrix whose entry (i, j) is {@code entry.apply(i, j)}, called row by row. */
  public static <E> PolynomialMatrix<E> of(
      Field<E> field, int rows, int columns, BiFunction<Integer, Integer, Polynomial<E>> entry) {
    List<List<Polynomial<E>>> entries = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      List<Polynomial<E>> row = new ArrayList<>();
      for (int j = 0; j < columns; j++) {
        row.add(entry.apply(i, j));
      }
      entries.add(List.copyOf(row));
    }
    return ofRows(field, columns, entries);
  }

  /** Returns the zero matrix. */
  public static <E> PolynomialMatrix<E> zero(Field<E> field, int rows, int columns) {
    return diagonal(field, rows, columns, List.of());
  }

  /** Returns the identity matrix. */
  public static <E> PolynomialMatrix<E> identity(Field<E> field, int size) {
    return diagonal(field, size, size, Collections.nCopies(size, Polynomial.one(field)));
  }

  /** Returns the matrix whose diagonal starts with these entries, and that is zero elsewhere. */
  public static <E> PolynomialMatrix<E> diagonal(
      Field<E> field, int rows, int columns, List<Polynomial<E>> entries) {
    if (entries.size() > Math.min(rows, columns)) {
      throw new IllegalArgumentException(
          entries.size()
              + " entries do not fit the diagonal of a "
              + rows
              + "x"
              + columns
              + " matrix");
    }
    Polynomial<E> zero = Polynomial.zero(field);
    return of(
        field, rows, columns, (i, j) -> i.equals(j) && i < entries.size() ? entries.get(i) : zero);
  }

  /** Returns the field of the coefficients. */
  public Field<E> field() {
    return field;
  }

  /** Returns the number of rows. */
  public int rows() {
    return entries.size();
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the entry in row i and column j. */
  public Polynomial<E> get(int i, int j) {
    return entries.get(i).get(j);
  }

  /** Returns row i. */
  public List<Polynomial<E>> row(int i) {
    return entries.get(i);
  }

  /** Returns all the rows. */
  public List<List<Polynomial<E>>> entries() {
    return entries;
  }

  /** Returns the largest degree of an entry, which is −1 for a zero or empty matrix. */
  public int degree() {
    return entries.stream().flatMap(List::stream).mapToInt(Polynomial::degree).max().orElse(-1);
  }

  /** Returns the transpose. */
  public PolynomialMatrix<E> transpose() {
    return of(field, columns, rows(), (i, j) -> get(j, i));
  }

  /**
   * Returns the rows of this, then those of the other.
   *
   * @throws IllegalArgumentException if the numbers of columns differ
   */
  public PolynomialMatrix<E> above(PolynomialMatrix<E> other) {
    if (columns != other.columns) {
      throw new IllegalArgumentException(
          "cannot join a side of length " + columns + " to one of length " + other.columns);
    }
    return ofRows(field, columns, Stream.concat(entries.stream(), other.entries.stream()).toList());
  }

  /**
   * Returns the columns of this, then those of the other.
   *
   * @throws IllegalArgumentException if the numbers of rows differ
   */
  public PolynomialMatrix<E> beside(PolynomialMatrix<E> other) {
    return transpose().above(other.transpose()).transpose();
  }

  /** Returns the nonzero rows, in their order. */
  public PolynomialMatrix<E> withoutZeroRows() {
    return ofRows(
        field,
        columns,
        entries.stream().filter(row -> !row.stream().allMatch(Polynomial::isZero)).toList());
  }

  /**
   * Returns this·other.
   *
   * @throws IllegalArgumentException if the dimensions do not fit
   */
  public PolynomialMatrix<E> multiply(PolynomialMatrix<E> other) {
    if (columns != other.rows()) {
      throw new IllegalArgumentException(
          "cannot multiply " + columns + " columns by " + other.rows() + " rows");
    }
    return of(
        field,
        rows(),
        other.columns,
        (i, j) ->
            IntStream.range(0, columns)
                .mapToObj(k -> get(i, k).multiply(other.get(k, j)))
                .reduce(Polynomial.zero(field), Polynomial::add));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolynomialMatrix<?> that
        && field.equals(that.field)
        && columns == that.columns
        && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  /** Writes this as {@code [[x^2 + 1, x], [3, x + 2]]}. */
  @Override
  public String toString() {
    return entries.toString();
  }
}
