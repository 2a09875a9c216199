package popov.oracle.bench;

import java.util.List;
import java.util.function.Function;
import popov.oracle.catalogue.RandomValues;
import popov.oracle.catalogue.Rearrangements;
import popov.oracle.catalogue.StructuredMatrices;
import popov.oracle.problem.ProblemParts;
import popov.oracle.problem.Signature.ShiftAxis;
import popov.oracle.random.Rng;
import popov.reference.PolynomialMatrix;

/** Changes that any family's input can take. Shifts, moduli and orders move with their lines. */
final class Disguises {
  private Disguises() {}

  /** Joins independent problems along a diagonal. */
  static <E> ProblemParts<E> inBlocks(List<ProblemParts<E>> blocks) {
    ProblemParts<E> first = blocks.get(0);
    return first
        .withMatrix(
            Rearrangements.blockDiagonal(blocks.stream().map(ProblemParts::matrix).toList()))
        .withShift(joined(blocks, ProblemParts::shift))
        .withModuli(joined(blocks, ProblemParts::moduli))
        .withOrders(joined(blocks, ProblemParts::orders))
        .withRight(
            first
                .right()
                .map(
                    present ->
                        Rearrangements.blockDiagonal(
                            joined(blocks, block -> block.right().stream().toList()))));
  }

  /** Multiplies from the left by a unimodular matrix of about this degree. */
  static <E> ProblemParts<E> mixed(ProblemParts<E> parts, RandomValues<E> random, int degree) {
    PolynomialMatrix<E> matrix = parts.matrix();
    return parts.withMatrix(
        random.times(StructuredMatrices.unitProduct(random, matrix.rows(), degree / 2), matrix));
  }

  /** Puts the rows in a random order. */
  static <E> ProblemParts<E> shuffled(ProblemParts<E> parts, Rng rng) {
    List<Integer> order = rng.permutation(parts.matrix().rows());
    return shiftInOrder(parts, ShiftAxis.ROWS, order)
        .withMatrix(Rearrangements.rows(parts.matrix(), order));
  }

  /** Reverses the columns. */
  static <E> ProblemParts<E> mirrored(ProblemParts<E> parts) {
    List<Integer> order = Rearrangements.backwards(parts.matrix().columns());
    return shiftInOrder(parts, ShiftAxis.COLUMNS, order)
        .withMatrix(Rearrangements.columns(parts.matrix(), order))
        .withModuli(reversed(parts.moduli()))
        .withOrders(reversed(parts.orders()))
        .withRight(parts.right().map(right -> Rearrangements.rows(right, order)));
  }

  private static <E> ProblemParts<E> shiftInOrder(
      ProblemParts<E> parts, ShiftAxis moved, List<Integer> order) {
    return parts.signature().shiftAxis() == moved
        ? parts.withShift(Rearrangements.inOrder(parts.shift(), order))
        : parts;
  }

  private static <T> List<T> reversed(List<T> items) {
    return Rearrangements.inOrder(items, Rearrangements.backwards(items.size()));
  }

  private static <E, T> List<T> joined(
      List<ProblemParts<E>> blocks, Function<ProblemParts<E>, List<T>> part) {
    return blocks.stream().map(part).flatMap(List::stream).toList();
  }
}
