package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import popov.fast.field.FiniteField;
import popov.fast.matrix.PolyMatrix;

/** An immutable matrix of polynomials over Q. */
public final class RationalMatrix {
  private final int rows;
  private final int columns;
  private final RationalPoly[] entries;

  /** Gives the entry at a position. */
  @FunctionalInterface
  public interface Entries {
    /** Returns the entry in row i and column j. */
    RationalPoly at(int i, int j);
  }

  private RationalMatrix(int rows, int columns, Entries source) {
    this.rows = rows;
    this.columns = columns;
    this.entries = new RationalPoly[Math.multiplyExact(rows, columns)];
    Arrays.setAll(entries, at -> source.at(at / columns, at % columns));
  }

  /** Returns the matrix with these entries. */
  public static RationalMatrix of(int rows, int columns, Entries source) {
    return new RationalMatrix(rows, columns, source);
  }

  /** Returns the matrix of one column. */
  static RationalMatrix column(List<RationalPoly> entries) {
    return of(entries.size(), 1, (i, j) -> entries.get(i));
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
  public RationalPoly get(int i, int j) {
    return entries[i * columns + j];
  }

  List<RationalPoly> row(int i) {
    return entries().subList(i * columns, (i + 1) * columns);
  }

  List<RationalPoly> column(int j) {
    return IntStream.range(0, rows).mapToObj(i -> get(i, j)).toList();
  }

  /** Returns the number of coefficients up to the leading ones. */
  long size() {
    return entries().stream().mapToLong(entry -> entry.degree() + 1).sum();
  }

  /** Returns the number of entries and coefficients, which every prime takes time for. */
  long bulk() {
    return entries.length + size();
  }

  boolean isZero() {
    return size() == 0;
  }

  /** Returns this·other, by a product of matrices with integer coefficients. */
  RationalMatrix multiply(RationalMatrix other, BinaryOperator<RationalMatrix> integerProduct) {
    RationalMatrix product = integerProduct.apply(withIntegerRows(), other.withIntegerColumns());
    List<BigInteger> rowScales = rowDenominators();
    List<BigInteger> columnScales = other.transpose().rowDenominators();
    return of(
        rows,
        other.columns,
        (i, j) -> product.get(i, j).over(rowScales.get(i).multiply(columnScales.get(j))));
  }

  List<RationalPoly> entries() {
    return Arrays.asList(entries);
  }

  RationalMatrix transpose() {
    return of(columns, rows, (i, j) -> get(j, i));
  }

  /** Returns the least common denominator of each row. */
  List<BigInteger> rowDenominators() {
    return IntStream.range(0, rows).mapToObj(i -> denominator(row(i))).toList();
  }

  /** Multiplies each row by its least common denominator. */
  RationalMatrix withIntegerRows() {
    List<BigInteger> denominators = rowDenominators();
    return of(rows, columns, (i, j) -> get(i, j).cleared(denominators.get(i)));
  }

  /** Multiplies each column by its least common denominator. */
  RationalMatrix withIntegerColumns() {
    return transpose().withIntegerRows().transpose();
  }

  /** Returns a matrix with integer coefficients modulo a prime. */
  PolyMatrix in(FiniteField field) {
    return PolyMatrix.of(field, rows, columns, (i, j) -> get(i, j).numeratorsIn(field));
  }

  /** Returns the largest degree, or −1. */
  static int degree(List<RationalPoly> polynomials) {
    int degree = -1;
    for (RationalPoly polynomial : polynomials) {
      degree = Math.max(degree, polynomial.degree());
    }
    return degree;
  }

  static BigInteger denominator(List<RationalPoly> polynomials) {
    BigInteger common = BigInteger.ONE;
    for (RationalPoly polynomial : polynomials) {
      if (polynomial.degree() >= 0) {
        common = IntegerGcd.lcm(common, polynomial.denominator());
      }
    }
    return common;
  }
}
