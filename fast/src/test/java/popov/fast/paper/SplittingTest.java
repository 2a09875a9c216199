package popov.fast.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;

import org.junit.jupiter.api.Test;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.testing.Inputs;

class SplittingTest {
  /** The head is the unknowns 1 and 4. */
  private final Splitting split = new Splitting(5, new int[] {1, 2, 4}, new int[] {0, 2});

  @Test
  void takesTheHeadAndTheTailInTheirOriginalOrder() {
    assertThat(split.index()).isEqualTo(2);
    assertThat(split.headOfLower(PivotDegrees.of(7, 8, 9))).isEqualTo(PivotDegrees.of(7, 9));
    assertThat(split.tailOf(PivotDegrees.of(5, 6, 7, 8, 9))).isEqualTo(PivotDegrees.of(5, 7, 8));
    assertThat(split.tailOf(ShiftVector.of(9, 0, 8, 7, 1))).isEqualTo(ShiftVector.of(9, 8, 7));
    PolyMatrix rows = new Inputs(P60, 1).dense(6, 1, 2);
    assertThat(split.tailAndLastRow(rows)).isEqualTo(rows.selectRows(new int[] {0, 2, 3, 5}));
  }

  @Test
  void putsThemBackInPlace() {
    assertThat(split.join(PivotDegrees.of(6, 9), PivotDegrees.of(5, 7, 8)))
        .isEqualTo(PivotDegrees.of(5, 6, 7, 8, 9));
    assertThat(split.join(ShiftVector.of(0, 1), ShiftVector.of(9, 8, 7)))
        .isEqualTo(ShiftVector.of(9, 0, 8, 7, 1));
  }
}
