package popov.oracle.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The dimension of the image of p ↦ pF in the direct sum of the K[x]/(modulus), by elimination. */
final class ImageDimension {
  private ImageDimension() {}

  static <E> long of(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    Polynomial<E> top = Collections.max(moduli, Comparator.comparingInt(Polynomial::degree));
    if (f.rows() < f.columns() && moduli.stream().allMatch(g -> Division.divides(g, top))) {
      // With one modulus for all, the image depends only on the Smith form, so F can be transposed.
      List<List<Polynomial<E>>> scaled = new ArrayList<>();
      for (int j = 0; j < moduli.size(); j++) {
        int column = j;
        PolynomialMatrix<E> row =
            PolynomialMatrix.of(f.field(), 1, f.rows(), (unused, i) -> f.get(i, column));
        Polynomial<E> cofactor = Division.quotient(top, moduli.get(j));
        scaled.add(
            Multiplication.of(Multiplication.column(f.field(), List.of(cofactor)), row).row(0));
      }
      return (long) f.rows() * top.degree()
          - defect(
              PolynomialMatrix.ofRows(f.field(), f.rows(), scaled),
              Collections.nCopies(f.rows(), top));
    }
    return ModuleCheck.totalDegree(moduli) - defect(f, moduli);
  }

  /**
   * Returns the dimension of what the image misses, which is deg det [diag(moduli); F]. For powers
   * of x, a low precision t mostly tells: if less than t is missed modulo x^t, then x^(t−1) kills
   * all that is missed there, and by Nakayama's lemma all that is missed.
   */
  private static <E> long defect(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    Field<E> field = f.field();
    int n = moduli.size();
    int bound = moduli.stream().allMatch(Division::isMonomial) ? highest(moduli) : 0;
    for (long next = 1; 2 * next <= bound; ) {
      int t = (int) next;
      Polynomial<E> power = Polynomial.monomial(field, field.one(), t);
      long defect =
          defectByElimination(
              PolynomialMatrix.of(field, f.rows(), n, (i, j) -> Division.truncated(f.get(i, j), t)),
              moduli.stream().map(modulus -> modulus.degree() < t ? modulus : power).toList());
      if (defect < t) {
        return defect;
      }
      next = 2 * defect;
    }
    return defectByElimination(f, moduli);
  }

  private static <E> long defectByElimination(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    int n = moduli.size();
    return new RowSpace<>(PolynomialMatrix.diagonal(f.field(), n, n, moduli).above(f)).degree();
  }

  static <E> int highest(List<Polynomial<E>> moduli) {
    return moduli.stream().mapToInt(Polynomial::degree).max().orElse(0);
  }
}
