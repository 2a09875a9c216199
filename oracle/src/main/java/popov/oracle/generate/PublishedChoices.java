package popov.oracle.generate;

import static popov.oracle.catalogue.Family.CANCELLING;
import static popov.oracle.catalogue.Family.COMMON_FACTOR;
import static popov.oracle.catalogue.Family.DENSE;
import static popov.oracle.catalogue.Family.DEPENDENT_ROWS;
import static popov.oracle.catalogue.Family.RAGGED;
import static popov.oracle.catalogue.Family.RANK_DEFICIENT;

import java.util.EnumSet;
import java.util.List;
import popov.oracle.Operation;
import popov.oracle.Triangle;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Family;
import popov.oracle.catalogue.FieldKind;
import popov.oracle.catalogue.ModuliKind;
import popov.oracle.catalogue.OrderShape;
import popov.oracle.catalogue.Shape;
import popov.oracle.catalogue.ShiftShape;
import popov.oracle.field.FieldSupport;
import popov.oracle.problem.Signature;
import popov.reference.Field;

/**
 * The part of the catalogue that the published series go round. Each list is closed at both ends,
 * so that what is appended to the catalogue changes no published vector.
 */
final class PublishedChoices {
  static final List<Operation> OPERATIONS = range(Operation.POPOV, Operation.DETERMINANT);
  static final List<Field<?>> FIELDS = FieldKind.allFields().subList(0, 21);
  static final List<FieldKind> KINDS = range(FieldKind.TINY, FieldKind.RATIONAL);
  static final List<Shape> SHAPES = range(Shape.SQUARE, Shape.NO_COLUMNS);
  static final List<ShiftShape> SHIFTS = range(ShiftShape.ZERO, ShiftShape.FULL_WIDTH);
  static final List<Triangle> TRIANGLES = range(Triangle.UPPER, Triangle.LOWER);

  /** The length from which a staircase's amplitude exceeds 4σ. */
  private static final int STAIRCASE_LENGTH = 6;

  /** The size of prime past which one coefficient takes more bytes than a whole small vector. */
  private static final int LONG_PRIME_BITS = 128;

  private PublishedChoices() {}

  static List<Field<?>> fields(FieldKind kind) {
    return kind.fields().stream().filter(FIELDS::contains).toList();
  }

  /** Returns the fields of a kind that are short enough to use thousands of times. */
  static List<Field<?>> shortFields(FieldKind kind) {
    return fields(kind).stream().filter(f -> bits(f) <= LONG_PRIME_BITS).toList();
  }

  /** Returns small problems without transforms whose answers are seldom trivial. */
  static Catalogue small(Operation operation, Field<?> field, Shape shape, ShiftShape shift) {
    boolean steep = shift == ShiftShape.STAIRCASE && Signature.of(operation).hasShift();
    boolean slim = shape == Shape.VERY_TALL || shape == Shape.VERY_WIDE;
    boolean cheap = FieldKind.of(field) == FieldKind.TINY;
    int bits = bits(field);
    boolean isShortPrime = bits > 0 && bits <= Integer.SIZE;
    Catalogue catalogue =
        Catalogue.all()
            .withOperations(List.of(operation))
            .withFields(List.of(field))
            .withShapes(List.of(shape))
            .withShifts(List.of(shift))
            .withFamilies(sensitiveFamilies(operation, shape))
            .withOrders(range(OrderShape.EQUAL, OrderShape.AT_MOST_ONE))
            .withModuli(range(ModuliKind.MONIC, ModuliKind.REPEATED))
            .withTriangles(TRIANGLES)
            .withTransforms(List.of(false));
    if (steep && bits <= LONG_PRIME_BITS) {
      return catalogue
          .withDimensions(STAIRCASE_LENGTH, STAIRCASE_LENGTH)
          .withDegrees(1, isShortPrime ? 3 : 1);
    }
    if (bits > LONG_PRIME_BITS) {
      return catalogue.withDimensions(slim ? 3 : 2, 3).withDegrees(1, 1);
    }
    return catalogue
        .withDimensions(slim ? 3 : 2, slim || cheap ? 7 : isShortPrime ? 5 : 4)
        .withDegrees(1, cheap ? 5 : isShortPrime ? 4 : 3);
  }

  /** Returns problems large enough that a fault in any step is likely to change the answer. */
  static Catalogue medium(Operation operation, Field<?> field, Shape shape, ShiftShape shift) {
    Catalogue catalogue =
        small(operation, field, shape, shift)
            .withOrders(
                List.of(
                    OrderShape.EQUAL,
                    OrderShape.UNEQUAL,
                    OrderShape.UNEQUAL,
                    OrderShape.SOME_ZERO,
                    OrderShape.ONE_LARGE));
    if (bits(field) > LONG_PRIME_BITS) {
      return catalogue.withDimensions(3, 3).withDegrees(1, 2);
    }
    // Below 6, a slim matrix has a single row or column, which makes the shift irrelevant.
    boolean slim = shape == Shape.VERY_TALL || shape == Shape.VERY_WIDE;
    int least = shift == ShiftShape.STAIRCASE ? STAIRCASE_LENGTH : slim ? 6 : 4;
    return catalogue.withDimensions(least, least + 1).withDegrees(2, 3);
  }

  /** Returns the bit length of the number of elements, and 0 for Q. */
  static int bits(Field<?> field) {
    return FieldSupport.of(field).sizeInBits();
  }

  static <T extends Enum<T>> List<T> range(T first, T last) {
    return List.copyOf(EnumSet.range(first, last));
  }

  /**
   * Returns the families whose answers are seldom trivial in this shape. A generic matrix has no
   * left kernel unless it is tall, and trivial forms if it is.
   */
  private static List<Family> sensitiveFamilies(Operation operation, Shape shape) {
    boolean tall = shape == Shape.TALL || shape == Shape.VERY_TALL;
    return switch (operation) {
      case KERNEL_BASIS ->
          tall ? List.of(DENSE, RAGGED, RANK_DEFICIENT) : List.of(RANK_DEFICIENT, DEPENDENT_ROWS);
      case POPOV, HERMITE ->
          tall
              ? List.of(RANK_DEFICIENT, COMMON_FACTOR, Family.PLANTED_BALANCED)
              : List.of(DENSE, RAGGED, CANCELLING, RANK_DEFICIENT);
      case SMITH ->
          shape == Shape.SQUARE
              ? List.of(DENSE, COMMON_FACTOR, Family.PLANTED_SMITH)
              : List.of(COMMON_FACTOR, Family.PLANTED_SMITH);
      case SOLUTION_BASIS, ORDER_BASIS ->
          tall ? List.of(DENSE, DENSE, RAGGED, CANCELLING) : List.of(DENSE, RANK_DEFICIENT);
      case DETERMINANT, PRODUCT -> List.of(DENSE, DENSE, RAGGED, CANCELLING);
    };
  }
}
