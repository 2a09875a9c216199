package popov.oracle;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * An operation with its inputs: immutable, and valid once built. The factories throw {@link
 * InvalidInputException} for input that has no answer.
 *
 * @param <E> the type of the coefficients
 */
public final class Problem<E> {
  private final Operation operation;
  private final PolynomialMatrix<E> matrix;
  private final List<Long> shift;
  private final List<Polynomial<E>> moduli;
  private final List<Integer> orders;
  private final Triangle triangle;
  private final @Nullable PolynomialMatrix<E> right;
  private final boolean transform;

  private Problem(
      Operation operation,
      PolynomialMatrix<E> matrix,
      List<Long> shift,
      List<Polynomial<E>> moduli,
      List<Integer> orders,
      Triangle triangle,
      @Nullable PolynomialMatrix<E> right,
      boolean transform) {
    this.operation = operation;
    this.matrix = matrix;
    this.shift = List.copyOf(shift);
    this.moduli = List.copyOf(moduli);
    this.orders = List.copyOf(orders);
    this.triangle = triangle;
    this.right = right;
    this.transform = transform;
  }

  /** Returns the shift of this many zeros. */
  public static List<Long> zeroShift(int size) {
    return Collections.nCopies(size, 0L);
  }

  /** Asks for the s-Popov form; the shift has one entry for each column. */
  public static <E> Problem<E> popov(PolynomialMatrix<E> matrix, List<Long> shift) {
    requireCount("the shift has", shift, matrix.columns(), "column");
    return new Problem<>(
        Operation.POPOV, matrix, shift, List.of(), List.of(), Triangle.UPPER, null, false);
  }

  /** Asks for a Hermite form. */
  public static <E> Problem<E> hermite(PolynomialMatrix<E> matrix, Triangle triangle) {
    return unshifted(Operation.HERMITE, matrix, triangle, null);
  }

  /** Asks for a solution basis: one nonzero modulus for each column, one shift for each row. */
  public static <E> Problem<E> solutionBasis(
      PolynomialMatrix<E> matrix, List<Polynomial<E>> moduli, List<Long> shift) {
    requireCount("the list of moduli has", moduli, matrix.columns(), "column");
    for (int j = 0; j < moduli.size(); j++) {
      requireField(matrix, moduli.get(j).field());
      if (moduli.get(j).isZero()) {
        throw new InvalidInputException("the modulus of column " + j + " is zero");
      }
    }
    return basis(Operation.SOLUTION_BASIS, matrix, shift, moduli, List.of());
  }

  /** Asks for an order basis: one order ≥ 0 for each column, one shift for each row. */
  public static <E> Problem<E> orderBasis(
      PolynomialMatrix<E> matrix, List<Integer> orders, List<Long> shift) {
    requireCount("the list of orders has", orders, matrix.columns(), "column");
    for (int j = 0; j < orders.size(); j++) {
      if (orders.get(j) < 0) {
        throw new InvalidInputException(
            "the order of column " + j + " is negative: " + orders.get(j));
      }
    }
    return basis(Operation.ORDER_BASIS, matrix, shift, List.of(), orders);
  }

  /** Asks for a basis of the left kernel; the shift has one entry for each row. */
  public static <E> Problem<E> kernelBasis(PolynomialMatrix<E> matrix, List<Long> shift) {
    return basis(Operation.KERNEL_BASIS, matrix, shift, List.of(), List.of());
  }

  /** Asks for the invariant factors. */
  public static <E> Problem<E> smith(PolynomialMatrix<E> matrix) {
    return unshifted(Operation.SMITH, matrix, Triangle.UPPER, null);
  }

