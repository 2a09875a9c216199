package popov.oracle.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.random.Rng;
import popov.reference.Field;

class CatalogueTest {
  @Test
  void generatorIsSplitMix64() {
    Rng rng = new Rng(0);
    assertThat(List.of(rng.nextLong(), rng.nextLong()))
        .containsExactly(0xe220a8397b1dcdafL, 0x6e789e6aa1b965f4L);
  }

  @Test
  void everyTraitAndOperationOccurs() {
    List<Sample<?>> samples =
        LongStream.range(0, 600).<Sample<?>>mapToObj(Catalogue.all()::draw).toList();
    assertThat(samples.stream().flatMap(sample -> sample.traits().stream()))
        .containsAll(Catalogue.traits());
    assertThat(samples.stream().map(sample -> sample.problem().operation()))
        .contains(Operation.values());
  }

  @Test
  void drawDependsOnTheSeedAlone() {
    assertThat(Catalogue.all().draw(7)).isEqualTo(Catalogue.all().draw(7));
    assertThat(Catalogue.all().draw(7)).isNotEqualTo(Catalogue.all().draw(8));
  }

  @Test
  void everyFamilyExistsAtTheSmallestSizes() {
    for (Family family : Family.values()) {
      for (int seed = 0; seed < 27; seed++) {
        int rows = seed % 3;
        int columns = seed / 3 % 3;
        var matrix =
            Catalogue.all()
                .withOperations(List.of(Operation.POPOV, Operation.SOLUTION_BASIS))
                .withFamilies(List.of(family))
                .withExactly(rows, columns)
                .withDegrees(0, seed / 9)
                .draw(seed)
                .problem()
                .matrix();
        assertThat(List.of(matrix.rows(), matrix.columns())).containsExactly(rows, columns);
      }
    }
  }

  @Test
  void staircaseExceedsFourSigmaAfterCapping() {
    for (long sigma = 1; sigma < 200; sigma++) {
      List<Long> sorted =
          ShiftShape.STAIRCASE.draw(new Rng(sigma), 6, 3, sigma).stream().sorted().toList();
      long amplitude = 0;
      for (int i = 1; i < sorted.size(); i++) {
        amplitude += Math.min(sigma, sorted.get(i) - sorted.get(i - 1));
      }
      assertThat(amplitude).isGreaterThan(4 * sigma);
    }
  }

  @Test
  void fieldsFallOnBothSidesOfEachWordSize() {
    assertThat(FieldKind.UP_TO_32_BITS.fields())
        .containsExactly(Field.prime(2147483659L), Field.prime(4294967291L));
    assertThat(FieldKind.values()).allMatch(kind -> !kind.fields().isEmpty());
  }

  @Test
  void impossibleChoicesAreRefused() {
    assertThatThrownBy(() -> Catalogue.all().withDegrees(3, 2))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Catalogue.all().withFields(List.of()))
        .hasMessage("there are no fields to draw from");
  }
}
