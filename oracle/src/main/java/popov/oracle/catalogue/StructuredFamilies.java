package popov.oracle.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import popov.oracle.problem.Signature.ShiftAxis;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Fits the structured input of the benchmarks to any size and field. What is square by nature is
 * drawn at the larger dimension, and cut down.
 */
final class StructuredFamilies<E> {
  private final RandomValues<E> random;
  private final Rng rng;
  private final int rows;
  private final int columns;
  private final int degree;
  private final int larger;
  private final StructuredMatrices<E> patterns;

  StructuredFamilies(RandomValues<E> random, MatrixSize size) {
    this.random = random;
    this.rng = random.rng();
    this.rows = size.rows();
    this.columns = size.columns();
    this.degree = size.degree();
    this.larger = Math.max(rows, columns);
    this.patterns = new StructuredMatrices<>(random, rows, columns, degree);
  }

  StructuredMatrices<E> patterns() {
    return patterns;
  }

  /** Draws a triangle with its rows shuffled, and its columns kept, mirrored or shuffled. */
  PolynomialMatrix<E> shuffledTriangle() {
    List<Integer> order =
        rng.pick(
            List.of(
                Lists.of(columns, j -> j),
                Rearrangements.backwards(columns),
                rng.permutation(columns)));
    return shuffled(patterns.triangular(), order);
  }

  /** Draws a unimodular multiple of a diagonal whose entries share roots. */
  PolynomialMatrix<E> hiddenDiagonal() {
    List<Polynomial<E>> entries =
        Lists.of(Math.min(rows, columns), i -> random.split(rng.between(0, degree)));
    return random.times(
        StructuredMatrices.unitProduct(random, rows, (degree + 2) / 4),
        PolynomialMatrix.diagonal(random.field(), rows, columns, entries));
  }

  /** Draws two to four dense blocks along the diagonal, and shuffles rows and columns. */
  PolynomialMatrix<E> shuffledBlocks() {
    int count = rng.between(2, 4);
    List<PolynomialMatrix<E>> blocks =
        Lists.of(
            count, k -> random.matrix((rows + k) / count, (columns + k) / count, (i, j) -> degree));
    return shuffled(Rearrangements.blockDiagonal(blocks), rng.permutation(columns));
  }

  /** Draws rows that are all multiples of one polynomial, but for one. */
  PolynomialMatrix<E> oneEssentialRow() {
    int essential = rng.oneIn(2) ? rows - 1 : rng.between(0, Math.max(0, rows - 1));
    Polynomial<E> factor = random.monic((degree + 1) / 2);
    return PolynomialMatrix.of(
        random.field(),
        rows,
        columns,
        (i, j) -> i == essential ? random.upTo(degree) : random.upTo(degree / 2).multiply(factor));
  }

  PolynomialMatrix<E> jordan() {
    int blocks = rng.between(Math.min(larger, 2), Math.min(larger, 2 + larger / 3));
    return cut(new Pencils<>(random, larger).jordan(blocks, rng.between(1, 3)));
  }

  PolynomialMatrix<E> laplacian() {
    return cut(new Pencils<>(random, larger).laplacian());
  }

  DrawnMatrix<E> sudanLattice() {
    ListDecoding<E> code = code(larger, degree + 1);
    return DrawnMatrix.of(cut(code.lattice()))
        .withWeights(ShiftAxis.COLUMNS, code.weights().subList(0, columns));
  }

  /** Draws a word's equations. A field with too few points gets those of further words. */
  DrawnMatrix<E> sudanPoints() {
    int length = Math.max(1, (columns + multiplicity(rows) - 1) / multiplicity(rows));
    ListDecoding<E> first = code(rows, length);
    ModularEquations<E> equations = first.byPoints();
    PolynomialMatrix<E> matrix = equations.matrix();
    List<Polynomial<E>> moduli = new ArrayList<>(equations.moduli());
    while (moduli.size() < columns) {
      equations = code(rows, length).byPoints();
      matrix = matrix.beside(equations.matrix());
      moduli.addAll(equations.moduli());
    }
    return DrawnMatrix.of(cut(matrix))
        .withModuli(List.copyOf(moduli.subList(0, columns)))
        .withWeights(ShiftAxis.ROWS, first.weights().subList(0, rows));
  }

  /** Draws constants modulo linear factors, which repeat only when the field has no more. */
  DrawnMatrix<E> distinctPoints() {
    List<E> points = random.points(RandomValues.mostPoints(random.field(), columns));
    return DrawnMatrix.of(random.matrix(rows, columns, (i, j) -> 0))
        .withModuli(
            Lists.of(columns, j -> random.withRoots(List.of(points.get(j % points.size())))));
  }

  /** Draws linear and square moduli, not monic, with about three at each point. */
  DrawnMatrix<E> repeatedPoints() {
    List<E> points = random.points(RandomValues.mostPoints(random.field(), (columns + 2) / 3));
    return DrawnMatrix.of(random.matrix(rows, columns, (i, j) -> Math.min(degree, 1)))
        .withModuli(
            Lists.of(
                columns,
                j ->
                    random
                        .withRoots(Collections.nCopies(rng.oneIn(4) ? 2 : 1, rng.pick(points)))
                        .scale(random.nonzero())));
  }

  private ListDecoding<E> code(int unknowns, int length) {
    return new ListDecoding<>(
        random,
        RandomValues.mostPoints(random.field(), length),
        Math.max(1, unknowns - 1),
        multiplicity(unknowns));
  }

  private static int multiplicity(int unknowns) {
    return Math.max(1, (unknowns + 2) / 3);
  }

  private PolynomialMatrix<E> shuffled(PolynomialMatrix<E> matrix, List<Integer> columnOrder) {
    return Rearrangements.columns(Rearrangements.rows(matrix, rng.permutation(rows)), columnOrder);
  }

  private PolynomialMatrix<E> cut(PolynomialMatrix<E> matrix) {
    return PolynomialMatrix.of(random.field(), rows, columns, matrix::get);
  }
}
