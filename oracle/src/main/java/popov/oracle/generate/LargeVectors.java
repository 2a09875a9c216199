package popov.oracle.generate;

import static popov.oracle.catalogue.FieldKind.MULTI_WORD;
import static popov.oracle.catalogue.FieldKind.RATIONAL;
import static popov.oracle.catalogue.FieldKind.TINY;
import static popov.oracle.catalogue.FieldKind.UP_TO_16_BITS;
import static popov.oracle.catalogue.FieldKind.UP_TO_31_BITS;
import static popov.oracle.catalogue.FieldKind.UP_TO_32_BITS;
import static popov.oracle.catalogue.FieldKind.UP_TO_53_BITS;
import static popov.oracle.catalogue.FieldKind.UP_TO_63_BITS;
import static popov.oracle.catalogue.FieldKind.UP_TO_64_BITS;
import static popov.oracle.generate.VectorSeries.turn;

import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Family;
import popov.oracle.catalogue.FieldKind;
import popov.oracle.catalogue.ModuliKind;
import popov.oracle.catalogue.OrderShape;
import popov.oracle.catalogue.Shape;
import popov.oracle.catalogue.ShiftShape;
import popov.oracle.corpus.ExtraTag;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;
import popov.oracle.random.Rng;
import popov.reference.Field;

/** The published vectors that leave a library's base cases: sizes just past each power of 2. */
final class LargeVectors {
  /**
   * One size, with one vector for each kind of field in the list. The first few are in the core.
   */
  private record SizeStep(int dimension, int degree, int core, List<FieldKind> kinds) {
    SizeStep(int dimension, int degree, int core, FieldKind... kinds) {
      this(dimension, degree, core, List.of(kinds));
    }
  }

  private static final List<SizeStep> STEPS =
      List.of(
          new SizeStep(
              7, 1, 1, RATIONAL, TINY, UP_TO_64_BITS, UP_TO_31_BITS, MULTI_WORD, UP_TO_16_BITS),
          new SizeStep(8, 8, 1, UP_TO_16_BITS, TINY, TINY, UP_TO_31_BITS),
          new SizeStep(
              9, 2, 1, UP_TO_63_BITS, TINY, UP_TO_32_BITS, UP_TO_16_BITS, TINY, MULTI_WORD),
          new SizeStep(12, 1, 2, UP_TO_31_BITS, TINY, UP_TO_53_BITS, TINY, UP_TO_16_BITS),
          new SizeStep(16, 3, 0, UP_TO_16_BITS, TINY, TINY, UP_TO_16_BITS),
          new SizeStep(17, 1, 2, UP_TO_16_BITS, TINY, UP_TO_63_BITS, TINY, UP_TO_32_BITS),
          new SizeStep(24, 2, 1, TINY, UP_TO_16_BITS, TINY, TINY),
          new SizeStep(33, 1, 1, UP_TO_16_BITS, TINY, TINY, TINY),
          new SizeStep(48, 1, 0, TINY),
          new SizeStep(65, 1, 0, TINY),
          new SizeStep(2, 9, 1, RATIONAL, TINY, UP_TO_64_BITS, UP_TO_32_BITS, MULTI_WORD),
          new SizeStep(4, 16, 1, UP_TO_32_BITS, TINY, UP_TO_63_BITS, UP_TO_16_BITS, TINY),
          new SizeStep(3, 33, 1, UP_TO_63_BITS, TINY, UP_TO_31_BITS, UP_TO_16_BITS, MULTI_WORD),
          new SizeStep(3, 64, 0, UP_TO_16_BITS, TINY, UP_TO_32_BITS),
          new SizeStep(3, 65, 2, TINY, UP_TO_31_BITS, TINY, UP_TO_53_BITS),
          new SizeStep(2, 129, 1, UP_TO_16_BITS, TINY, UP_TO_64_BITS),
          new SizeStep(2, 257, 1, TINY, UP_TO_31_BITS),
          new SizeStep(2, 1025, 0, TINY),
          new SizeStep(16, 16, 0, UP_TO_63_BITS),
          new SizeStep(32, 2, 0, UP_TO_63_BITS, UP_TO_31_BITS),
          new SizeStep(4, 128, 0, UP_TO_63_BITS, UP_TO_31_BITS),
          new SizeStep(2, 513, 0, UP_TO_63_BITS),
          new SizeStep(7, 2, 0, RATIONAL, RATIONAL));

  private static final List<ShiftShape> SHIFTS =
      List.of(
          ShiftShape.SMALL,
          ShiftShape.ZERO,
          ShiftShape.SPREAD,
          ShiftShape.CLUSTERS,
          ShiftShape.TIES,
          ShiftShape.STAIRCASE,
          ShiftShape.BLOCK,
          ShiftShape.NEGATIVE,
          ShiftShape.HUGE);

  private static final int LARGEST_DENSE = VectorCertifier.LARGEST_FOR_REFERENCE;

  private LargeVectors() {}

