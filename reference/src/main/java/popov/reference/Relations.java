package popov.reference;

import java.util.List;

/** Bases of relations between the rows of a matrix, read off one Popov form. */
final class Relations {
  private Relations() {}

  /**
   * Returns the s-Popov basis of the rows p such that pF is in the row space of M.
   *
   * <p>The rows of [M 0; F I] span the pairs (qM + pF, p), so we want those whose left part is
   * zero. Under a shift that makes the left part overwhelming, they are the rows whose pivot is on
   * the right, and the rows of the Popov form with such a pivot are a basis of them.
   */
  static <E> PolynomialMatrix<E> basis(
      PolynomialMatrix<E> f, PolynomialMatrix<E> m, Shift shift, Trace trace) {
    shift.requireSize(f.rows());
    Field<E> field = f.field();
    if (f.degree() == -1) {
      trace.log(() -> "the equations are zero, so every row is a relation");
      return PolynomialMatrix.identity(field, f.rows());
    }
    int equations = f.columns();
    PolynomialMatrix<E> pairs =
        m.beside(PolynomialMatrix.zero(field, m.rows(), f.rows()))
            .above(f.beside(PolynomialMatrix.identity(field, f.rows())));
    trace.log(() -> "reduce the equations, with the identity on their right: " + pairs);
    List<List<Polynomial<E>>> relations =
        PopovReduction.form(pairs, shift.afterOverwhelming(equations), trace).entries().stream()
            .filter(row -> row.subList(0, equations).stream().allMatch(Polynomial::isZero))
            .map(row -> row.subList(equations, row.size()))
            .toList();
    return PolynomialMatrix.ofRows(field, f.rows(), relations);
  }

  /** Returns the moduli x^order. */
  static <E> List<Polynomial<E>> powersOfX(Field<E> field, List<Integer> orders) {
    if (orders.stream().anyMatch(order -> order < 0)) {
      throw new IllegalArgumentException("an order is negative: " + orders);
    }
    return orders.stream().map(order -> Polynomial.monomial(field, field.one(), order)).toList();
  }

  static <E> void requireModuli(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    if (moduli.size() != f.columns()) {
      throw new IllegalArgumentException(
          "the number of moduli is " + moduli.size() + ", not " + f.columns());
    }
    if (moduli.stream().anyMatch(Polynomial::isZero)) {
      throw new IllegalArgumentException("a modulus is zero: " + moduli);
    }
  }
}
