package popov.fast.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.testing.Inputs.P60;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;
import popov.fast.testing.Traces;

/** Every branch of the three algorithms is reached. */
class BranchesTest {
  private final List<String> lines = new ArrayList<>();
  private final Context traced = new Context(Traces.into(lines), Context.Shortcut.NONE);
  private final Inputs in = new Inputs(P60, 1);

  @Test
  void algorithm3TakesEachOfItsThreeSteps() {
    Moduli moduli = new Moduli(in.field, List.of(in.monic(3), in.monic(4)));
    solve(new EquationSystem(moduli, moduli.reduce(in.dense(3, 2, 4))), ShiftVector.of(0, 0, 0));
    assertThat(lines)
        .containsExactly(
            "PolModSys: m = 3, n = 2, σ = 7",
            "PolModSys: m = 3, n = 1, σ = 3",
            "LinearizationMIB: m = 3, n = 1, σ = 3",
            "pivot degrees [1, 1, 1]",
            "pivot degrees [1, 1, 1]",
            "Step 3.c: residual by Lemma 2.11, m = 3, n = 1, σ = 4",
            "PolModSys: m = 3, n = 1, σ = 4",
            "PolModSysOne: m = 3, n = 1, σ = 4, amplitude 0, α = 8",
            "Step 1: small amplitude",
            "order basis: 4×1, total order 24",
            "pivot degrees [2, 1, 1]",
            "pivot degrees [2, 1, 1]",
            "pivot degrees [2, 1, 1]",
            "KnownDegPolModSys: m = 3, n = 2, σ = 7",
            "Lemma 2.3: 4 unknowns of degree ≤ 3",
            "order basis: 6×2, total order 15",
            "pivot degrees [3, 0, 2, 2]",
            "pivot degrees [3, 2, 2]",
            "pivot degrees [3, 2, 2]");
  }

  @Test
  void algorithm2RecursesOnlyAboveFourSigma() {
    EquationSystem system = EquationSystem.of(in.monic(7), in.dense(6, 1, 6));
    solve(system, ShiftVector.of(0, 7, 14, 21, 28, 28));
    assertThat(lines).noneMatch(line -> line.startsWith("Step 2"));
    solve(system, ShiftVector.of(0, 7, 14, 21, 28, 29));
    assertThat(lines)
        .containsSubsequence(
            "PolModSysOne: m = 6, n = 1, σ = 7, amplitude 29, α = 14",
            "Step 2.a: Partition keeps 4 unknowns",
            "Step 1: small amplitude",
            "Step 2.b: splitting index 3",
            "order basis: 7×1, total order 14",
            "Step 2.c: residual modulus of degree 0",
            "a constant modulus: every row is a solution",
            "KnownDegPolModSys: m = 6, n = 1, σ = 7");
  }

  /** The lower unknowns have zero entries, so they leave all of σ to the residual. */
  @Test
  void algorithm2SolvesAResidualOfPositiveDegree() {
    for (int seed = 0; seed < 12; seed++) {
      Inputs drawn = new Inputs(seed);
      PolyMatrix f =
          PolyMatrix.of(
              drawn.field, 8, 1, (i, j) -> drawn.poly(i < 5 ? -1 : 3).shift(i < 7 ? 5 : 0));
      Poly modulus = Poly.monomial(drawn.field, 9).add(drawn.poly(3).shift(5));
      solve(EquationSystem.of(modulus, f), ShiftVector.of(0, 9, 18, 27, 36, 45, 46, 47));
    }
    assertThat(lines).anyMatch(line -> line.matches("Step 2.c: residual modulus of degree [1-9]"));
  }

  @Test
  void aShortcutIsAskedAtEachLevel() {
    List<Integer> asked = new ArrayList<>();
    Context.Shortcut onlySmall =
        (system, shift) -> {
          asked.add(system.unknowns());
          return system.unknowns() < 6
              ? Optional.of(Naive.solutionBasis(system, shift))
              : Optional.empty();
        };
    EquationSystem system = EquationSystem.of(in.monic(7), in.dense(6, 1, 6));
    ShiftVector shift = ShiftVector.of(0, 7, 14, 21, 28, 29);
    assertThat(PolModSys.solve(system, shift, new Context(Tracer.silent(), onlySmall)))
        .isEqualTo(Naive.solutionBasis(system, shift));
    assertThat(asked).containsExactly(6, 4, 3);
  }

  @Test
  void partitionAndSplittingIndexFollowTheirDefinitions() {
    assertThat(Splitting.lowerHalf(ShiftVector.of(19, 3, 11, 10, 18), 4)).containsExactly(1, 2, 3);
    assertThat(Splitting.lowerHalf(ShiftVector.of(18, 3, 11, 10, 14), 4)).containsExactly(1, 3);
    assertThat(
            Splitting.upToLargestSplittingIndex(
                PivotDegrees.of(1, 4, 0, 0), ShiftVector.of(5, 0, 6, 3)))
        .containsExactly(1, 3);
  }

  @Test
  void theLasVegasAlgorithmShowsItsSteps() {
    PolyMatrix a = PolyMatrix.of(in.field, 3, 3, (i, j) -> in.poly(i + j == 1 ? 7 : 1));
    assertThat(new ShiftedPopov(a, true, traced).form(ShiftVector.of(0, 0, 0), in.random))
        .isPresent();
    assertThat(lines)
        .startsWith(
            "m = 3, degree 7, σ(A) = 15",
            "partial linearization: dimension 7, degree 5",
            "Smith form and reduced transform: m = 7, degree 5",
            "round 1: width 1",
            "1 new moduli; their product is the determinant",
            "m = 7, n = 1, σ = 15")
        .endsWith("check: try 1", "passed");
  }

  private void solve(EquationSystem system, ShiftVector shift) {
    assertThat(PolModSys.solve(system, shift, traced))
        .isEqualTo(Naive.solutionBasis(system, shift));
  }
}
