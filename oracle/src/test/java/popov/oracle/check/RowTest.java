package popov.oracle.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.reference.Field;
import popov.reference.Polynomial;

/** The checker's own arithmetic against the reference's, at the edges of a word. */
class RowTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2",
        "3",
        "4294967311",
        "4611686018427388039",
        "9223372036854775783",
        "9223372036854775837"
      })
  void addingAMultipleAgreesWithTheReference(BigInteger p) {
    Field<BigInteger> field = Field.prime(p);
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      var a = Polynomial.of(field, elements(field, random).limit(random.nextInt(5)).toList());
      var b = Polynomial.of(field, elements(field, random).limit(random.nextInt(5)).toList());
      BigInteger c = elements(field, random).findFirst().orElseThrow();
      int k = random.nextInt(3);
      Row row = Row.of(field, List.of(a));
      row.add(c, k, Row.of(field, List.of(b)));
      var sum = a.add(Polynomial.monomial(field, c, k).multiply(b));
      assertThat(row.degrees).containsExactly(sum.degree());
      for (int i = 0; i <= sum.degree(); i++) {
        assertThat(row.coefficient(0, i)).isEqualTo(sum.coefficient(i));
      }
    }
  }

  private static Stream<BigInteger> elements(Field<BigInteger> field, Random random) {
    return Stream.generate(
        () -> field.of(random.nextBoolean() ? random.nextInt(5) - 2 : random.nextLong()));
  }

  @Test
  void rowsOverQStayPrimitive() {
    var q = new Typed<>(Field.rationals());
    Row row = Row.of(q.field(), q.row("1/6*x, 5/4, 7/4"));
    assertThat(row.entry(q.field(), 0)).hasToString("2*x");
    row.cancel(0, Row.of(q.field(), q.row("4*x, 0, 0")));
    assertThat(List.of(row.leading(1), row.leading(2)))
        .map(BigInteger::intValue)
        .containsExactly(5, 7);
  }

  @Test
  void wideGapsInAShiftKeepTheirOrder() {
    int most = Integer.MAX_VALUE;
    PivotOrder extremes =
        PivotOrder.shifted(List.of(Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE - 1));
    assertThat(extremes.pivot(new int[] {0, most, 0})).isZero();
    assertThat(extremes.pivot(new int[] {0, most, 1})).isEqualTo(2);
    assertThat(
            PivotOrder.shifted(List.of(Long.MAX_VALUE, Long.MIN_VALUE)).pivot(new int[] {0, most}))
        .isZero();
    assertThat(PivotOrder.shifted(List.of((long) most, 0L)).pivot(new int[] {0, most})).isOne();
  }
}
