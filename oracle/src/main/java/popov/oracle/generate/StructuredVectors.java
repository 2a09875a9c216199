package popov.oracle.generate;

import static popov.oracle.generate.VectorSeries.turn;

import java.util.ArrayList;
import java.util.List;
import popov.oracle.Operation;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Family;
import popov.oracle.catalogue.OrderShape;
import popov.oracle.catalogue.Shape;
import popov.oracle.catalogue.ShiftShape;
import popov.oracle.corpus.ExtraTag;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;
import popov.reference.Field;

/** The published vectors of structured input: small ones over many fields, and a few large. */
final class StructuredVectors {
  /** The dimensions, the degree and the field of one large vector. */
  private record LargeSize(int rows, int columns, int degree, Field<?> field) {}

  private static final Field<?> GF2 = Field.prime(2);
  private static final Field<?> GF3 = Field.prime(3);
  private static final Field<?> GF97 = Field.prime(97);
  private static final Field<?> GF65537 = Field.prime(65537);
  private static final Field<?> LARGE_PRIME = Field.prime((1L << 60) - 93);
  private static final Field<?> QQ = Field.rationals();

  private static final List<Family> FAMILIES =
      PublishedChoices.range(Family.DENSE, Family.REPEATED_POINTS);
  private static final List<Family> OF_MATRICES =
      PublishedChoices.range(Family.BANDED, Family.SUDAN_LATTICE);
  private static final List<Family> OF_POINTS =
      PublishedChoices.range(Family.SUDAN_POINTS, Family.REPEATED_POINTS);

  /** The families of matrices whose structure a basis sees. */
  private static final List<Family> OF_BASES =
      List.of(Family.BANDED, Family.SHUFFLED_BLOCKS, Family.LONG_COMMON_FACTOR);

  /** The families with a long side: generic, with a sub-module to escape, and of lower rank. */
  private static final List<Family> OF_LONG_SIDES =
      List.of(Family.DENSE, Family.ONE_ESSENTIAL_ROW, Family.RANK_DEFICIENT);

  private static final int SMALL_VECTORS = 10;

  private static final List<Shape> SHAPES =
      List.of(Shape.SQUARE, Shape.SQUARE, Shape.TALL, Shape.SQUARE, Shape.WIDE);

  private static final List<ShiftShape> LARGE_SHIFTS =
      List.of(
          ShiftShape.INCREASING,
          ShiftShape.ZERO,
          ShiftShape.SPREAD,
          ShiftShape.REVERSE_HERMITE,
          ShiftShape.BLOCK);

  private static final List<LargeSize> SQUARES =
      List.of(
          new LargeSize(17, 17, 3, GF97),
          new LargeSize(32, 32, 1, GF2),
          new LargeSize(20, 20, 1, GF65537),
          new LargeSize(9, 9, 2, LARGE_PRIME),
          new LargeSize(7, 7, 1, QQ));

  /** A lattice has one more point than its degree, and a multiplicity of a third of its rows. */
  private static final List<LargeSize> LATTICES =
      List.of(
          new LargeSize(9, 9, 31, GF65537),
          new LargeSize(17, 17, 1, GF2),
          new LargeSize(16, 16, 7, GF97),
          new LargeSize(5, 5, 32, LARGE_PRIME),
          new LargeSize(5, 5, 3, QQ));

  private static final List<LargeSize> SYSTEMS =
      List.of(
          new LargeSize(6, 300, 1, GF65537),
          new LargeSize(16, 130, 1, GF2),
          new LargeSize(9, 200, 1, GF97),
          new LargeSize(4, 129, 1, LARGE_PRIME),
          new LargeSize(3, 17, 1, QQ));

  private static final List<LargeSize> TALL =
      List.of(
          new LargeSize(130, 3, 2, GF97),
          new LargeSize(200, 2, 5, GF2),
          new LargeSize(65, 3, 1, LARGE_PRIME),
          new LargeSize(257, 1, 5, GF3),
          new LargeSize(33, 2, 2, QQ));

