package popov.fast.matrix;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField;
import popov.fast.run.WorkerThreads;

/** An immutable matrix of polynomials. Entries are shared, so rearranging them is cheap. */
public final class PolyMatrix {
  private final FiniteField field;
  private final int rows;
  private final int columns;
  private final Poly[] entries;

  /** Gives the entry at a position. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry in row i and column j. */
    Poly at(int i, int j);
  }

  PolyMatrix(FiniteField field, int rows, int columns, Poly[] entries) {
    this.field = field;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** Returns the matrix with these entries, asked for row by row. */
  public static PolyMatrix of(FiniteField field, int rows, int columns, Entries source) {
    Poly[] entries = new Poly[Math.multiplyExact(rows, columns)];
    for (int i = 0; i < rows; i++) {
      WorkerThreads.checkInterrupted();
      for (int j = 0; j < columns; j++) {
        entries[i * columns + j] = source.at(i, j);
      }
    }
    return new PolyMatrix(field, rows, columns, entries);
  }

  /** Takes over an array of entries, row by row. Nobody may write to it afterwards. */
  public static PolyMatrix wrap(FiniteField field, int rows, int columns, Poly[] entries) {
    return new PolyMatrix(field, rows, columns, entries);
  }

  /** Returns a 1×1 matrix. */
  public static PolyMatrix of(Poly entry) {
    return new PolyMatrix(entry.field(), 1, 1, new Poly[] {entry});
  }

  /** Returns the zero matrix. */
  public static PolyMatrix zero(FiniteField field, int rows, int columns) {
    Poly zero = Poly.zero(field);
    return of(field, rows, columns, (i, j) -> zero);
  }

  /** Returns the identity matrix. */
  public static PolyMatrix identity(FiniteField field, int size) {
    Poly zero = Poly.zero(field);
    Poly one = Poly.one(field);
    return of(field, size, size, (i, j) -> i == j ? one : zero);
  }

  /** Returns a matrix of uniformly random entries of degree at most {@code degree}. */
  public static PolyMatrix random(
      FiniteField field, int rows, int columns, int degree, RandomGenerator random) {
    return of(field, rows, columns, (i, j) -> Poly.wrap(field, field.random(degree + 1, random)));
  }

  /** Returns the field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the entry in row i and column j. */
  public Poly get(int i, int j) {
    return entries[i * columns + j];
  }

  /** Returns the entries of row i in a fresh array. */
  public Poly[] row(int i) {
    return Arrays.copyOfRange(entries, i * columns, (i + 1) * columns);
  }

  /** Returns an entry, counting row by row. */
  public Poly inRowOrder(int index) {
    return entries[index];
  }

  /** Returns the largest degree of an entry, or −1. */
  public int degree() {
    return Indices.max(rowLengths()) - 1;
  }

  /** Tells whether every entry is 0. */
  public boolean isZero() {
    return degree() < 0;
  }

  /** Returns the number of coefficients up to the leading ones. */
  public long size() {
    long size = 0;
    for (Poly entry : entries) {
      size += entry.length();
    }
    return size;
  }

  /** Returns the degree of each row plus one, which is 0 for a zero row. */
  public int[] rowLengths() {
    int[] lengths = new int[rows];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        lengths[i] = Math.max(lengths[i], get(i, j).length());
      }
    }
    return lengths;
  }

  /** Returns the degree of each column plus one, which is 0 for a zero column. */
  public int[] columnLengths() {
    int[] lengths = new int[columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        lengths[j] = Math.max(lengths[j], get(i, j).length());
      }
    }
    return lengths;
  }

  /** Returns the degree of each row, counting 0 for a zero row. */
  public int[] rowDegrees() {
    int[] lengths = rowLengths();
    return Indices.map(rows, i -> Math.max(0, lengths[i] - 1));
  }

  /** Returns the degree of each column, counting 0 for a zero column. */
  public int[] columnDegrees() {
    int[] lengths = columnLengths();
    return Indices.map(columns, j -> Math.max(0, lengths[j] - 1));
  }

  /** Returns the pivot degrees of a matrix whose pivots are on its diagonal. */
  public PivotDegrees pivotDegrees() {
    return PivotDegrees.of(Math.min(rows, columns), i -> get(i, i).degree());
  }

  /** Returns the transpose. */
  public PolyMatrix transpose() {
    return of(field, columns, rows, (i, j) -> get(j, i));
  }

  /** Returns the entries in some rows and columns, in the order given. */
  public PolyMatrix submatrix(int[] rowIndices, int[] columnIndices) {
    return of(
        field,
        rowIndices.length,
        columnIndices.length,
        (i, j) -> get(rowIndices[i], columnIndices[j]));
  }

  /** Returns some rows, in the order given. */
  public PolyMatrix selectRows(int[] indices) {
    return of(field, indices.length, columns, (i, j) -> get(indices[i], j));
  }

  /** Returns some columns, in the order given. */
  public PolyMatrix selectColumns(int[] indices) {
    return of(field, rows, indices.length, (i, j) -> get(i, indices[j]));
  }

  /** Returns some rows in the order given, each divided so that one of its entries is monic. */
  public PolyMatrix monicRows(int[] indices, int[] pivots) {
    Poly[] selected = new Poly[indices.length * columns];
    long[] units = field.zeros(indices.length);
    for (int i = 0; i < indices.length; i++) {
      Poly pivot = get(indices[i], pivots[i]);
      field.copy(pivot.elements(), pivot.degree(), units, i, 1);
    }
    field.invertEach(units, indices.length);
    for (int i = 0; i < indices.length; i++) {
      WorkerThreads.checkInterrupted();
      System.arraycopy(entries, indices[i] * columns, selected, i * columns, columns);
      Poly unit = Poly.wrap(field, field.scalar(units, i));
      for (int at = i * columns; at < (i + 1) * columns; at++) {
        if (!selected[at].isZero()) {
          selected[at] = selected[at].scale(unit);
        }
      }
    }
    return new PolyMatrix(field, indices.length, columns, selected);
  }

  /** Returns the rows that are not zero. */
  public PolyMatrix withoutZeroRows() {
    int[] lengths = rowLengths();
    int[] nonzero = Indices.where(rows, i -> lengths[i] > 0);
    return nonzero.length == rows ? this : selectRows(nonzero);
  }

  /** Returns the rows [from, to). */
  public PolyMatrix rowRange(int from, int to) {
    return selectRows(Indices.range(from, to));
  }

  /** Returns the columns [from, to). */
  public PolyMatrix columnRange(int from, int to) {
    return selectColumns(Indices.range(from, to));
  }

  /** Returns the top left block of this size. */
  public PolyMatrix principal(int size) {
    return of(field, size, size, this::get);
  }

  /** Returns this above another matrix. */
  public PolyMatrix above(PolyMatrix other) {
    return of(
        field, rows + other.rows, columns, (i, j) -> i < rows ? get(i, j) : other.get(i - rows, j));
  }

  /** Returns this to the left of another matrix. */
  public PolyMatrix beside(PolyMatrix other) {
    return of(
        field,
        rows,
        columns + other.columns,
        (i, j) -> j < columns ? get(i, j) : other.get(i, j - columns));
  }

  /** Applies a function to each entry. */
  public PolyMatrix map(UnaryOperator<Poly> f) {
    return of(field, rows, columns, (i, j) -> f.apply(get(i, j)));
  }

  /** Returns the terms of degrees [from, to), divided by x^from. */
  public PolyMatrix slice(int from, int to) {
    return map(entry -> entry.slice(from, to));
  }

  /** Returns this + other. */
  public PolyMatrix add(PolyMatrix other) {
    return of(field, rows, columns, (i, j) -> get(i, j).add(other.get(i, j)));
  }

  /** Returns this + other·x^k, for k ≥ 0. */
  PolyMatrix addShifted(PolyMatrix other, int k) {
    return of(field, rows, columns, (i, j) -> get(i, j).addShifted(other.get(i, j), k));
  }

  /** Returns this − other. */
  public PolyMatrix subtract(PolyMatrix other) {
    return of(field, rows, columns, (i, j) -> get(i, j).subtract(other.get(i, j)));
  }

  /** Returns this·other, at a cost that follows the average degrees and not the largest. */
  public PolyMatrix multiply(PolyMatrix other) {
    return multiply(other, 0, Integer.MAX_VALUE);
  }

  /** Returns the {@link #slice} [from, to) of this·other, without computing the rest. */
  public PolyMatrix multiply(PolyMatrix other, int from, int to) {
    if (columns != other.rows) {
      throw new IllegalArgumentException(
          "cannot multiply " + columns + " columns by " + other.rows + " rows");
    }
    return Product.compute(Factors.of(this, other, from, to));
  }

  /** Returns about how many nanoseconds this·other takes on a machine with AVX-512. */
  public double productCost(PolyMatrix other) {
    return Product.cost(Factors.of(this, other, 0, Integer.MAX_VALUE));
  }

  /** Returns the {@link #slice} [from, to) of c times each entry, as one product by c. */
  public PolyMatrix multiplyEach(Poly c, int from, int to) {
    PolyMatrix flat = new PolyMatrix(field, 1, entries.length, entries);
    return new PolyMatrix(field, rows, columns, of(c).multiply(flat, from, to).entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolyMatrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return IntStream.range(0, rows)
        .mapToObj(i -> Arrays.asList(entries).subList(i * columns, (i + 1) * columns))
        .toList()
        .toString();
  }
}
