package popov.fast.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

/** What is read off the zeros of a matrix, and the order basis for many columns. */
class StructureTest {
  @Test
  void blocksAreJoinedByAnyEntryAndLeaveZeroLinesOut() {
    Inputs in = new Inputs(7, 1);
    int[][] pattern = {
      {0, 1, 0, 0, 0}, {0, 0, 0, 0, 0}, {1, 0, 0, 0, 0}, {0, 0, 0, 0, 1}, {0, 1, 0, 0, 1}
    };
    PolyMatrix a = PolyMatrix.of(in.field, 5, 5, (i, j) -> in.of(pattern[i][j]));
    assertThat(Blocks.of(a))
        .extracting(block -> Arrays.toString(block.rows()) + Arrays.toString(block.columns()))
        .containsExactly("[0, 3, 4][1, 4]", "[2][0]");
  }

  @Test
  void aTriangularMatrixIsFoundInAnyOrder() {
    forSeeds(
        100,
        in -> {
          int m = in.between(1, 6);
          int[] columns = in.permutation(m);
          PolyMatrix a = in.lowerTriangular(m, 5).submatrix(in.permutation(m), columns);
          ShiftVector hermite = ShiftVector.lowerHermite(m).select(columns);
          Triangular triangular = Triangular.of(a).orElseThrow();
          assertThat(triangular.hasPivotsOnDiagonal(hermite)).isTrue();
          assertThat(triangular.hermiteForm()).isEqualTo(Naive.popov(a, hermite));
          assertThat(triangular.determinant()).isEqualTo(Naive.determinant(a));
        });
  }

  @Test
  void otherMatricesAreNotTakenForTriangular() {
    Inputs in = new Inputs(P60, 2);
    Poly x = in.of(0, 1);
    Poly zero = in.of();
    assertThat(Triangular.of(in.rows(2, x, x, x, x))).isEmpty();
    assertThat(Triangular.of(in.rows(2, x, zero, x, zero))).isEmpty();
    assertThat(Triangular.of(in.rows(2, x, zero))).isEmpty();
    Triangular steep = Triangular.of(in.rows(2, x, zero, in.of(0, 0, 1), x)).orElseThrow();
    assertThat(steep.hasPivotsOnDiagonal(ShiftVector.of(0, 0))).isFalse();
    assertThat(steep.hasPivotsOnDiagonal(ShiftVector.of(0, 1))).isTrue();
  }

  /** Each entry is a product of powers of two primes, so the chain has their sorted exponents. */
  @Test
  void aDiagonalBecomesAChain() {
    forSeeds(
        60,
        in -> {
          int m = in.between(0, 7);
          List<Poly> primes = List.of(in.of(0, 1), in.of(1, 1));
          int[][] exponents = new int[2][];
          Arrays.setAll(exponents, k -> Indices.map(m, i -> in.between(0, 3)));
          int[][] sorted = {Indices.increasing(exponents[0]), Indices.increasing(exponents[1])};
          assertThat(
                  InvariantChain.of(powers(primes, exponents).stream().map(Poly::negate).toList()))
              .isEqualTo(powers(primes, sorted));
        });
  }

  @Test
  void theBlockOrderBasisIsWeakPopovForUnequalOrdersAndAnyRank() {
    forSeeds(
        60,
        in -> {
          int m = in.between(1, 7);
          PolyMatrix f = in.any(m, in.between(1, 5), 6);
          int[] orders = Indices.map(f.columns(), j -> in.between(0, 6));
          ShiftVector shift = in.shift(m).capped(7);
          PolyMatrix basis = BlockOrderBasis.compute(f, orders, shift);
          assertThat(shift.pivots(basis)).isEqualTo(Indices.range(0, m));
          assertThat(Naive.popov(basis, shift)).isEqualTo(Naive.orderBasis(f, orders, shift));
        });
  }

  @Test
  void bothBaseCasesGiveTheSameBasisOnEachSideOfTheirThreshold() {
    for (long p : new long[] {2, P60}) {
      Inputs in = new Inputs(p, 3);
      for (int columns : new int[] {OrderBasis.BLOCK_COLUMNS - 1, OrderBasis.BLOCK_COLUMNS, 24}) {
        for (int order : new int[] {OrderBasis.BLOCK_ORDER, OrderBasis.BLOCK_ORDER + 1}) {
          PolyMatrix f = in.dense(32, columns, order);
          int[] orders = Indices.map(columns, j -> order - j % 2);
          ShiftVector shift = in.smallShift(32, 6);
          assertThat(OrderBasis.popovRows(f, orders, shift, 32))
              .isEqualTo(IterativeOrderBasis.compute(f, orders, shift));
        }
      }
    }
  }

  private static List<Poly> powers(List<Poly> primes, int[][] exponents) {
    return IntStream.range(0, exponents[0].length)
        .mapToObj(
            i ->
                Poly.product(
                    primes.get(0).field(),
                    IntStream.range(0, exponents[0][i] + exponents[1][i])
                        .mapToObj(k -> primes.get(k < exponents[0][i] ? 0 : 1))
                        .toList()))
        .toList();
  }
}
