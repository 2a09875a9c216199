package popov.oracle.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.Operation;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Family;
import popov.oracle.catalogue.FieldKind;
import popov.oracle.catalogue.Sample;
import popov.oracle.catalogue.Shape;
import popov.oracle.catalogue.ShiftShape;
import popov.oracle.random.Rng;
import popov.reference.Field;

/** The three engines give one answer. */
@StatisticsReport(StatisticsReportMode.OFF)
class AgreementTest {
  static Stream<Arguments> operationsAndKinds() {
    return Arrays.stream(Operation.values())
        .flatMap(op -> Arrays.stream(FieldKind.values()).map(kind -> Arguments.of(op, kind)));
  }

  @ParameterizedTest
  @MethodSource("operationsAndKinds")
  void onEveryShapeWithAndWithoutTransforms(Operation operation, FieldKind kind) {
    for (Shape shape : Shape.values()) {
      for (boolean transform : List.of(false, true)) {
        Sample<?> sample =
            Samples.of(operation)
                .withFields(kind.fields())
                .withShapes(List.of(shape))
                .withTransforms(List.of(transform))
                .withDimensions(3, kind == FieldKind.RATIONAL ? 3 : 5)
                .draw(Rng.seedFor(1, operation + " " + kind + " " + shape + " " + transform));
        Engines.assertAgreeWithReference(sample);
        if (operation != Operation.DETERMINANT) {
          assertThat(sample.traits()).contains(shape, kind);
        }
      }
    }
  }

  @Provide
  Arbitrary<Sample<?>> anything() {
    return Samples.from(Catalogue.all().withDimensions(1, 5).withDegrees(0, 4));
  }

  @Property(tries = 1000, seed = "1")
  void onTheWholeCatalogue(@ForAll("anything") Sample<?> sample) {
    Engines.assertAgreeWithReference(sample);
    Samples.cover(sample, Catalogue.traits());
  }

  @Provide
  Arbitrary<Sample<?>> structured() {
    return Samples.from(
        Samples.of(Operation.POPOV, Operation.HERMITE, Operation.SOLUTION_BASIS, Operation.SMITH)
            .withFamilies(Family.STRUCTURED)
            .withFields(List.of(Field.prime(2), Field.prime(3), Field.prime(65537)))
            .withDimensions(7, 11)
            .withDegrees(1, 3));
  }

  @Property(tries = 150, seed = "3")
  void onLargerStructuredInput(@ForAll("structured") Sample<?> sample) {
    Engines.assertAgreeWithReference(sample);
    Samples.cover(sample, Family.STRUCTURED);
  }

  @Provide
  Arbitrary<Sample<?>> steep() {
    return Samples.from(
        Samples.of(Operation.POPOV, Operation.SOLUTION_BASIS)
            .withFields(
                Stream.of(FieldKind.TINY, FieldKind.UP_TO_63_BITS)
                    .flatMap(kind -> kind.fields().stream())
                    .toList())
            .withShapes(List.of(Shape.SQUARE, Shape.SQUARE, Shape.VERY_TALL))
            .withShifts(List.of(ShiftShape.STAIRCASE, ShiftShape.CLUSTERS))
            .withDimensions(6, 10)
            .withDegrees(1, 5));
  }

  @Property(tries = 100, seed = "2")
  void onShiftsThatMakeAlgorithm2Recurse(@ForAll("steep") Sample<?> sample) {
    Engines.assertAgreeWithReference(sample);
    Samples.cover(sample, List.of(ShiftShape.STAIRCASE, ShiftShape.CLUSTERS));
  }
}
