package popov.fast.route;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;
import popov.fast.run.Tracer;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

class GcdShortcutTest {
  private static final Context PAPER = new Context(Tracer.silent(), Context.Shortcut.NONE);

  @Test
  void solvesExactlyTheEquationsWithASmallGcd() {
    List<Integer> solvedDegrees = new ArrayList<>();
    forSeeds(
        150,
        in -> {
          int m = in.between(1, 4);
          int low = in.between(0, m - 1);
          Poly common = in.monic(in.between(0, 4));
          Poly modulus = common.multiply(in.monic(in.between(1, 9))).negate();
          int sigma = modulus.degree();
          PolyMatrix entries =
              PolyMatrix.of(
                  in.field,
                  m,
                  1,
                  (i, j) ->
                      i == low || in.between(0, 2) == 0 ? common.multiply(in.poly(8)) : in.poly(8));
          EquationSystem system =
              EquationSystem.of(modulus, new Divisor(modulus).remainders(entries));
          ShiftVector shift = ShiftVector.of(m, i -> i == low ? 0 : sigma + in.between(0, 4));
          int degree = Gcd.gcd(system.equations().get(low, 0), modulus).degree();
          Optional<PolyMatrix> basis = GcdShortcut.attempt(system, shift, PAPER);
          if (2 * degree > sigma) {
            assertThat(basis).isEmpty();
          } else {
            assertThat(basis).contains(Naive.solutionBasis(system, shift));
            solvedDegrees.add(degree);
          }
        });
    assertThat(solvedDegrees).contains(0, 1, 2, 3, 4);
  }

  @Test
  void oneUnknownMayHaveAZeroEntry() {
    Inputs in = new Inputs(2, 1);
    assertThat(
            new Shortcuts(in.random, Tracer.silent())
                .attempt(
                    EquationSystem.of(in.monic(5), in.rows(1, in.of())),
                    ShiftVector.of(new long[] {0})))
        .contains(PolyMatrix.identity(in.field, 1));
  }

  @Test
  void needsAGapOfSigma() {
    Inputs in = new Inputs(P60, 1);
    EquationSystem system = EquationSystem.of(in.monic(6), in.dense(3, 1, 5));
    assertThat(GcdShortcut.suits(system, ShiftVector.of(6, 0, 7))).isTrue();
    assertThat(GcdShortcut.suits(system, ShiftVector.of(5, 0, 7))).isFalse();
  }
}
