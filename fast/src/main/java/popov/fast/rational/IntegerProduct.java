package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;

/**
 * The product of matrices with integer coefficients, with each column cut at an order. Term by term
 * it is linear in a long factor if the other is short, as when a small relation is tested on long
 * integers. Otherwise it is lifted from primes.
 */
final class IntegerProduct {
  /** The order that cuts nothing. */
  static final IntUnaryOperator WHOLE = j -> Integer.MAX_VALUE;

  // Costs, in products of two words, which take about a nanosecond.
  private static final int WORDS_OF_OVERHEAD = 6;
  private static final int COST_OF_A_RESIDUE = 100;
  private static final int COST_OF_A_PRIME = 20_000;

  private IntegerProduct() {}

  /** Returns A·B. */
  static RationalMatrix of(RationalMatrix a, RationalMatrix b) {
    return of(a, b, WHOLE);
  }

  /** Returns A·B with column j modulo x^order(j). */
  static RationalMatrix of(RationalMatrix a, RationalMatrix b, IntUnaryOperator order) {
    double byTerms = 0;
    double words = 0;
    for (int k = 0; k < b.rows(); k++) {
      double left = words(a.column(k));
      double right = words(b.row(k));
      byTerms += left * right;
      words += left + right;
    }
    double length = RationalMatrix.degree(a.entries()) + RationalMatrix.degree(b.entries()) + 2.0;
    double residues = (double) (a.size() + b.size()) + length * a.rows() * b.columns();
    double byPrimes =
        Primes.count(bits(a, b)) * (COST_OF_A_PRIME + COST_OF_A_RESIDUE * residues + 2 * words);
    return byTerms <= byPrimes
        ? termByTerm(a, b, order)
        : RationalSolver.SILENT.solve(task(a, b, order)).get(0);
  }

  /** Returns the product as a task for {@link Lifting}. */
  static Task task(RationalMatrix a, RationalMatrix b, IntUnaryOperator order) {
    long bits = bits(a, b);
    int[] orders = Indices.map(b.columns(), order);
    return new BoundedTask(
        List.of(a, b),
        enough -> bits,
        (solver, factors) -> {
          PolyMatrix product = factors.get(0).multiply(factors.get(1), 0, Indices.max(orders));
          return PolyMatrix.of(
              product.field(),
              a.rows(),
              b.columns(),
              (i, j) -> product.get(i, j).truncate(orders[j]));
        });
  }

  static RationalMatrix termByTerm(RationalMatrix a, RationalMatrix b, IntUnaryOperator order) {
    int[][] nonzero = new int[a.rows()][];
    Arrays.setAll(nonzero, i -> Indices.where(a.columns(), k -> a.get(i, k).degree() >= 0));
    return RationalMatrix.of(
        a.rows(),
        b.columns(),
        (i, j) -> {
          int length = 0;
          for (int k : nonzero[i]) {
            length = Math.max(length, a.get(i, k).degree() + b.get(k, j).degree() + 1);
          }
          BigInteger[] sum = new BigInteger[Math.min(length, order.applyAsInt(j))];
          Arrays.fill(sum, BigInteger.ZERO);
          for (int k : nonzero[i]) {
            for (int t = 0; b.get(k, j).degree() >= 0 && t <= a.get(i, k).degree(); t++) {
              b.get(k, j).addMultipleTo(sum, t, a.get(i, k).numerator(t));
            }
          }
          return RationalPoly.of(sum, BigInteger.ONE);
        });
  }

  private static long bits(RationalMatrix a, RationalMatrix b) {
    return CoefficientBound.of(a).times(CoefficientBound.of(b), b.rows()).bits();
  }

  private static double words(List<RationalPoly> line) {
    double words = 0;
    for (RationalPoly entry : line) {
      words += (double) entry.words() + WORDS_OF_OVERHEAD * (entry.degree() + 1.0);
    }
    return words;
  }
}