  static FilePlan plan(Operation operation) {
    VectorSeries series = new VectorSeries(operation);
    for (SizeStep step : STEPS) {
      series.add(
          "size-" + step.dimension() + "-degree-" + step.degree(),
          step.kinds().size(),
          step.core(),
          (id, i) -> tagged(VectorSeries.draw(id, catalogue(operation, step, i)), step));
    }
    series.add(
        "dense-size-20",
        3,
        0,
        (id, i) -> VectorSeries.draw(id, generic(operation, i)).about(ExtraTag.LARGE_DIMENSION));
    if (Signature.of(operation).hasShift()) {
      series.add(ExtraTag.MIRROR.tag(), 4, 0, (id, i) -> mirror(id, operation, i));
    }
    return series.plan("large");
  }

  private static PendingVector tagged(PendingVector pending, SizeStep step) {
    PendingVector tagged = step.degree() >= 8 ? pending.about(ExtraTag.LARGE_DEGREE) : pending;
    return step.dimension() >= 7 ? tagged.about(ExtraTag.LARGE_DIMENSION) : tagged;
  }

  private static Catalogue catalogue(Operation operation, SizeStep step, int i) {
    Field<?> field = turn(PublishedChoices.shortFields(step.kinds().get(i)), i / 2);
    ShiftShape shift = turn(SHIFTS, i + step.dimension() + step.degree());
    Shape tall = step.dimension() > LARGEST_DENSE ? Shape.VERY_TALL : Shape.TALL;
    Shape usual = Signature.of(operation).gives(ResultKind.BASIS) ? tall : Shape.SQUARE;
    List<Shape> oblong = List.of(Shape.WIDE, Shape.TALL);
    Shape shape = i % 2 == 0 ? usual : turn(oblong, step.dimension() + i / 2);
    Catalogue catalogue =
        PublishedChoices.small(operation, field, shape, shift)
            .withDimensions(step.dimension(), step.dimension())
            .withDegrees(step.degree(), step.degree())
            .withOrders(
                List.of(
                    turn(List.of(OrderShape.EQUAL, OrderShape.UNEQUAL, OrderShape.ONE_LARGE), i)))
            .withModuli(List.of(ModuliKind.NOT_MONIC, ModuliKind.NOT_MONIC, ModuliKind.SPLIT))
            .withTransforms(
                List.of(
                    i == 1
                        && step.dimension() * step.degree() <= 48
                        && step.dimension() <= LARGEST_DENSE));
    return family(operation, step, i)
        .map(f -> catalogue.withFamilies(List.of(f)))
        .orElse(catalogue);
  }

  /**
   * Returns the family of a size's vector i, if it is fixed: dense first and then singular, unless
   * answers are planted.
   */
  private static Optional<Family> family(Operation operation, SizeStep step, int i) {
    boolean planted = step.dimension() > LARGEST_DENSE;
    Signature signature = Signature.of(operation);
    if (planted && signature.gives(ResultKind.FORM)) {
      return Optional.of(
          turn(PublishedChoices.range(Family.PLANTED_BALANCED, Family.PLANTED_MANY_FACTORS), i));
    }
    if (planted
        && (signature.gives(ResultKind.FACTORS) || signature.gives(ResultKind.DETERMINANT))) {
      return Optional.of(Family.PLANTED_SMITH);
    }
    if (i == 1 && step.dimension() == LARGEST_DENSE) {
      return Optional.of(Family.RANK_DEFICIENT);
    }
    return i == 0 ? Optional.of(Family.DENSE) : Optional.empty();
  }

  /**
   * Returns generic problems, which have paths of their own, as large as the reference can afford.
   */
  private static Catalogue generic(Operation operation, int i) {
    Field<?> field = Field.prime(turn(List.of(97, 998244353, 2), i));
    return PublishedChoices.small(operation, field, Shape.SQUARE, turn(SHIFTS, i + 1))
        .withFamilies(List.of(Family.DENSE))
        .withOrders(List.of(OrderShape.EQUAL))
        .withExactly(20, Signature.of(operation).gives(ResultKind.BASIS) ? 10 : 20)
        .withDegrees(2, 2);
  }

  /**
   * Returns a vector with a Hermite shift or its mirror image. Vectors 1 and 2 share their matrix,
   * and so do 3 and 4.
   */
  private static PendingVector mirror(String id, Operation operation, int i) {
    ShiftShape shift = i % 2 == 0 ? ShiftShape.HERMITE : ShiftShape.REVERSE_HERMITE;
    Catalogue catalogue =
        PublishedChoices.small(operation, Field.prime(i < 2 ? 97 : 2), Shape.SQUARE, shift)
            .withFamilies(List.of(Family.DENSE))
            .withOrders(List.of(OrderShape.EQUAL))
            .withExactly(8, Signature.of(operation).gives(ResultKind.BASIS) ? 4 : 8)
            .withDegrees(6, 6);
    return PendingVector.of(id, catalogue.draw(Rng.seedFor(i / 2, operation.key())))
        .about(ExtraTag.MIRROR);
  }
}
