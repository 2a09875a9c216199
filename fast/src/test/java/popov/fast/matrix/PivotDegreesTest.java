package popov.fast.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import popov.fast.testing.Inputs;

class PivotDegreesTest {
  private final PivotDegrees degrees = PivotDegrees.of(3, 0, 5);

  @Test
  void areReadOffAMatrix() {
    Inputs in = new Inputs(7, 1);
    PolyMatrix a = PolyMatrix.of(in.field, 2, 3, (i, j) -> in.monic(3 * i + j));
    assertThat(a.pivotDegrees()).isEqualTo(PivotDegrees.of(0, 4));
    assertThat(PivotDegrees.at(new int[] {1, 2}, a)).isEqualTo(PivotDegrees.of(1, 5));
  }

  @Test
  void combineWithEachOtherAndWithShifts() {
    assertThat(degrees.sum()).isEqualTo(8);
    assertThat(degrees.plus(PivotDegrees.of(1, 2, 3))).isEqualTo(PivotDegrees.of(4, 2, 8));
    assertThat(degrees.select(new int[] {2, 0})).isEqualTo(PivotDegrees.of(5, 3));
    assertThat(degrees.concat(PivotDegrees.of(1))).isEqualTo(PivotDegrees.of(3, 0, 5, 1));
    assertThat(degrees.negated()).isEqualTo(ShiftVector.of(-3, 0, -5));
    assertThat(ShiftVector.of(1, -1).append(2).plus(degrees)).isEqualTo(ShiftVector.of(4, -1, 7));
  }

  @Test
  void areImmutableValues() {
    int[] given = {3, 0, 5};
    PivotDegrees copy = PivotDegrees.of(given);
    given[0] = 9;
    copy.toArray()[1] = 9;
    assertThat(copy.toArray()).containsExactly(3, 0, 5);
    assertThat(copy).isEqualTo(degrees).hasSameHashCodeAs(degrees).hasToString("[3, 0, 5]");
    assertThat(copy).isNotEqualTo(PivotDegrees.of(3, 0, 4)).isNotEqualTo(given);
    assertThat(copy.hashCode()).isNotEqualTo(PivotDegrees.of(3, 0, 4).hashCode());
  }
}
