package popov.oracle.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import popov.reference.Field;
import popov.reference.Polynomial;

/** A prime of its own, whose tables of roots no other test has filled. */
class FourierPrimeTest {
  private final FourierPrime prime = FourierPrime.below(1L << 62);

  @Test
  void thePrimeHasRootsOfUnityOfOrderTwoTo32() {
    assertThat(prime.q % (1L << 32)).isEqualTo(1);
    assertThat(FourierPrime.below(prime.q + 1).q).isEqualTo(prime.q);
  }

  @Test
  void transformsOfGrowingSizesMultiplyByXCyclically() {
    for (int size : new int[] {2, 8, 64, 4}) {
      long[] x = new long[size];
      x[1] = 1;
      long[] ramp = new long[size];
      Arrays.setAll(ramp, i -> i + 1);
      prime.forward(x, size);
      prime.forward(ramp, size);
      long[] sum = new long[size];
      prime.addProducts(sum, x, ramp);
      long[] product = new long[size];
      prime.addInverse(product, sum, size, size);
      long[] expected = new long[size];
      Arrays.setAll(expected, i -> i == 0 ? size : i);
      assertThat(product).isEqualTo(expected);
    }
  }

  @Test
  void anElementThatEqualsThePrimeHasTheResidueZero() {
    Field<BigInteger> field = Field.prime(Long.MAX_VALUE - 24);
    Row row = Row.of(field, List.of(Polynomial.of(field, prime.q, prime.q - 1)));
    assertThat(row.residues(0, prime.q)).containsExactly(0, prime.q - 1);
  }

  @Test
  void digitsReplaceAnEntry() {
    var typed = new Typed<>(Field.rationals());
    Row row = Row.of(typed.field(), typed.row("x+7"));
    row.setDigits(0, new long[][] {{3}, {2}}, new long[] {10, 11});
    assertThat(row.entry(typed.field(), 0)).isEqualTo(typed.polynomial("23"));
  }

  @Test
  void eachLongLoopStopsAtAnInterrupt() {
    var typed = new Typed<>(Field.prime(7));
    var matrix = typed.matrix("x");
    var moduli = typed.row("x");
    for (ThrowingCallable loop :
        List.<ThrowingCallable>of(
            () -> prime.forward(new long[2], 2),
            () -> prime.addInverse(new long[2], new long[2], 2, 2),
            () -> Multiplication.of(matrix, matrix),
            () -> CoprimeGroups.of(moduli))) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(loop).isInstanceOf(CancellationException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }
}
