package popov.fast.rational;

import java.util.Arrays;
import popov.fast.run.WorkerThreads;

/**
 * Hadamard's bound after the rows are made nearly orthogonal. It is far smaller than the plain one
 * where rows are nearly dependent, as in a matrix similar to a Jordan form, or of low rank.
 *
 * <p>Every minor of A, of any size, is a maximal minor of [A | I], and those are unchanged by a
 * constant unit triangular factor L on the left. So the product of the row lengths of L·[A | I]
 * bounds them all, whatever L is. Floating point chooses L, which needs no proof. The product with
 * L is then bounded with its rounding errors.
 */
final class OrthogonalBound {
  /** The floating-point operations that take as long as one coefficient of input does a prime. */
  private static final double OPERATIONS_PER_COEFFICIENT = 256;

  /** What is added to the Gram matrix, relative to its diagonal, to keep it definite. */
  private static final double DAMPING = 0x1p-44;

  /** A bound for the relative error of a term, and of each operation on it. */
  private static final double ROUNDING = 0x1p-49;

  /** Where the terms of each column of A start in a row of {@link #terms}, and where they end. */
  private final int[] starts;

  private final LineNorm[] norms;

  /** The terms of each row at the radius, divided by 2 to the row's scale. */
  private final double[][] terms;

  private OrthogonalBound(RationalMatrix a, Radius radius) {
    this.starts = starts(a);
    this.norms = new LineNorm[a.rows()];
    this.terms = new double[a.rows()][starts[a.columns()]];
    for (int i = 0; i < a.rows(); i++) {
      norms[i] = LineNorm.of(a.row(i), radius);
      for (int j = 0; j < a.columns(); j++) {
        for (int k = 0; k <= a.get(i, j).degree(); k++) {
          terms[i][starts[j] + k] = radius.term(a.get(i, j).numerator(k), k, norms[i].scale());
        }
      }
    }
  }

  /** Tells whether the bound costs less than the primes that this many bits would take. */
  static boolean isWorthwhile(RationalMatrix a, long bits) {
    double operations = (double) a.rows() * a.rows() * (starts(a)[a.columns()] + (double) a.rows());
    return a.rows() > 1
        && operations <= OPERATIONS_PER_COEFFICIENT * (double) a.bulk() * Primes.count(bits);
  }

  /** Returns a b such that no minor of an integer matrix exceeds 2^b within the radius. */
  static long bits(RationalMatrix a, Radius radius) {
    OrthogonalBound bound = new OrthogonalBound(a, radius);
    double[][] factor = eliminate(bound.gramMatrix());
    double bits = 0;
    for (int i = 0; i < factor.length; i++) {
      bits += new LineNorm(bound.norms[i].scale(), bound.length(factor[i])).bits();
    }
    return Double.isFinite(bits) ? LineNorm.roundUp(bits, factor.length) : Long.MAX_VALUE;
  }

  private static int[] starts(RationalMatrix a) {
    int[] starts = new int[a.columns() + 1];
    for (int j = 0; j < a.columns(); j++) {
      starts[j + 1] = Math.addExact(starts[j], RationalMatrix.degree(a.column(j)) + 1);
    }
    return starts;
  }

  /** Returns the entry of I in row i, at that row's scale. */
  private double unit(int i) {
    return Math.scalb(1.0, (int) Math.max(-norms[i].scale(), 2L * Double.MIN_EXPONENT));
  }

  /** Returns the upper triangle of the inner products of the rows of [terms | I]. */
  private double[][] gramMatrix() {
    int size = terms.length;
    double[][] gram = new double[size][size];
    double[] column = new double[size];
    for (int at = 0; at < starts[starts.length - 1]; at++) {
      WorkerThreads.checkInterrupted();
      for (int i = 0; i < size; i++) {
        column[i] = terms[i][at];
      }
      for (int i = 0; i < size; i++) {
        addMultiple(gram[i], column, column[i], i, size);
      }
    }
    for (int i = 0; i < size; i++) {
      gram[i][i] += gram[i][i] * DAMPING + unit(i) * unit(i);
    }
    return gram;
  }

  /** Returns the rows, up to the diagonal, of the unit triangular L that makes L·G·Lᵀ diagonal. */
  private static double[][] eliminate(double[][] gram) {
    int size = gram.length;
    double[][] factor = new double[size][];
    Arrays.setAll(factor, i -> new double[i + 1]);
    for (int k = 0; k < size; k++) {
      WorkerThreads.checkInterrupted();
      factor[k][k] = 1;
      for (int i = k + 1; i < size; i++) {
        double multiple = -gram[k][i] / gram[k][k];
        addMultiple(gram[i], gram[k], multiple, i, size);
        addMultiple(factor[i], factor[k], multiple, 0, k + 1);
      }
    }
    return factor;
  }

  /** Bounds the length of a combination of the first rows of [A | I], with its rounding errors. */
  private double length(double[] combination) {
    WorkerThreads.checkInterrupted();
    double[] row = new double[starts[starts.length - 1]];
    double squares = 0;
    double withoutCancellation = 0;
    for (int k = 0; k < combination.length; k++) {
      addMultiple(row, terms[k], combination[k], 0, row.length);
      double unit = combination[k] * unit(k);
      squares += unit * unit;
      withoutCancellation += Math.abs(combination[k]) * norms[k].length();
    }
    for (int j = 0; j + 1 < starts.length; j++) {
      double sum = 0;
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        sum += Math.abs(row[at]);
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares) + (combination.length + 1) * ROUNDING * withoutCancellation;
  }

  private static void addMultiple(double[] target, double[] source, double c, int from, int to) {
    if (c != 0) {
      for (int at = from; at < to; at++) {
        target[at] += c * source[at];
      }
    }
  }
}
