package popov.fast.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static popov.fast.paper.Section2Test.PAPER;

import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

/** The statements of Section 3 and Equation (1), on the values that the algorithm computes. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class Section3Test {
  @Property(seed = "1", tries = 150)
  void equation1SigmaIsTheHeaviestPermutation(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int m = in.between(0, 5);
    PolyMatrix a = in.ragged(m, m, 9);
    assertThat(GenericDeterminantBound.of(a))
        .isEqualTo(heaviest(a))
        .isBetween((long) Naive.determinant(a).degree(), Indices.sum(a.rowDegrees()));
  }

  @Example
  void equation1StopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> GenericDeterminantBound.of(2, (i, j) -> 1))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Property(seed = "2")
  void lemma31TheSmithStepDescribesTheRowSpace(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    List<Poly> chain = in.chain(in.between(0, 7));
    PolyMatrix a = in.withFactors(chain);
    EquationSystem system = new ShiftedPopov(a, true, PAPER).modularSystem(in.random).orElseThrow();
    ShiftVector s = ShiftVector.uniform(a.rows(), 0);
    assertThat(system.moduli().polynomials())
        .isEqualTo(chain.stream().filter(d -> !d.isOne()).toList());
    assertThat(system.moduli().reduce(system.equations())).isEqualTo(system.equations());
    assertThat(Naive.solutionBasis(system, s)).isEqualTo(Naive.popov(a, s));
  }

  @Property(seed = "3", tries = 100)
  void proposition32TheLinearizationIsSmallAndKeepsTheForm(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int m = in.between(1, 4);
    PolyMatrix a = in.nonsingular(m, 5);
    long sigma = GenericDeterminantBound.of(a);
    PartialLinearization linearization = new PartialLinearization(a);
    PolyMatrix linearized = linearization.matrix();
    assertThat(linearized.rows()).isLessThanOrEqualTo(3 * m);
    assertThat(linearization.degree())
        .isBetween(linearized.degree(), Math.max(1, Indices.ceilDiv(sigma, m)));
    ShiftVector s = in.shift(m);
    ShiftVector u = PartialLinearization.extend(s, linearized.rows(), sigma);
    assertThat(Naive.popov(linearized, u).principal(m)).isEqualTo(Naive.popov(a, s));
  }

  @Property(seed = "4")
  void definition33AndLemma34EachLinearizationBordersTheForm(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int m = in.between(1, 3);
    PolyMatrix a = in.nonsingular(m, 4);
    int[] degrees = Indices.map(m, i -> in.between(0, 6));
    int delta = in.between(2, 3);
    ShiftVector s = in.smallShift(m, 6);
    PolyMatrix p = Naive.popov(a, s);
    PolyMatrix byColumns = PartialLinearization.ofColumns(a, degrees, delta);
    PolyMatrix byRows = PartialLinearization.ofColumns(a.transpose(), degrees, delta).transpose();
    int size = byColumns.rows();
    PolyMatrix bordered = p.beside(PolyMatrix.zero(in.field, m, size - m));
    PolyMatrix identity = PolyMatrix.identity(in.field, size);

    // (i) and (iii)
    ShiftVector u = s.concat(ShiftVector.uniform(size - m, s.max() + p.degree()));
    for (PolyMatrix linearized : List.of(byRows, byColumns)) {
      PolyMatrix form = Naive.popov(linearized, u);
      assertThat(form.rowRange(0, m)).isEqualTo(bordered);
      assertThat(form.columnRange(m, size)).isEqualTo(identity.columnRange(m, size));
    }

    // (ii)
    PolyMatrix expansion = PolyMatrix.identity(in.field, m);
    for (int j = 0; j < m; j++) {
      for (int k = delta; k < degrees[j]; k += delta) {
        int power = k;
        expansion = expansion.above(expansion.rowRange(j, j + 1).map(entry -> entry.shift(power)));
      }
    }
    PolyMatrix compressed = byColumns.multiply(expansion.beside(identity.columnRange(m, size)));
    assertThat(Naive.popov(compressed, s.concat(in.smallShift(size - m, 9))))
        .isEqualTo(bordered.above(identity.rowRange(m, size)));
  }

  @Property(seed = "5", tries = 100)
  void theorem13GivesThePopovFormOrRecognizesASingularMatrix(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int m = in.between(0, 5);
    PolyMatrix a = in.any(m, m, 3);
    ShiftVector s = in.shift(m);
    PolyMatrix expected = Naive.popov(a, s);
    assertThat(new ShiftedPopov(a, true, PAPER).form(s, in.random).orElse(null))
        .isEqualTo(expected.rows() == m ? expected : null);
  }

  private static long heaviest(PolyMatrix a) {
    long best = 0;
    for (int j = 0; j < a.rows(); j++) {
      PolyMatrix minor =
          a.submatrix(Indices.range(1, a.rows()), Indices.complement(a.rows(), new int[] {j}));
      best = Math.max(best, Math.max(0, a.get(0, j).degree()) + heaviest(minor));
    }
    return best;
  }
}
