package popov.oracle.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Engine;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Forms;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Each family and each disguise has the property that defines it. */
class StructuredWorkloadTest {
  private static final Field<BigInteger> FIELD = Field.prime(65537);
  private static final Engine REFERENCE = Engine.reference();

  private static <E> Problem<E> draw(String name, Field<E> field) {
    return WorkloadGenerator.draw(WorkloadSpec.parse(name), field, 1, REFERENCE);
  }

  private static PolynomialMatrix<BigInteger> matrix(String name) {
    return draw(name, FIELD).matrix();
  }

  private static <E> PolynomialMatrix<E> result(String name, Field<E> field) {
    return REFERENCE.solve(draw(name, field)).matrix().orElseThrow();
  }

  private static List<String> degrees(PolynomialMatrix<?> matrix) {
    return matrix.entries().stream()
        .map(row -> row.stream().map(f -> f.isZero() ? "." : "" + f.degree()).toList())
        .map(row -> String.join("", row))
        .toList();
  }

  private static List<Integer> factorDegrees(PolynomialMatrix<?> matrix) {
    return REFERENCE.invariantFactors(matrix).stream().map(Polynomial::degree).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "popov/diagonal/m3/d2, 2.. .2. ..2",
    "popov/banded/m4/d2, 22.. 222. .222 ..22",
    "popov/triangular/m3/n4/d2, 2222 .222 ..22",
    "popov/triangular/m3/d2/mirrored, 222 22. 2..",
    "popov/already-popov/m3/n2/d2, 21 12 ..",
    "popov/already-hermite/m3/d2, 0.5 .05 ..6",
    "popov/m1/n2/d3/blocks2, 33.. ..33",
    "smith/characteristic/m3, 100 010 001",
    "smith/laplacian/m4, 100. 01.0 0.10 .001",
    "popov/sudan-lattice/n4/l3/s2, 8... 74.. 630. .630"
  })
  void theEntriesHaveTheirDegrees(String name, String expected) {
    assertThat(degrees(matrix(name))).containsExactly(expected.split(" ", -1));
  }

  @Test
  void aSparseRowHasAboutFourEntries() {
    PolynomialMatrix<BigInteger> sparse = matrix("popov/sparse/m100/d1");
    assertThat(String.join("", degrees(sparse)).replace(".", "").length()).isBetween(350, 450);
    assertThat(IntStream.range(0, 100)).noneMatch(i -> sparse.get(i, i).isZero());
  }

  @ParameterizedTest
  @CsvSource({"disguised, 2", "hidden, 4", "triangular/mixed4, 6"})
  void aDenseMultipleOfATriangleHasItsPivots(String family, int degree) {
    String name = "hermite/" + family + "/m3/d2";
    assertThat(matrix(name).degree()).isEqualTo(degree);
    assertThat(String.join("", degrees(matrix(name)))).doesNotContain(".");
    assertThat(degrees(result(name, FIELD))).containsExactly("211", ".21", "..2");
  }

  @Test
  void theFormsAreTheirOwnAnswers() {
    for (String name :
        List.of("popov/already-popov/m3/n4/d2", "hermite/already-hermite/m3/n4/d2")) {
      assertThat(result(name, FIELD)).isEqualTo(matrix(name));
    }
    assertThat(Forms.isUnimodular(matrix("popov/unimodular/m4/d4"))).isTrue();
    assertThat(factorDegrees(matrix("smith/common-factor/m2/n1/d20"))).containsExactly(10);
  }

  @Test
  void eachJordanBlockOfOneEigenvalueGivesAnInvariantFactor() {
    for (Field<?> field : List.of(FIELD, Field.prime(2), Field.rationals())) {
      PolynomialMatrix<?> pencil =
          draw("smith/characteristic/m7/jordan3/eigenvalues1", field).matrix();
      assertThat(factorDegrees(pencil)).filteredOn(degree -> degree > 0).hasSize(3);
      assertThat(REFERENCE.determinant(pencil))
          .isEqualTo(Polynomial.of(field, -1, 7, -21, 35, -35, 21, -7, 1));
    }
  }

  @Test
  void theLaplacianOfTheSquareHasTheEigenvalues0224() {
    assertThat(REFERENCE.invariantFactors(matrix("smith/laplacian/m4")).subList(2, 4))
        .containsExactly(Polynomial.of(FIELD, -2, 1), Polynomial.of(FIELD, 0, 8, -6, 1));
  }

  @ParameterizedTest
  @CsvSource({"65537, 12", "2, 2", "3, 3", "QQ, 3"})
  void theThreePresentationsOfDecodingGiveOneModule(String fieldName, int length) {
    Field<?> field = SuiteFields.parse(fieldName);
    String size = "/n" + length + "/l4/s3";
    PolynomialMatrix<?> basis = result("popov/sudan-lattice" + size, field);
    assertThat(REFERENCE.determinant(basis).degree()).isEqualTo(6 * length);
    assertThat(result("solution-basis/sudan-points" + size, field)).isEqualTo(basis);
    assertThat(result("solution-basis/sudan-merged" + size, field)).isEqualTo(basis);
  }

  @Test
  void interpolationHasDistinctPointsEvenWhenTheyFillTheField() {
    Field<BigInteger> seven = Field.prime(7);
    Polynomial<BigInteger> all = Polynomial.of(seven, 0, -1, 0, 0, 0, 0, 0, 1);
    List<Polynomial<BigInteger>> moduli =
        draw("solution-basis/interpolation/m2/n7", seven).moduli();
    assertThat(moduli).hasSize(7).allMatch(modulus -> modulus.degree() == 1);
    assertThat(moduli.stream().reduce(Polynomial::multiply)).contains(all);
    assertThat(draw("solution-basis/interpolation-merged/m2/n7", seven).moduli())
        .containsExactly(all);
  }

  @ParameterizedTest
  @CsvSource({
    "catalan, 0, 1",
    "catalan, 1, 1 1 2 5 14 42 132 429",
    "catalan, 2, 1 2 5 14 42 132 429 1430",
    "apery, 0, 1 5 73 1445 33001 819005 21460825 584307365",
    "partitions, 0, 1 1 2 3 5 7 11 15",
    "partitions, 1, 1 4 9 20 35 66 105 176"
  })
  void theSeriesHaveTheirKnownTerms(String family, int row, String terms) {
    Problem<?> problem = draw("order-basis/" + family + "/m3/d8", Field.rationals());
    long[] expected = Stream.of(terms.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    assertThat(problem.matrix().get(row, 0)).isEqualTo(Polynomial.of(Field.rationals(), expected));
    assertThat(problem.orders()).containsExactly(8);
  }

  @Test
  void thePadeApproximantOfTheExponentialIsFound() {
    Field<?> field = Field.rationals();
    assertThat(result("order-basis/pade/d5", field).entries())
        .anyMatch(
            row ->
                row.equals(
                    List.of(Polynomial.of(field, 12, -6, 1), Polynomial.of(field, 12, 6, 1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shuffled", "mixed2", "mixed2/shuffled", "transform"})
  void aDisguiseOfTheRowsKeepsTheModule(String part) {
    String plain = "popov/sudan-lattice/n4/l3/s2";
    assertThat(draw(plain + "/" + part, FIELD)).isNotEqualTo(draw(plain, FIELD));
    assertThat(result(plain + "/" + part, FIELD)).isEqualTo(result(plain, FIELD));
  }

  @Test
  void shiftsAndModuliMoveWithTheirLines() {
    String points = "solution-basis/sudan-points/n3/l3/s2";
    assertThat(matrix(points + "/mirrored")).isNotEqualTo(matrix(points));
    assertThat(result(points + "/mirrored", FIELD)).isEqualTo(result(points, FIELD));
    assertThat(draw("popov/sudan-lattice/n9/l3/s2/mirrored/blocks2", FIELD).shift())
        .containsExactly(12L, 8L, 4L, 0L, 12L, 8L, 4L, 0L);
    Problem<BigInteger> plain = draw(points, FIELD);
    Problem<BigInteger> shuffled = draw(points + "/shuffled", FIELD);
    assertThat(shuffled.shift()).isNotEqualTo(plain.shift());
    assertThat(Lists.of(4, i -> plain.matrix().row(plain.shift().indexOf(shuffled.shift().get(i)))))
        .isEqualTo(shuffled.matrix().entries());
    assertThat(result("product/m2/n3/d1/blocks2/mirrored", FIELD))
        .isEqualTo(result("product/m2/n3/d1/blocks2", FIELD));
  }

  @ParameterizedTest
  @CsvSource({
    "hermite/sparse/m8/d4/shuffled/transform, hermite/m8/d4/transform",
    "popov/m4/n3/r1/d4/blocks2/mixed2/amp9, popov/m8/n6/d6/amp9",
    "smith/characteristic/m9/jordan2, smith/m9/d1",
    "popov/sudan-lattice/n16/l4/s2, popov/m5/d32/gap4",
    "solution-basis/sudan-points/n16/l4/s2/spike1, solution-basis/m5/n2/d24/spike1",
    "solution-basis/interpolation/m4/n100, solution-basis/m4/n1/d100",
    "order-basis/pade/d9, order-basis/m2/n1/d9"
  })
  void theDenseTwinHasTheSizeAndTheRandomShift(String name, String twin) {
    assertThat(WorkloadSpec.parse(name).denseTwin()).isEqualTo(WorkloadSpec.parse(twin));
    assertThat(draw(name, FIELD).shift()).isEqualTo(draw(twin, FIELD).shift());
  }

  @Test
  void aFieldThatIsTooSmallIsRefused() {
    for (String name : List.of("popov/sudan-lattice/n8/l2/s1", "order-basis/pade/d8")) {
      assertThatThrownBy(() -> Selection.of(List.of(name), List.of(Field.prime(7))))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("at least 8 elements");
    }
  }
}
