package popov.fast.matrix;

import java.util.Arrays;
import java.util.Optional;
import popov.fast.run.WorkerThreads;

/**
 * A product without the zero lines and the unit columns of its factors. Bases have many of these,
 * and they need no multiplication.
 */
final class TrivialLines {
  /** The fewest coefficients whose addition takes longer than handing them to another thread. */
  private static final long SHARED_COEFFICIENTS = 1 << 13;

  private TrivialLines() {}

  /** Returns the slice of the product, or nothing if the factors have no such line. */
  static Optional<PolyMatrix> multiply(Factors factors) {
    PolyMatrix a = factors.a();
    int[] aColumns = a.columnLengths();
    int[] bRows = factors.b().rowLengths();
    int[] terms = Indices.where(a.columns(), k -> aColumns[k] > 0 && bRows[k] > 0);
    if (terms.length < a.columns()) {
      return Optional.of(Product.compute(factors.terms(terms)));
    }
    int[] unitRows = unitRows(a, aColumns);
    int[] otherTerms = Indices.where(a.columns(), k -> unitRows[k] < 0);
    if (otherTerms.length < a.columns()) {
      return Optional.of(addRowsOfB(Product.compute(factors.terms(otherTerms)), factors, unitRows));
    }
    return withoutOuterLines(factors);
  }

  /** Leaves out the zero rows of A, and the zero columns and unit columns of B. */
  private static Optional<PolyMatrix> withoutOuterLines(Factors factors) {
    PolyMatrix a = factors.a();
    PolyMatrix b = factors.b();
    int[] bColumns = b.columnLengths();
    int[] sources = unitRows(b, bColumns);
    int[] columns = Indices.where(b.columns(), j -> bColumns[j] > 0 && sources[j] < 0);
    int[] aRows = a.rowLengths();
    int[] rows = Indices.where(a.rows(), i -> aRows[i] > 0);
    if (columns.length == b.columns() && rows.length == a.rows()) {
      return Optional.empty();
    }
    PolyMatrix core = Product.compute(factors.with(a.selectRows(rows), b.selectColumns(columns)));
    int[] rowAt = Indices.positions(a.rows(), rows);
    int[] columnAt = Indices.positions(b.columns(), columns);
    Poly zero = Poly.zero(a.field());
    return Optional.of(
        PolyMatrix.of(
            a.field(),
            a.rows(),
            b.columns(),
            (i, j) -> {
              if (sources[j] >= 0) {
                return a.get(i, sources[j]).slice(factors.from(), factors.to());
              }
              return rowAt[i] < 0 || columnAt[j] < 0 ? zero : core.get(rowAt[i], columnAt[j]);
            }));
  }

  /** Returns the row of the 1 for each column that belongs to an identity matrix, or else −1. */
  private static int[] unitRows(PolyMatrix matrix, int[] columnLengths) {
    return Indices.map(
        matrix.columns(),
        j -> {
          if (columnLengths[j] != 1) {
            return -1;
          }
          int[] nonzero = Indices.where(matrix.rows(), i -> !matrix.get(i, j).isZero());
          return nonzero.length == 1 && matrix.get(nonzero[0], j).isOne() ? nonzero[0] : -1;
        });
  }

  /** Adds the terms of the unit columns of A, each of which is a row of B. */
  private static PolyMatrix addRowsOfB(PolyMatrix partial, Factors factors, int[] unitRows) {
    int n = partial.columns();
    Poly[] sum = new Poly[partial.rows() * n];
    Arrays.setAll(sum, partial::inRowOrder);
    WorkerThreads.forEach(
        n,
        partial.size() >= SHARED_COEFFICIENTS,
        j -> {
          for (int k = 0; k < unitRows.length; k++) {
            if (unitRows[k] >= 0) {
              int at = unitRows[k] * n + j;
              sum[at] = sum[at].add(factors.b().get(k, j).slice(factors.from(), factors.to()));
            }
          }
        });
    return new PolyMatrix(partial.field(), partial.rows(), n, sum);
  }
}
