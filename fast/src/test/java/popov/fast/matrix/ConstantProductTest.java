package popov.fast.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.fast.field.FiniteField;
import popov.fast.kernel.Kernels;
import popov.fast.run.WorkerThreads;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

class ConstantProductTest {
  @Test
  void takesEitherSideAnySliceAndColumnsThatCrossStrips() {
    forSeeds(
        60,
        in -> {
          PolyMatrix constant = in.ragged(in.between(1, 6), in.between(1, 6), 0);
          PolyMatrix other =
              PolyMatrix.of(
                  in.field,
                  constant.columns(),
                  in.between(1, 6),
                  (i, j) -> in.poly(j % 3 == 1 ? -1 : in.between(-1, 200)));
          int from = in.between(0, 1) * in.between(0, 150);
          int to = from + in.between(0, 250);
          PolyMatrix expected = Naive.product(constant, other).slice(from, to);
          assertThat(ConstantProduct.compute(constant, other, from, to)).isEqualTo(expected);
          assertThat(ConstantProduct.compute(other.transpose(), constant.transpose(), from, to))
              .isEqualTo(expected.transpose());
        });
  }

  /** Elements near ±p/2 make the largest sums, since residues are centred. */
  @ParameterizedTest
  @ValueSource(
      strings = {"65537", "9223372036854775783", "170141183460469231731687303715884105727"})
  void holdsLongSumsOfTheLargestTerms(String prime) {
    FiniteField field = FiniteField.prime(new BigInteger(prime));
    for (BigInteger value : List.of(new BigInteger(prime).shiftRight(1), BigInteger.ONE.negate())) {
      FieldVector coefficients = FieldVector.zeros(field, 140);
      for (int k = 0; k < 140; k++) {
        coefficients.set(k, value);
      }
      Poly entry = coefficients.toPoly();
      int terms = 2 * Kernels.MAX_TERMS + 1;
      PolyMatrix a = PolyMatrix.of(field, 5, terms, (i, j) -> entry.truncate(1));
      PolyMatrix b = PolyMatrix.of(field, terms, 1, (i, j) -> entry);
      assertThat(WorkerThreads.using(2, () -> ConstantProduct.compute(a, b, 0, 140)))
          .isEqualTo(Naive.product(a, b));
    }
  }

  /** The larger sizes go by strips, and the smaller by row operations. */
  @ParameterizedTest
  @ValueSource(ints = {3, 60})
  void dependentRowsAreTheirFactorsTimesTheIndependentOnes(int rank) {
    Inputs in = new Inputs(P60, rank);
    ConstantMatrix a =
        ConstantMatrix.atZero(in.dense(2 * rank, rank, 0).multiply(in.dense(rank, 5 * rank, 0)));
    ConstantMatrix.Dependencies found = a.dependencies();
    assertThat(found.independent()).isEqualTo(Indices.range(0, rank));
    FieldVector[] rows = new FieldVector[2 * rank];
    Arrays.setAll(rows, a::row);
    PolyMatrix before = a.asPolynomials();
    found
        .factors()
        .subtractProduct(
            Arrays.copyOfRange(rows, rank, 2 * rank), Arrays.copyOf(rows, rank), 2, 5 * rank);
    PolyMatrix after = a.asPolynomials();
    assertThat(after.columnRange(0, 2)).isEqualTo(before.columnRange(0, 2));
    assertThat(after.rowRange(rank, 2 * rank).columnRange(2, 5 * rank).isZero()).isTrue();
  }
}
