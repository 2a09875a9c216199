package popov.fast.paper;

import java.util.ArrayList;
import java.util.List;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * The Smith form of a square matrix T modulo μ: R·T·C is diagonal, for R and C invertible modulo μ.
 * Its entry j is μ/d_j times a unit modulo d_j, and each d_j divides the one before.
 */
final class ModularDiagonal {
  private final Divisor byMu;
  private final List<Poly> orders = new ArrayList<>();
  private PolyMatrix finishedRows;
  private PolyMatrix finishedColumns;

  // What is not yet diagonal is μ/modulus times the block. Its rows and columns are these
  // combinations of T's, one to a row.
  private Poly modulus;
  private PolyMatrix block;
  private PolyMatrix rows;
  private PolyMatrix columns;

  ModularDiagonal(PolyMatrix t, Poly mu) {
    this.byMu = new Divisor(mu);
    this.modulus = mu;
    this.block = byMu.remainders(t);
    this.rows = PolyMatrix.identity(t.field(), t.rows());
    this.columns = rows;
    this.finishedRows = rows.rowRange(0, 0);
    this.finishedColumns = finishedRows;
    while (!block.isZero()) {
      eliminate(makeCornerInvertible());
    }
  }

  /** Returns the d_j that are not 1. */
  List<Poly> orders() {
    return orders;
  }

  /** Returns the rows of R for those. */
  PolyMatrix left() {
    return finishedRows;
  }

  /** Returns the columns of C for those. */
  PolyMatrix right() {
    return finishedColumns.transpose();
  }

  /**
   * Lowers gcd(corner, modulus) until it divides the block, divides it out, and inverts the corner.
   */
  private Poly makeCornerInvertible() {
    while (true) {
      Gcd.Bezout corner = Gcd.extended(block.get(0, 0), modulus);
      Divisor byGcd = new Divisor(corner.gcd());
      PolyMatrix rest = byGcd.remainders(block);
      if (rest.isZero()) {
        block = byGcd.quotients(block);
        modulus = byGcd.quotient(modulus);
        return corner.u();
      }
      int i = firstNonzeroRow(rest.columnRange(0, 1));
      if (i > 0) {
        mergeIntoCorner(i);
      } else {
        if (rest.rowRange(0, 1).isZero()) {
          addToFirstRow(firstNonzeroRow(rest), byGcd, corner.u());
        }
        transpose();
        mergeIntoCorner(firstNonzeroRow(byGcd.remainders(block.columnRange(0, 1))));
        transpose();
      }
    }
  }

  /** Replaces the corner by its gcd with the entry below it in row i. */
  private void mergeIntoCorner(int i) {
    Gcd.Bezout bezout = Gcd.extended(block.get(0, 0), block.get(i, 0));
    Divisor byGcd = new Divisor(bezout.gcd());
    combineRows(
        i,
        bezout.u(),
        bezout.v(),
        byGcd.quotient(block.get(i, 0)).negate(),
        byGcd.quotient(block.get(0, 0)));
  }

  /** Clears the first entry of row i, then adds that row to the first, which keeps the corner. */
  private void addToFirstRow(int i, Divisor byGcd, Poly cofactor) {
    Poly one = Poly.one(block.field());
    Poly multiple = byGcd.quotient(block.get(i, 0)).multiply(cofactor);
    combineRows(i, one.subtract(multiple), one, multiple.negate(), one);
  }

  /** Multiplies rows 0 and i by the unimodular matrix [[a, b], [c, d]]. */
  private void combineRows(int i, Poly a, Poly b, Poly c, Poly d) {
    List<Poly> entries = List.of(a, b, c, d);
    PolyMatrix step = PolyMatrix.of(block.field(), 2, 2, (k, l) -> entries.get(2 * k + l));
    block = combined(block, i, step, new Divisor(modulus));
    rows = combined(rows, i, step, byMu);
  }

  private static PolyMatrix combined(PolyMatrix matrix, int i, PolyMatrix step, Divisor divisor) {
    PolyMatrix pair = divisor.remainders(step.multiply(matrix.selectRows(new int[] {0, i})));
    return PolyMatrix.of(
        matrix.field(),
        matrix.rows(),
        matrix.columns(),
        (k, l) -> k == 0 || k == i ? pair.get(k == 0 ? 0 : 1, l) : matrix.get(k, l));
  }

  private void eliminate(Poly inverse) {
    int size = block.rows();
    Divisor divisor = new Divisor(modulus);
    PolyMatrix below = multipliers(block, inverse, divisor);
    PolyMatrix beside = multipliers(block.transpose(), inverse, divisor);
    orders.add(modulus);
    finishedRows = finishedRows.above(rows.rowRange(0, 1));
    finishedColumns = finishedColumns.above(columns.rowRange(0, 1));
    rows = withoutFirstRow(rows, below, byMu);
    columns = withoutFirstRow(columns, beside, byMu);
    block = withoutFirstRow(block.columnRange(1, size), below, divisor);
  }

  private static PolyMatrix multipliers(PolyMatrix matrix, Poly inverse, Divisor divisor) {
    PolyMatrix column = matrix.rowRange(1, matrix.rows()).columnRange(0, 1);
    return divisor.remainders(column.multiply(PolyMatrix.of(inverse)));
  }

  private static PolyMatrix withoutFirstRow(
      PolyMatrix matrix, PolyMatrix multipliers, Divisor divisor) {
    PolyMatrix multiples = divisor.remainders(multipliers.multiply(matrix.rowRange(0, 1)));
    return matrix.rowRange(1, matrix.rows()).subtract(multiples);
  }

  private void transpose() {
    PolyMatrix formerRows = rows;
    rows = columns;
    columns = formerRows;
    block = block.transpose();
  }

  /** Returns −1 for a zero matrix. */
  private static int firstNonzeroRow(PolyMatrix matrix) {
    int[] lengths = matrix.rowLengths();
    int[] nonzero = Indices.where(lengths.length, i -> lengths[i] > 0);
    return nonzero.length == 0 ? -1 : nonzero[0];
  }
}