  /** Asks for the determinant of a square matrix. */
  public static <E> Problem<E> determinant(PolynomialMatrix<E> matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new InvalidInputException(
          "a determinant needs a square matrix, and this one is " + shape(matrix));
    }
    return unshifted(Operation.DETERMINANT, matrix, Triangle.UPPER, null);
  }

  /** Asks for matrix·right. */
  public static <E> Problem<E> product(PolynomialMatrix<E> matrix, PolynomialMatrix<E> right) {
    requireField(matrix, right.field());
    if (matrix.columns() != right.rows()) {
      throw new InvalidInputException(
          "cannot multiply a " + shape(matrix) + " matrix by a " + shape(right) + " matrix");
    }
    return unshifted(Operation.PRODUCT, matrix, Triangle.UPPER, right);
  }

  /** Asks for the transforms too, which popov, hermite and smith have. */
  public Problem<E> withTransform() {
    if (!List.of(Operation.POPOV, Operation.HERMITE, Operation.SMITH).contains(operation)) {
      throw new InvalidInputException(
          operation.key() + " has no transform; popov, hermite and smith do");
    }
    return new Problem<>(operation, matrix, shift, moduli, orders, triangle, right, true);
  }

  /** Returns what is asked for. */
  public Operation operation() {
    return operation;
  }

  /** Returns the field of the coefficients. */
  public Field<E> field() {
    return matrix.field();
  }

  /** Returns the matrix. */
  public PolynomialMatrix<E> matrix() {
    return matrix;
  }

  /** Returns the shift, which is empty for an operation that has none. */
  public List<Long> shift() {
    return shift;
  }

  /** Returns the moduli of a solution basis, and otherwise an empty list. */
  public List<Polynomial<E>> moduli() {
    return moduli;
  }

  /** Returns the orders of an order basis, and otherwise an empty list. */
  public List<Integer> orders() {
    return orders;
  }

  /** Returns the triangle of a Hermite form, and otherwise the default. */
  public Triangle triangle() {
    return triangle;
  }

  /**
   * Returns the right factor of a product.
   *
   * @throws IllegalStateException for another operation
   */
  public PolynomialMatrix<E> right() {

    if (right == null) {
      throw new IllegalStateException(operation.key() + " has no right factor");
    }
    return right;
  }

  /** Tells whether transforms are asked for. */
  public boolean transform() {
    return transform;
  }

  private static <E> Problem<E> basis(
      Operation operation,
      PolynomialMatrix<E> matrix,
      List<Long> shift,
      List<Polynomial<E>> moduli,
      List<Integer> orders) {
    requireCount("the shift has", shift, matrix.rows(), "row");
    return new Problem<>(operation, matrix, shift, moduli, orders, Triangle.UPPER, null, false);
  }

  private static <E> Problem<E> unshifted(
      Operation operation,
      PolynomialMatrix<E> matrix,
      Triangle triangle,
      @Nullable PolynomialMatrix<E> right) {
    return new Problem<>(
        operation, matrix, List.of(), List.of(), List.of(), triangle, right, false);
  }

  private static void requireCount(String subject, List<?> given, int wanted, String unit) {
    if (given.size() != wanted) {
      String entries = given.size() + (given.size() == 1 ? " entry" : " entries");
      String units = wanted + " " + unit + (wanted == 1 ? "" : "s");
      throw new InvalidInputException(subject + " " + entries + ", the matrix " + units);
    }
  }

  private static void requireField(PolynomialMatrix<?> matrix, Field<?> field) {
    if (!matrix.field().equals(field)) {
      throw new InvalidInputException("the fields differ: " + matrix.field() + " and " + field);
    }
  }

  private static String shape(PolynomialMatrix<?> matrix) {
    return matrix.rows() + "x" + matrix.columns();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem<?> that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<?> parts() {
    return Arrays.asList(operation, matrix, shift, moduli, orders, triangle, right, transform);
  }

  @Override
  public String toString() {
    String inputs =
        "Inputs[shift=%s, moduli=%s, orders=%s, triangle=%s, right=%s]"
            .formatted(shift, moduli, orders, triangle, right);
    return "%s over %s of the %s matrix %s, %s%s"
        .formatted(
            operation.key(),
            field(),
            shape(matrix),
            matrix,
            inputs,
            transform ? ", transform" : "");
  }
}