  private static final List<LargeSize> WIDE =
      List.of(new LargeSize(3, 130, 2, GF97), new LargeSize(2, 200, 5, GF2));

  private StructuredVectors() {}

  static FilePlan plan(Operation operation) {
    VectorSeries series = new VectorSeries(operation);
    Signature signature = Signature.of(operation);
    List<Family> families =
        new ArrayList<>(signature.gives(ResultKind.BASIS) ? OF_BASES : OF_MATRICES);
    if (signature.takes(Signature.Parameter.MODULI)) {
      families.addAll(OF_POINTS);
    }
    for (Family family : families) {
      series.add(
          family.tag(),
          SMALL_VECTORS,
          0,
          (id, i) -> VectorSeries.draw(id, small(operation, family, i)).with(ExtraTag.STRUCTURED));
      addLarge(series, "large-" + family.tag(), operation, family, sizes(signature, family));
    }
    if (signature.hasTransform()) {
      for (Family family : OF_LONG_SIDES) {
        addLarge(series, "tall-" + family.tag(), operation, family, TALL);
        addLarge(series, "wide-" + family.tag(), operation, family, WIDE);
      }
      for (Family family : List.of(Family.TRIANGULAR, Family.DIAGONAL, Family.ALREADY_NORMAL)) {
        addLarge(series, "large-" + family.tag(), operation, family, SQUARES.subList(0, 3));
      }
    }
    return series.plan("structured");
  }

  /** Returns small problems over GF(2), over Q, and then over the other fields in turn. */
  private static Catalogue small(Operation operation, Family family, int i) {
    int turn = i + FAMILIES.indexOf(family) + 3 * PublishedChoices.OPERATIONS.indexOf(operation);
    Field<?> field = i == 0 ? GF2 : i == 1 ? QQ : turn(PublishedChoices.FIELDS, 8 * turn);
    boolean isBasis = Signature.of(operation).gives(ResultKind.BASIS);
    Shape shape = OF_POINTS.contains(family) ? Shape.WIDE : isBasis ? Shape.TALL : turn(SHAPES, i);
    ShiftShape shift = i == 2 ? ShiftShape.INCREASING : turn(PublishedChoices.SHIFTS, 3 * turn);
    return PublishedChoices.medium(operation, field, shape, shift)
        .withFamilies(List.of(family))
        .withTransforms(List.of(i % 3 == 0 && PublishedChoices.bits(field) <= Integer.SIZE));
  }

  private static List<LargeSize> sizes(Signature signature, Family family) {
    if (OF_POINTS.contains(family)) {
      return SYSTEMS;
    }
    if (signature.gives(ResultKind.BASIS)) {
      return SQUARES.subList(0, 2).stream()
          .map(s -> new LargeSize(s.rows(), s.rows() / 2, s.degree(), s.field()))
          .toList();
    }
    List<LargeSize> sizes = family == Family.SUDAN_LATTICE ? LATTICES : SQUARES;
    return signature.gives(ResultKind.FORM) ? sizes : sizes.subList(0, 2);
  }

  private static void addLarge(
      VectorSeries series, String name, Operation operation, Family family, List<LargeSize> sizes) {
    series.add(
        name,
        sizes.size(),
        0,
        (id, i) -> {
          LargeSize size = sizes.get(i);
          ShiftShape shift = turn(LARGE_SHIFTS, i == 0 ? 0 : i + FAMILIES.indexOf(family));
          Catalogue catalogue =
              PublishedChoices.small(operation, size.field(), Shape.SQUARE, shift)
                  .withFamilies(List.of(family))
                  .withOrders(List.of(OrderShape.EQUAL))
                  .withExactly(size.rows(), size.columns())
                  .withDegrees(size.degree(), size.degree());
          PendingVector vector = VectorSeries.draw(id, catalogue).with(ExtraTag.STRUCTURED);
          return vector.with(
              Math.max(size.rows(), size.columns()) >= 7
                  ? ExtraTag.LARGE_DIMENSION
                  : ExtraTag.LARGE_DEGREE);
        });
  }
}
