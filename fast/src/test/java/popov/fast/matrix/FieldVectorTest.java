package popov.fast.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import popov.fast.testing.Inputs;

class FieldVectorTest {
  private final Inputs in = new Inputs(7, 1);
  private final FieldVector x = vector(1, 2, 3, 4);
  private final FieldVector y = vector(6, 5, 0, 3);

  @Test
  void movesElements() {
    x.copy(1, y, 2, 2);
    assertHolds(1, 0, 3, 4);
    assertThat(List.of(x.isZero(0), x.isZero(1))).containsExactly(false, true);
    x.copy(2, in.of(1, 5, 6), 1, 2);
    assertHolds(1, 0, 5, 6);
    x.scatter(new int[] {1, -1, 3, 0}, y);
    assertHolds(3, 6, 5, 0);
    x.clear(1, 1);
    assertHolds(3, 0, 5, 0);
  }

  @Test
  void addsAndSubtractsRanges() {
    x.add(1, y, 0, 2);
    assertHolds(1, 1, 1, 4);
    x.add(2, in.of(1, 2));
    assertHolds(1, 1, 2, 6);
    x.subtract(0, y, 1, 3);
    assertHolds(3, 1, 6, 6);
  }

  @Test
  void multipliesByItsOwnElements() {
    x.scale(1, 2, x, 1);
    assertHolds(1, 4, 6, 4);
    x.subtractMultiple(1, y, 2, x, 1);
    assertHolds(1, 1, 0, 4);
    x.setInverse(2, x, 3);
    assertHolds(1, 1, 2, 4);
    assertThat(FieldVector.one(in.field).toPoly().isOne()).isTrue();
  }

  private void assertHolds(long... elements) {
    assertThat(x.elements()).containsExactly(elements);
  }

  private FieldVector vector(long... values) {
    FieldVector vector = FieldVector.zeros(in.field, values.length);
    for (int i = 0; i < values.length; i++) {
      vector.set(i, BigInteger.valueOf(values[i] - 7));
    }
    return vector;
  }
}
