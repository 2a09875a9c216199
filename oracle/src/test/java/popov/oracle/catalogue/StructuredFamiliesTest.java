package popov.oracle.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Forms;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;
import popov.reference.Shift;

/** Each structured family has the property that defines it, over GF(2), a large field and Q. */
class StructuredFamiliesTest {
  private static final Engine REFERENCE = Engine.reference();
  private static final Field<?> LARGE = Field.prime(65537);

  static Stream<Field<?>> fields() {
    return Stream.of(Field.prime(2), LARGE, Field.rationals());
  }

  private static <E> Problem<E> draw(
      Operation operation, Family family, Field<E> field, int rows, int columns) {
    return Catalogue.all()
        .withOperations(List.of(operation))
        .withFamilies(List.of(family))
        .withShifts(List.of(ShiftShape.INCREASING))
        .withExactly(rows, columns)
        .withDegrees(2, 2)
        .draw(field, 1)
        .problem();
  }

  private static PolynomialMatrix<?> square(Family family, Field<?> field) {
    return draw(Operation.POPOV, family, field, 5, 5).matrix();
  }

  private static List<Integer> supportSizes(PolynomialMatrix<?> matrix) {
    return matrix.entries().stream()
        .map(row -> (int) row.stream().filter(entry -> !entry.isZero()).count())
        .toList();
  }

  private static List<Integer> factorDegrees(PolynomialMatrix<?> matrix) {
    return REFERENCE.invariantFactors(matrix).stream().map(Polynomial::degree).toList();
  }

  @Test
  void thePatternsHaveTheirZeros() {
    assertThat(supportSizes(square(Family.BANDED, LARGE))).containsExactly(2, 3, 3, 3, 2);
    assertThat(supportSizes(square(Family.SHUFFLED_TRIANGLE, LARGE)))
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5)
        .isNotEqualTo(List.of(5, 4, 3, 2, 1));
    List<Integer> sparse =
        supportSizes(draw(Operation.POPOV, Family.SPARSE_ROWS, LARGE, 100, 100).matrix());
    assertThat(sparse).doesNotContain(0);
    assertThat(sparse.stream().mapToInt(size -> size).sum()).isBetween(350, 450);
  }

  @Test
  void shuffledBlocksShareNoColumn() {
    PolynomialMatrix<?> matrix =
        draw(Operation.POPOV, Family.SHUFFLED_BLOCKS, LARGE, 9, 7).matrix();
    List<List<Integer>> supports =
        matrix.entries().stream()
            .map(row -> IntStream.range(0, 7).filter(j -> !row.get(j).isZero()).boxed().toList())
            .distinct()
            .toList();
    assertThat(supports).hasSizeBetween(2, 4);
    assertThat(supports.stream().flatMap(List::stream))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @EnumSource(names = {"DISGUISED_TRIANGLE", "HIDDEN_TRIANGLE"})
  void aDenseMultipleOfATriangleHasEqualHermitePivots(Family family) {
    PolynomialMatrix<?> matrix = square(family, LARGE);
    PolynomialMatrix<?> form = REFERENCE.hermiteForm(matrix, Triangle.UPPER);
    assertThat(supportSizes(matrix)).containsOnly(5);
    assertThat(Lists.of(5, i -> form.get(i, i).degree())).containsOnly(2);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void theFormsAreKnown(Field<?> field) {
    PolynomialMatrix<?> hidden = square(Family.HIDDEN_DIAGONAL, field);
    assertThat(supportSizes(hidden)).anyMatch(size -> size > 1);
    assertThat(supportSizes(REFERENCE.hermiteForm(hidden, Triangle.UPPER))).containsOnly(1);
    assertThat(Forms.isUpperHermite(square(Family.GENERIC_HERMITE, field))).isTrue();
    assertThat(factorDegrees(square(Family.LONG_COMMON_FACTOR, field)).get(0)).isPositive();
  }

  @Test
  void oneRowAloneEscapesTheCommonFactor() {
    PolynomialMatrix<?> tall =
        draw(Operation.SMITH, Family.ONE_ESSENTIAL_ROW, LARGE, 8, 1).matrix();
    List<Integer> withoutEachRow =
        Lists.of(
            8,
            gone ->
                factorDegrees(Rearrangements.rows(tall, Lists.of(7, i -> i < gone ? i : i + 1)))
                    .get(0));
    assertThat(withoutEachRow).containsExactlyInAnyOrder(0, 0, 0, 0, 0, 0, 0, 1);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void thePencilsAreCharacteristicMatrices(Field<?> field) {
    for (Family family : List.of(Family.JORDAN, Family.LAPLACIAN)) {
      PolynomialMatrix<?> pencil = square(family, field);
      assertThat(pencil.degree()).isOne();
      assertThat(Forms.isPopov(pencil, Shift.uniform(5))).isTrue();
    }
    assertThat(REFERENCE.determinant(square(Family.LAPLACIAN, field)).coefficient(0))
        .isEqualTo(field.zero());
  }

  @Test
  void aLatticeHasPowersOfOnePolynomialAndItsWeights() {
    Problem<?> lattice = draw(Operation.POPOV, Family.SUDAN_LATTICE, LARGE, 7, 7);
    assertThat(factorDegrees(lattice.matrix())).containsExactly(0, 0, 0, 0, 3, 6, 9);
    assertThat(lattice.shift()).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void theModuliArePowersOfLinearFactors(Field<?> field) {
    assertThat(moduli(Family.SUDAN_POINTS, field))
        .extracting(Polynomial::degree)
        .containsExactly(2, 1, 2, 1, 2, 1, 2, 1, 2);
    assertThat(moduli(Family.DISTINCT_POINTS, field).stream().distinct())
        .hasSize(RandomValues.mostPoints(field, 9))
        .allMatch(modulus -> modulus.degree() == 1);
    assertThat(moduli(Family.REPEATED_POINTS, field).stream().map(Polynomial::monic).distinct())
        .hasSizeLessThanOrEqualTo(6)
        .allMatch(modulus -> modulus.degree() == 1 || modulus.degree() == 2);
  }

  private static List<Polynomial<?>> moduli(Family family, Field<?> field) {
    return List.copyOf(draw(Operation.SOLUTION_BASIS, family, field, 4, 9).moduli());
  }

  @Test
  void theGroupsDivideTheFamilies() {
    assertThat(Family.named(List.of("general", " Structured"))).containsExactly(Family.values());
    assertThat(Family.named(List.of("all", "jordan")))
        .endsWith(Family.REPEATED_POINTS, Family.JORDAN);
    assertThatThrownBy(() -> Family.named(List.of("toeplitz")))
        .hasMessageContainingAll("toeplitz", "sudan-lattice", "structured");
  }
}
