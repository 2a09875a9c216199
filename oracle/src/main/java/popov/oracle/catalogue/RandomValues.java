package popov.oracle.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import popov.oracle.field.FieldSupport;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Random elements, polynomials and matrices over one field. */
record RandomValues<E>(Field<E> field, Rng rng) {
  /** Primes that multi-modular code likes to try first. */
  private static final List<Long> POPULAR_PRIMES =
      List.of(
          32003L,
          65521L,
          65537L,
          998244353L,
          2147483647L,
          (1L << 60) - 93,
          (1L << 61) - 1,
          (1L << 62) - 57,
          (1L << 62) + 135,
          Long.MAX_VALUE - 24);

  /** A unimodular matrix, and its determinant. */
  record Unimodular<E>(PolynomialMatrix<E> matrix, E determinant) {}

  E element() {
    return FieldSupport.of(field).drawTypical(rng);
  }

  E nonzero() {
    E element = element();
    return field.isZero(element) ? field.one() : element;
  }

  E extreme() {
    return FieldSupport.of(field).drawExtreme(rng);
  }

  /** Returns the product of the popular primes, but for the field's own. */
  E unlucky() {
    return POPULAR_PRIMES.stream()
        .map(field::of)
        .filter(prime -> !field.isZero(prime))
        .reduce(field.one(), field::multiply);
  }

  /** Draws a polynomial of at most this degree, which is zero if the degree is negative. */
  Polynomial<E> upTo(int degree) {
    return Polynomial.of(field, Lists.of(Math.max(0, degree + 1), k -> element()));
  }

  Polynomial<E> ofDegree(int degree) {
    return upTo(degree - 1).add(monomial(degree));
  }

  Polynomial<E> monic(int degree) {
    return upTo(degree - 1).add(power(degree));
  }

  Polynomial<E> monomial(int degree) {
    return Polynomial.monomial(field, nonzero(), degree);
  }

  Polynomial<E> power(int degree) {
    return Polynomial.monomial(field, field.one(), degree);
  }

  Polynomial<E> zero() {
    return Polynomial.zero(field);
  }

  /** Draws a monic polynomial whose roots are among −1, 0, 1 and 2. */
  Polynomial<E> split(int degree) {
    Polynomial<E> product = power(0);
    for (int k = 0; k < degree; k++) {
      product = product.multiply(Polynomial.of(field, rng.between(-2, 1), 1));
    }
    return product;
  }

  /** Draws monic polynomials, each dividing the next, the last of at most this degree. */
  List<Polynomial<E>> chain(int length, int degree) {
    List<Integer> steps = Lists.of(degree, k -> rng.between(0, Math.max(0, length - 1)));
    List<Polynomial<E>> chain = new ArrayList<>();
    Polynomial<E> factor = power(0);
    for (int i = 0; i < length; i++) {
      int index = i;
      int growth = (int) steps.stream().filter(step -> step == index).count();
      factor = factor.multiply(rng.oneIn(2) ? split(growth) : monic(growth));
      chain.add(factor);
    }
    return chain;
  }

  /** Draws a matrix with a bound on the degree of each entry. */
  PolynomialMatrix<E> matrix(int rows, int columns, IntBinaryOperator degree) {
    return PolynomialMatrix.of(field, rows, columns, (i, j) -> upTo(degree.applyAsInt(i, j)));
  }

  /** Draws a lower triangular matrix times an upper one, each of this degree, rows shuffled. */
  Unimodular<E> unimodular(int size, int degree) {
    List<Polynomial<E>> diagonal = Lists.of(size, i -> monomial(0));
    PolynomialMatrix<E> lower =
        PolynomialMatrix.of(
            field, size, size, (i, j) -> i.equals(j) ? power(0) : upTo(i > j ? degree : -1));
    PolynomialMatrix<E> upper =
        PolynomialMatrix.of(
            field, size, size, (i, j) -> i.equals(j) ? diagonal.get(i) : upTo(i < j ? degree : -1));
    List<Integer> order = rng.permutation(size);
    E determinant = field.one();
    for (int i = 0; i < size; i++) {
      determinant = field.multiply(determinant, diagonal.get(i).leadingCoefficient());
      for (int j = 0; j < i; j++) {
        determinant = order.get(j) > order.get(i) ? field.negate(determinant) : determinant;
      }
    }
    PolynomialMatrix<E> shuffled =
        PolynomialMatrix.of(field, size, size, (i, j) -> lower.get(order.get(i), j));
    return new Unimodular<>(shuffled.multiply(upper), determinant);
  }
}
