package popov.fast.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import popov.fast.field.FiniteField;
import popov.fast.run.WorkerThreads;

/** An immutable matrix over a prime field, with its linear algebra. */
public final class ConstantMatrix {
  private final FiniteField field;
  private final int columns;
  private final long[][] rows;

  private ConstantMatrix(FiniteField field, int columns, long[][] rows) {
    this.field = field;
    this.columns = columns;
    this.rows = rows;
  }

  /** Takes over rows of this many elements each. */
  public static ConstantMatrix wrap(FiniteField field, int columns, long[][] rows) {
    return new ConstantMatrix(field, columns, rows);
  }

  /** Returns the matrix of the coefficient of degree {@code degree(i, j)} in each entry. */
  public static ConstantMatrix coefficients(PolyMatrix matrix, IntBinaryOperator degree) {
    FiniteField field = matrix.field();
    long[][] rows = new long[matrix.rows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = field.zeros(matrix.columns());
      for (int j = 0; j < matrix.columns(); j++) {
        int k = degree.applyAsInt(i, j);
        if (k >= 0 && k < matrix.get(i, j).length()) {
          field.copy(matrix.get(i, j).words(), k, rows[i], j, 1);
        }
      }
    }
    return new ConstantMatrix(field, matrix.columns(), rows);
  }

  /** Returns the value at x = 0. */
  public static ConstantMatrix atZero(PolyMatrix matrix) {
    return coefficients(matrix, (i, j) -> 0);
  }

  /** Returns row i, which must not be written to. */
  public long[] row(int i) {
    return rows[i];
  }

  /** Returns this as a matrix of constant polynomials. */
  public PolyMatrix asPolynomials() {
    return PolyMatrix.of(
        field, rows.length, columns, (i, j) -> Poly.wrap(field, field.scalar(rows[i], j)));
  }

  /** Returns this·other, by the blocked product of residues where that pays. */
  public ConstantMatrix multiply(ConstantMatrix other) {
    return atZero(asPolynomials().multiply(other.asPolynomials()));
  }

  /** Returns the first independent rows, and for each the first column where it is new. */
  public RankProfile rankProfile() {
    Elimination elimination = new Elimination(columns);
    return new RankProfile(elimination.profile(), elimination.pivots());
  }

  /** Returns the rank. */
  public int rank() {
    return new Elimination(columns).rank;
  }

  /** Returns the determinant of a square matrix, as a scalar. */
  public long[] determinant() {
    Elimination elimination = new Elimination(columns);
    if (elimination.rank < rows.length) {
      return field.zeros(1);
    }
    Poly product = Poly.wrap(field, elimination.pivotProduct);
    return (isOdd(elimination.pivots()) ? product.negate() : product).coefficient(0);
  }

  /** Returns the inverse of a square matrix, if it has one. */
  public Optional<ConstantMatrix> inverse() {
    Elimination elimination = new Elimination(2 * columns);
    if (elimination.rank < rows.length) {
      return Optional.empty();
    }
    long[][] reduced = elimination.reduced;
    long[][] inverse = new long[columns][];
    for (int i = columns - 1; i >= 0; i--) {
      int pivot = elimination.pivotColumns[i];
      for (int above = 0; above < i; above++) {
        field.subtractMultiple(
            reduced[above], columns, reduced[i], columns, columns, reduced[above], pivot);
      }
      inverse[pivot] = field.zeros(columns);
      field.copy(reduced[i], columns, inverse[pivot], 0, columns);
    }
    return Optional.of(new ConstantMatrix(field, columns, inverse));
  }

  /** Tells whether a permutation is odd. */
  public static boolean isOdd(int[] permutation) {
    boolean odd = false;
    for (int i = 0; i < permutation.length; i++) {
      for (int j = 0; j < i; j++) {
        odd ^= permutation[j] > permutation[i];
      }
    }
    return odd;
  }

  /** The row rank profile, with columns that make those rows an invertible matrix. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record RankProfile(int[] rows, int[] columns) {}

  /** Reduces each row by those before it. Rows wider than the matrix also record how. */
  private final class Elimination {
    final long[][] reduced = new long[Math.min(rows.length, columns)][];
    final int[] pivotColumns = new int[reduced.length];
    final int[] sourceRows = new int[reduced.length];
    final long[] pivotProduct = field.one();
    int rank;

    Elimination(int width) {
      for (int i = 0; i < rows.length && rank < columns; i++) {
        WorkerThreads.checkInterrupted();
        long[] row = Arrays.copyOf(rows[i], width * field.words());
        if (width > columns) {
          field.copy(field.one(), 0, row, columns + i, 1);
        }
        for (int k = 0; k < rank; k++) {
          int pivot = pivotColumns[k];
          int end = Math.min(width, columns + sourceRows[k] + 1);
          field.subtractMultiple(row, pivot, reduced[k], pivot, end - pivot, row, pivot);
        }
        keepIfNonzero(i, row, width);
      }
    }

    private void keepIfNonzero(int source, long[] row, int width) {
      for (int pivot = 0; pivot < columns; pivot++) {
        if (!field.isZero(row, pivot)) {
          field.scale(pivotProduct, 0, 1, row, pivot);
          field.scale(row, pivot, width - pivot, field.inverse(row, pivot), 0);
          reduced[rank] = row;
          pivotColumns[rank] = pivot;
          sourceRows[rank++] = source;
          return;
        }
      }
    }

    int[] profile() {
      return Arrays.copyOf(sourceRows, rank);
    }

    int[] pivots() {
      return Arrays.copyOf(pivotColumns, rank);
    }
  }
}
