package popov.oracle.catalogue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import popov.oracle.Answer;
import popov.oracle.Operation;
import popov.oracle.catalogue.RandomValues.Unimodular;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Builds matrices backwards from their answers, straight from the definitions, so that the answers
 * owe nothing to any engine. The Hermite form is the Popov form for a steep shift.
 */
final class PlantedMatrices<E> {
  private final RandomValues<E> random;
  private final Rng rng;
  private final MatrixSize size;
  private final List<Long> shift;

  /** A matrix in Popov form, and the column of each row's pivot. */
  private record Popov<E>(PolynomialMatrix<E> matrix, List<Integer> pivots) {}

  PlantedMatrices(RandomValues<E> random, MatrixSize size, List<Long> shift) {
    this.random = random;
    this.rng = random.rng();
    this.size = size;
    this.shift = shift;
  }

  DrawnMatrix<E> alreadyNormal() {
    Popov<E> form = ragged();
    return withAnswers(form, padded(form));
  }

  DrawnMatrix<E> nearlyNormal() {
    Popov<E> form = ragged();
    List<List<Polynomial<E>>> rows = new ArrayList<>(padded(form).entries());
    List<Integer> order = rng.permutation(rows.size());
    int operation = rows.size() < 2 ? 0 : rng.between(0, 2);
    if (operation == 1) {
      Collections.swap(rows, order.get(0), order.get(1));
    } else if (operation == 2) {
      List<Polynomial<E>> target = rows.get(order.get(0));
      List<Polynomial<E>> other = rows.get(order.get(1));
      rows.set(order.get(0), Lists.of(size.columns(), j -> target.get(j).add(other.get(j))));
    } else if (!rows.isEmpty()) {
      E factor = random.nonzero();
      rows.set(order.get(0), rows.get(order.get(0)).stream().map(f -> f.scale(factor)).toList());
    }
    return withAnswers(form, PolynomialMatrix.ofRows(random.field(), size.columns(), rows));
  }

  DrawnMatrix<E> balanced() {
    return disguised(form(Lists.of(rank(), i -> size.degree()), ones()));
  }

  DrawnMatrix<E> skewed() {
    int rank = rank();
    int heavy = (rank * size.degree() + 1) * 3 / 4;
    return disguised(
        form(rng.shuffled(Lists.of(rank, i -> i == 0 ? heavy : rng.between(0, 1))), ones()));
  }

  DrawnMatrix<E> manyFactors() {
    Polynomial<E> common = random.split(1);
    List<Polynomial<E>> chain =
        random.chain(size.columns(), size.degree() / 2).stream().map(common::multiply).toList();
    return disguised(
        form(Lists.of(rank(), i -> rng.between(0, size.degree() / 2)), rng.shuffled(chain)));
  }

  DrawnMatrix<E> smith() {
    List<Polynomial<E>> factors = random.chain(rank(), size.degree());
    PolynomialMatrix<E> diagonal =
        PolynomialMatrix.of(
            random.field(),
            size.rows(),
            size.columns(),
            (i, j) -> i.equals(j) && i < factors.size() ? factors.get(i) : random.zero());
    Unimodular<E> left = random.unimodular(size.rows(), rng.between(0, 1));
    Unimodular<E> right = random.unimodular(size.columns(), rng.between(0, 1));
    Polynomial<E> determinant =
        factors.size() < size.rows()
            ? random.zero()
            : factors.stream()
                .reduce(random.power(0), Polynomial::multiply)
                .scale(random.field().multiply(left.determinant(), right.determinant()));
    return new DrawnMatrix<>(
        left.matrix().multiply(diagonal).multiply(right.matrix()),
        Map.of(
            Operation.SMITH, Answer.ofFactors(factors),
            Operation.DETERMINANT, Answer.ofDeterminant(determinant)));
  }

  /** Draws the rank. Square matrices are nonsingular, and a third of the others lose a rank. */
  private int rank() {
    boolean deficient = size.rows() != size.columns() && size.smaller() > 1 && rng.oneIn(3);
    return size.smaller() - (deficient ? 1 : 0);
  }

  private List<Polynomial<E>> ones() {
    return Lists.of(size.columns(), j -> random.power(0));
  }

  private Popov<E> ragged() {
    return form(Lists.of(rank(), i -> rng.between(0, size.degree())), ones());
  }

  /**
   * Draws Q·diag(factors), where Q is in Popov form for the shift s + deg(factors) and has these
   * pivot degrees. The product is then in s-Popov form.
   */
  private Popov<E> form(List<Integer> degrees, List<Polynomial<E>> factors) {
    List<Integer> pivots =
        rng.permutation(size.columns()).subList(0, degrees.size()).stream().sorted().toList();
    List<BigInteger> weights =
        Lists.of(
            size.columns(),
            j -> BigInteger.valueOf(shift.get(j)).add(BigInteger.valueOf(factors.get(j).degree())));
    PolynomialMatrix<E> matrix =
        PolynomialMatrix.of(
            random.field(),
            degrees.size(),
            size.columns(),
            (i, j) -> entry(i, j, pivots, degrees, weights).multiply(factors.get(j)));
    return new Popov<>(matrix, pivots);
  }

  private Polynomial<E> entry(
      int i, int j, List<Integer> pivots, List<Integer> degrees, List<BigInteger> weights) {
    int pivot = pivots.get(i);
    if (j == pivot) {
      return random.monic(degrees.get(i));
    }
    int columnBound = pivots.contains(j) ? degrees.get(pivots.indexOf(j)) - 1 : size.degree();
    BigInteger rowBound =
        weights
            .get(pivot)
            .subtract(weights.get(j))
            .add(BigInteger.valueOf(degrees.get(i) - (j > pivot ? 1L : 0L)));
    return random.upTo(
        rowBound.max(BigInteger.valueOf(-1)).min(BigInteger.valueOf(columnBound)).intValueExact());
  }

  private PolynomialMatrix<E> padded(Popov<E> form) {
    return PolynomialMatrix.of(
        random.field(),
        size.rows(),
        size.columns(),
        (i, j) -> i < form.matrix().rows() ? form.matrix().get(i, j) : random.zero());
  }

  private DrawnMatrix<E> disguised(Popov<E> form) {
    return withAnswers(form, random.unimodular(size.rows(), 1).matrix().multiply(padded(form)));
  }

  private DrawnMatrix<E> withAnswers(Popov<E> form, PolynomialMatrix<E> matrix) {
    List<Integer> pivots = form.pivots();
    Answer<E> answer = Answer.ofMatrix(form.matrix());
    List<Integer> degrees =
        Lists.of(pivots.size(), i -> form.matrix().get(i, pivots.get(i)).degree());
    return new DrawnMatrix<>(
        matrix,
        Map.of(
            Operation.HERMITE,
            answer,
            Operation.POPOV,
            answer.withPivotIndices(pivots).withPivotDegrees(degrees)));
  }
}
