package popov.fast.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import popov.fast.testing.Inputs;

class ShiftVectorTest {
  private final Inputs in = new Inputs(7, 1);
  private final Poly x = in.of(0, 1);
  private final Poly one = in.of(1);
  private final Poly zero = in.of();

  @Test
  void definition11ThePivotIsTheRightmostEntryOfGreatestShiftedDegree() {
    PolyMatrix rows = in.rows(3, x, x, one, x, zero, zero, zero, zero, zero);
    assertThat(ShiftVector.of(0, 0, 0).pivots(rows)).containsExactly(1, 0, -1);
    assertThat(ShiftVector.of(0, 0, 1).pivots(rows)).containsExactly(2, 0, -1);
    assertThat(ShiftVector.of(Long.MAX_VALUE, Long.MIN_VALUE, -1).pivots(rows))
        .containsExactly(0, 0, -1);
    assertThat(ShiftVector.of(Long.MIN_VALUE, -2, Long.MAX_VALUE).pivots(rows))
        .containsExactly(2, 0, -1);
    assertThat(ShiftVector.of(5, 3, 9).rowDegrees(rows.rowRange(0, 2)))
        .isEqualTo(ShiftVector.of(9, 6));
  }

  @Test
  void definition12EachConditionOfThePopovFormCounts() {
    ShiftVector shift = ShiftVector.of(0, 0);
    assertThat(shift.isPopov(in.rows(2, x, one, one, x))).isTrue();
    assertThat(shift.isPopov(in.rows(2, one, x, x, one))).isFalse();
    assertThat(shift.isPopov(in.rows(2, x.add(x), one, one, x))).isFalse();
    assertThat(shift.isPopov(in.rows(2, x, one, x, x))).isFalse();
    assertThat(shift.isPopov(in.rows(2, one, zero, x, x))).isFalse();
    assertThat(shift.isPopov(in.rows(2, zero, zero, one, x))).isFalse();
    assertThat(shift.isPopov(in.rows(2, x, one, x, zero))).isFalse();
  }

  @Test
  void capsGapsWithoutOverflow() {
    ShiftVector shift =
        ShiftVector.of(Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE - 2, Long.MAX_VALUE);
    assertThat(shift.capped(5)).isEqualTo(ShiftVector.of(7, 0, 5, 7)).hasToString("[7, 0, 5, 7]");
    assertThat(shift.order()).containsExactly(1, 2, 0, 3);
    assertThat(shift).isNotEqualTo(shift.capped(5));
    assertThat(ShiftVector.of(3, -4).amplitude()).isEqualTo(7);
  }
}
