package popov.oracle.problem;

import popov.oracle.Operation;
import popov.oracle.Problem;

/**
 * The facts about an operation that do not depend on how it is computed. They are stated once, in
 * {@link #of}, and the packages above ask here in place of listing operations.
 *
 * @param shiftAxis what the shift has one entry for
 * @param parameter the input beside the matrix and the shift
 * @param hasTransform whether transforms can be asked for
 * @param needsSquare whether the matrix must be square
 */
public record Signature(
    ShiftAxis shiftAxis,
    Parameter parameter,
    ResultKind result,
    boolean hasTransform,
    boolean needsSquare) {
  /** The side of the matrix that the shift runs along. */
  public enum ShiftAxis {
    NONE,
    COLUMNS,
    ROWS
  }

  /** An input that only one operation has. */
  public enum Parameter {
    NONE,
    TRIANGLE,
    MODULI,
    ORDERS,
    RIGHT
  }

  /** Returns the signature of an operation. */
  public static Signature of(Operation operation) {
    return switch (operation) {
      case POPOV -> new Signature(ShiftAxis.COLUMNS, Parameter.NONE, ResultKind.FORM, true, false);
      case HERMITE ->
          new Signature(ShiftAxis.NONE, Parameter.TRIANGLE, ResultKind.FORM, true, false);
      case SOLUTION_BASIS -> basis(Parameter.MODULI);
      case ORDER_BASIS -> basis(Parameter.ORDERS);
      case KERNEL_BASIS -> basis(Parameter.NONE);
      case SMITH -> new Signature(ShiftAxis.NONE, Parameter.NONE, ResultKind.FACTORS, true, false);
      case DETERMINANT ->
          new Signature(ShiftAxis.NONE, Parameter.NONE, ResultKind.DETERMINANT, false, true);
      case PRODUCT ->
          new Signature(ShiftAxis.NONE, Parameter.RIGHT, ResultKind.PRODUCT, false, false);
    };
  }

  /** Returns the signature of a problem's operation. */
  public static Signature of(Problem<?> problem) {
    return of(problem.operation());
  }

  private static Signature basis(Parameter parameter) {
    return new Signature(ShiftAxis.ROWS, parameter, ResultKind.BASIS, false, false);
  }

  /** Tells whether there is a shift, and so also whether a result can be in a weaker form. */
  public boolean hasShift() {
    return shiftAxis != ShiftAxis.NONE;
  }

  /** Returns the length of the shift for a matrix of this size, which is 0 if there is none. */
  public int shiftLength(int rows, int columns) {
    return switch (shiftAxis) {
      case NONE -> 0;
      case COLUMNS -> columns;
      case ROWS -> rows;
    };
  }

  /** Tells whether the operation has this parameter. */
  public boolean takes(Parameter wanted) {
    return parameter == wanted;
  }

  /** Tells whether the result is of this kind. */
  public boolean gives(ResultKind wanted) {
    return result == wanted;
  }
}
