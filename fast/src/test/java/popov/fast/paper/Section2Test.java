package popov.fast.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import popov.fast.basis.ColumnExpansion;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;
import popov.fast.testing.Bases;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;

/** The statements of Section 2, on the values that the algorithms compute. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
@StatisticsReport(StatisticsReportMode.OFF)
class Section2Test {
  static final Context PAPER = new Context(Tracer.silent(), Context.Shortcut.NONE);

  @Property(seed = "1")
  void lemma21TheSolutionBasisIsTheLeftBlockOfAKernelBasis(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    EquationSystem system = in.system(in.between(1, 4), in.between(1, 3), 4);
    assertLemma21(system, in.smallShift(system.unknowns(), 9), in);
  }

  private static void assertLemma21(EquationSystem system, ShiftVector s, Inputs in) {
    int m = system.unknowns();
    ShiftVector u = s.concat(ShiftVector.of(system.count(), j -> s.min() - in.between(0, 2)));
    PolyMatrix kernel = Naive.kernel(system.stacked(), u);
    PolyMatrix p = PolModSys.solve(system, s, PAPER);
    assertThat(kernel.columnRange(0, m)).isEqualTo(p);
    assertThat(kernel.columnRange(m, kernel.columns()).degree()).isLessThan(p.degree());
    assertThat(u.pivots(kernel)).isEqualTo(Indices.range(0, m));
  }

  @Property(seed = "2")
  void lemma22AKernelWithKnownPivotsIsPartOfAnOrderBasis(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int n = in.between(1, 2);
    PolyMatrix matrix = in.ragged(in.between(1, 3), n, 3).above(in.nonsingular(n, 2));
    assertLemma22(matrix, in.shift(matrix.rows()), in);
  }

  private static void assertLemma22(PolyMatrix matrix, ShiftVector s, Inputs in) {
    PolyMatrix b = Naive.kernel(matrix, s);
    int[] pivots = s.pivots(b);
    int[] rowOf = Indices.positions(matrix.rows(), pivots);
    int bound = b.degree() + in.between(0, 1);
    ShiftVector u =
        ShiftVector.of(
            matrix.rows(), j -> rowOf[j] < 0 ? -bound - 1 : -b.get(rowOf[j], j).degree());
    int[] tau = Indices.map(matrix.columns(), j -> matrix.columnDegrees()[j] + bound + 1);
    assertThat(Bases.popovOrderBasis(matrix, tau, u).selectRows(pivots)).isEqualTo(b);
  }

  @Property(seed = "3")
  void lemma23TheExpandedBasisCompressesToTheBasis(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    EquationSystem system = in.system(in.between(1, 4), in.between(1, 2), 6);
    assertLemma23(system, in.shift(system.unknowns()));
  }

  private static void assertLemma23(EquationSystem system, ShiftVector s) {
    PolyMatrix p = Naive.solutionBasis(system, s);
    ColumnExpansion expansion =
        new ColumnExpansion(
            p.pivotDegrees(), Math.max(1, Indices.ceilDiv(system.sigma(), p.rows())));
    PolyMatrix expanded = expansion.expandRows(system.equations(), system.moduli()::reduce);
    PolyMatrix basis =
        Naive.solutionBasis(
            new EquationSystem(system.moduli(), expanded), expansion.degrees().negated());
    assertThat(expansion.size()).isLessThanOrEqualTo(2 * p.rows());
    assertThat(basis.pivotDegrees()).isEqualTo(expansion.degrees());
    assertThat(expansion.compress(basis).selectRows(expansion.lastPieces())).isEqualTo(p);
  }

  @Property(seed = "4")
  void proposition24KnownDegPolModSysIsCorrect(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    EquationSystem system = in.system(in.between(1, 4), in.between(0, 5), 5);
    PolyMatrix p = Naive.solutionBasis(system, in.shift(system.unknowns()));
    assertThat(KnownDegPolModSys.solve(system, p.pivotDegrees(), PAPER)).isEqualTo(p);
  }

  @Property(seed = "5")
  void lemma25ASmallAmplitudeNeedsOneOrderBasis(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    EquationSystem system = in.oneEquation(in.between(1, 4), in.between(1, 5));
    assertLemma25(system, in.smallShift(system.unknowns(), 12), in);
  }

  private static void assertLemma25(EquationSystem system, ShiftVector s, Inputs in) {
    int[] tau = {(int) s.amplitude() + 2 * system.sigma() + in.between(0, 1)};
    PolyMatrix basis =
        Bases.popovOrderBasis(system.stacked(), tau, s.concat(ShiftVector.uniform(1, s.min())));
    assertThat(basis.principal(system.unknowns())).isEqualTo(Naive.solutionBasis(system, s));
  }

  /**
   * Listens in where a shortcut would be offered each system: at every level of both recursions.
   */
  @Property(seed = "12", tries = 20)
  void lemmas21To25HoldOnEverySystemThatAPopovFormLeadsTo(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    List<Map.Entry<EquationSystem, ShiftVector>> met = new ArrayList<>();
    Context.Shortcut listener =
        (system, shift) -> {
          met.add(Map.entry(system, shift));
          return Optional.empty();
        };
    PolyMatrix a = in.withFactors(in.chain(in.between(2, 4)));
    new ShiftedPopov(a, true, new Context(Tracer.silent(), listener))
        .form(in.shift(a.rows()), in.random);
    assertThat(met).isNotEmpty();
    for (Map.Entry<EquationSystem, ShiftVector> call : met) {
      EquationSystem system = call.getKey();
      ShiftVector s = call.getValue();
      assertThat(system.moduli().reduce(system.equations())).isEqualTo(system.equations());
      assertLemma21(system, s, in);
      assertLemma22(system.stacked(), s.concat(ShiftVector.uniform(system.count(), s.min())), in);
      assertLemma23(system, s);
      if (system.count() == 1) {
        assertLemma25(system, s, in);
      }
      Statistics.collect(Math.min(system.count(), 2));
    }
    Statistics.coverage(
        coverage -> List.of(1, 2).forEach(count -> coverage.check(count).count(n -> n > 0)));
  }

  @Property(seed = "13")
  void definition26DegreesBelowTheAmplitudeHaveASplittingIndex(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    PivotDegrees degrees = PivotDegrees.of(in.between(1, 5), i -> in.between(0, 3));
    ShiftVector t = in.smallShift(degrees.size(), 6);
    int[] head = Splitting.upToLargestSplittingIndex(degrees, t);
    if (head.length == 0) {
      assertThat(degrees.sum()).isGreaterThanOrEqualTo(t.amplitude());
    } else {
      assertSplits(degrees, t, head);
    }
  }

  private static void assertSplits(PivotDegrees degrees, ShiftVector t, int[] head) {
    int[] tail = Indices.complement(degrees.size(), head);
    assertThat(t.plus(degrees).select(head).max()).isLessThan(t.select(tail).min());
  }

  @Property(seed = "6")
  void definition26AndLemma27ASplittingIndexOfTheLowerHalfSplitsTheBasis(@ForAll long seed) {
    Recursion step = new Recursion(seed);
    assertThat(step.head).isNotEmpty();
    assertSplits(step.p.pivotDegrees(), step.s, step.head);
    assertThat(step.p.submatrix(step.head, step.tail).isZero()).isTrue();
    assertThat(step.p.submatrix(step.head, step.head)).isEqualTo(step.p1);
    assertThat(step.p0.submatrix(step.split, step.split)).isEqualTo(step.p1);
  }

  @Property(seed = "7")
  void lemma28TheOrderBasisHasItsBlockShape(@ForAll long seed) {
    Recursion step = new Recursion(seed);
    int m = step.system.unknowns();
    PolyMatrix basis = step.orderBasis();
    assertThat(basis.get(m, m).degree()).isGreaterThanOrEqualTo(step.system.sigma());
    assertThat(basis.submatrix(Indices.concat(step.head, new int[] {m}), step.tail).isZero())
        .isTrue();
    assertThat(basis.submatrix(step.head, step.head)).isEqualTo(step.p1);
    assertThat(basis.selectRows(step.head).multiply(step.system.stacked()).isZero()).isTrue();
  }

  @Property(seed = "8")
  void lemma29TheResidualGivesTheOtherPivotDegrees(@ForAll long seed) {
    Recursion step = new Recursion(seed);
    PolyMatrix basis = step.orderBasis();
    PivotDegrees delta2 = basis.pivotDegrees().select(step.tail);
    EquationSystem residual = step.algorithm.residual(basis, step.splitting);
    long left = step.system.sigma() - step.p1.pivotDegrees().sum() - delta2.sum();
    assertThat(residual.sigma()).isBetween(residual.equations().degree() + 1, (int) left);
    PivotDegrees delta3 =
        Naive.solutionBasis(residual, step.s.select(step.tail).plus(delta2)).pivotDegrees();
    assertThat(step.p.pivotDegrees().select(step.tail)).isEqualTo(delta2.plus(delta3));
    Statistics.collect(residual.sigma() == 0);
    Statistics.coverage(
        coverage -> List.of(true, false).forEach(zero -> coverage.check(zero).count(n -> n > 0)));
  }

  @Property(seed = "9")
  void proposition210PolModSysOneIsCorrect(@ForAll long seed) {
    Recursion step = new Recursion(seed);
    assertThat(step.algorithm.solve()).isEqualTo(step.p);
  }

  @Property(seed = "10")
  void lemma211TheLinearizedResidualIsTheProduct(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    int m = in.between(1, 5);
    EquationSystem system = in.system(m, in.between(1, 3), 6);
    PolyMatrix p = PolyMatrix.of(in.field, m, m, (i, j) -> in.poly(j == 0 ? 14 : j - 2));
    assertThat(PolModSys.residual(p, system).equations())
        .isEqualTo(system.moduli().reduce(Naive.product(p, system.equations())));
  }

  @Property(seed = "11", tries = 150)
  void theorem14PolModSysIsCorrectForAnyShapeAndShift(@ForAll long seed) {
    Inputs in = new Inputs(seed);
    EquationSystem system = in.system(in.between(0, 7), in.between(0, 4), in.between(1, 6));
    ShiftVector s = in.shift(system.unknowns());
    PolyMatrix p = PolModSys.solve(system, s, PAPER);
    assertThat(p).isEqualTo(Naive.solutionBasis(system, s));
    assertThat(p.pivotDegrees().sum()).isLessThanOrEqualTo(system.sigma());
  }

  /** Steps 2.a and 2.b of Algorithm 2, on an input that reaches them. */
  private static final class Recursion {
    final EquationSystem system;
    final ShiftVector s;
    final PolModSysOne algorithm;
    final PolyMatrix p;
    final PolyMatrix p0;
    final PolyMatrix p1;
    final int[] split;
    final int[] head;
    final int[] tail;
    final Splitting splitting;

    Recursion(long seed) {
      Inputs in = new Inputs(seed);
      int sigma = in.between(1, 6);
      system = in.oneEquation(in.between(7, 10), sigma);
      ShiftVector drawn = in.staircase(system.unknowns(), sigma);
      while (drawn.amplitude() <= 4L * sigma) {
        drawn = in.staircase(system.unknowns(), sigma);
      }
      s = drawn;
      algorithm = new PolModSysOne(system, s, 2L * sigma, PAPER);
      p = Naive.solutionBasis(system, s);
      int[] lower = Splitting.lowerHalf(s, 2L * sigma);
      p0 = new PolModSysOne(system.inUnknowns(lower), s.select(lower), 2L * sigma, PAPER).solve();
      split = Splitting.upToLargestSplittingIndex(p0.pivotDegrees(), s.select(lower));
      splitting = new Splitting(system.unknowns(), lower, split);
      head = Indices.select(lower, split);
      tail = Indices.complement(system.unknowns(), head);
      p1 = Naive.solutionBasis(system.inUnknowns(head), s.select(head));
    }

    PolyMatrix orderBasis() {
      return algorithm.splittingOrderBasis(splitting, p1.pivotDegrees());
    }
  }
}
