package popov.fast.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static popov.fast.testing.Inputs.P60;
import static popov.fast.testing.Inputs.forSeeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;
import popov.fast.testing.Inputs;
import popov.fast.testing.Naive;
import popov.fast.testing.Traces;

class LasVegasTest {
  private final List<String> lines = new ArrayList<>();
  private final Context traced = new Context(Traces.into(lines), Context.Shortcut.NONE);

  @ParameterizedTest
  @ValueSource(longs = {2, 3, P60})
  void badDrawsCostRoundsButNeverTheAnswer(long p) {
    Inputs in = new Inputs(p, 1);
    Poly g = in.monic(1);
    PolyMatrix a =
        in.withFactors(List.of(in.of(1), in.of(1), in.of(1), in.of(1), g, g, g.multiply(g)));
    ShiftVector shift = in.shift(7);
    RandomGenerator zeros = () -> 0;
    RandomGenerator repeats = () -> 12345;
    // Two values in turn make projections of rank at most 2, which are singular.
    PrimitiveIterator.OfLong turns =
        LongStream.iterate(0, n -> n + 1).map(n -> n / 8 % 2).iterator();
    RandomGenerator singular = turns::nextLong;
    for (RandomGenerator random : List.of(zeros, repeats, singular)) {
      lines.clear();
      assertThat(new ShiftedPopov(a, false, traced).form(shift, random))
          .contains(Naive.popov(a, shift));
      assertThat(lines)
          .anyMatch(line -> line.endsWith("new moduli; drawing again"))
          .endsWith("check: try 1", "passed");
    }
  }

  @Test
  void widthsDoubleUntilTheRoundIsExact() {
    PolyMatrix large = new Inputs(67, 2).dense(6, 6, 1);
    assertThat(new ShiftedPopov(large, false, traced).modularSystem(() -> 0)).isPresent();
    PolyMatrix small = new Inputs(61, 2).dense(6, 6, 1);
    assertThat(new ShiftedPopov(small, false, traced).modularSystem(() -> 0)).isPresent();
    assertThat(lines.stream().filter(line -> line.startsWith("round")))
        .containsExactly(
            "round 1: width 1",
            "round 2: width 2",
            "round 3: width 4",
            "round 4: width 6",
            "round 1: width 4",
            "round 2: width 5",
            "round 3: width 6");
  }

  @ParameterizedTest
  @CsvSource({"61, 3", "67, 0"})
  void onlyASmallFieldNeedsPolynomialProjections(long p, int degree) {
    List<Integer> degrees = new ArrayList<>();
    Context.Shortcut listener =
        new Context.Shortcut() {
          @Override
          public Optional<PolyMatrix> attempt(EquationSystem system, ShiftVector shift) {
            return Optional.empty();
          }

          @Override
          public Optional<Solution> solve(PolyMatrix a, PolyMatrix b) {
            degrees.add(b.degree());
            return Optional.empty();
          }
        };
    Inputs in = new Inputs(p, 2);
    new ShiftedPopov(in.dense(6, 6, 1), false, new Context(Tracer.silent(), listener))
        .modularSystem(in.random);
    assertThat(degrees).startsWith(degree);
  }

  @Test
  void eachRoundDividesOutAsManyFactorsAsItIsWide() {
    Inputs in = new Inputs(P60, 3);
    Poly g = in.monic(2);
    PolyMatrix a =
        in.withFactors(IntStream.range(0, 9).mapToObj(i -> i < 2 ? in.of(1) : g).toList());
    assertThat(new ShiftedPopov(a, false, traced).modularSystem(in.random)).isPresent();
    assertThat(lines.stream().filter(line -> line.contains("new moduli") || line.startsWith("de")))
        .containsExactly(
            "determinant: m = 9",
            "degree 14",
            "1 new moduli; drawing again",
            "2 new moduli; drawing again",
            "4 new moduli; their product is the determinant");
  }

  @Test
  void aSingularMatrixIsRecognizedInTheFirstRound() {
    Inputs in = new Inputs(2, 4);
    PolyMatrix a = in.dense(6, 5, 1).multiply(in.dense(5, 6, 1));
    assertThat(new ShiftedPopov(a, false, traced).form(in.shift(6), () -> 0)).isEmpty();
    assertThat(lines).endsWith("round 1: width 4", "singular", "singular");
  }

  @Test
  void theCheckCatchesACorruptSmithStep() {
    Inputs in = new Inputs(P60, 5);
    Poly g = in.monic(2);
    PolyMatrix a = in.withFactors(List.of(in.of(1), g, g.multiply(in.monic(1))));
    ShiftVector shift = ShiftVector.of(0, 4, 1);
    ShiftedPopov algorithm = new ShiftedPopov(a, false, traced);
    EquationSystem right = algorithm.smithStep(in.random).orElseThrow();
    PolyMatrix f = right.equations();
    Moduli falseModuli = new Moduli(in.field, List.of(g, in.monic(3)));
    Moduli tooLarge = new Moduli(in.field, List.of(g, right.moduli().get(1).shift(1)));
    Iterator<EquationSystem> systems =
        List.of(
                new EquationSystem(right.moduli(), PolyMatrix.zero(in.field, 3, 2)),
                right.select(new int[] {1}),
                new EquationSystem(right.moduli(), f.add(in.dense(3, 2, 0))),
                new EquationSystem(falseModuli, f),
                new EquationSystem(tooLarge, f),
                right)
            .iterator();
    assertThat(algorithm.form(shift, () -> Optional.of(systems.next())))
        .contains(Naive.popov(a, shift));
    assertThat(lines).filteredOn("failed; drawing again"::equals).hasSize(5);
    assertThat(lines).endsWith("check: try 6", "passed");
    assertThat(algorithm.isFormOfA(Naive.popov(a, ShiftVector.of(9, 0, 0)), shift)).isFalse();
  }

  /** A = U·P and |δ| = σ(A) both hold, with a singular U. */
  @Test
  void theCheckDoesNotTakeTheMatrixForNonsingular() {
    Inputs in = new Inputs(7, 7);
    Poly x = in.of(0, 1);
    ShiftedPopov algorithm = new ShiftedPopov(in.rows(2, x, x, x, x), false, traced);
    assertThat(algorithm.isFormOfA(in.rows(2, x, in.of(), in.of(), x), ShiftVector.of(0, 0)))
        .isFalse();
  }

  @Test
  void aLinearizationOfAnotherMatrixIsRefused() {
    Inputs in = new Inputs(P60, 8);
    PolyMatrix a = in.heavyRowAndColumn(4, 4, 30);
    PolyMatrix l = new PartialLinearization(a).matrix();
    ShiftVector shift = ShiftVector.of(0, 3, 1, 9);
    assertThat(l.rows()).isGreaterThan(5);
    assertThat(new ShiftedPopov(a, Optional.of(l), traced).form(shift, in.random))
        .contains(Naive.popov(a, shift));
    int refused = 0;
    for (int changed = 0; changed < l.rows() * l.rows(); changed++) {
      int at = changed;
      PolyMatrix forged =
          l.add(
              PolyMatrix.of(
                  in.field,
                  l.rows(),
                  l.rows(),
                  (i, j) -> i * l.rows() + j == at ? in.of(1, 1) : in.of()));
      try {
        // A change in a block that meets only zeros leaves a linearization of A.
        assertThat(new ShiftedPopov(a, Optional.of(forged), traced).form(shift, in.random))
            .as("entry %s", at)
            .contains(Naive.popov(a, shift));
        assertThat(Naive.determinant(forged)).isEqualTo(Naive.determinant(a));
      } catch (IllegalStateException e) {
        assertThat(e).hasMessage("the partial linearization does not stand for the matrix");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(l.rows() * l.rows() / 2);
  }

  /**
   * L is a basis of its own row space and stands for A = [x² − 1], yet its top left block is [x²].
   */
  @Test
  void theCheckWantsZerosBesideTheBlockThatIsReturned() {
    Inputs in = new Inputs(7, 9);
    PolyMatrix a = in.rows(1, in.of(-1, 0, 1));
    PolyMatrix l = in.rows(2, in.of(0, 0, 1), in.of(1), in.of(1), in.of(1));
    ShiftedPopov algorithm = new ShiftedPopov(a, Optional.of(l), traced);
    assertThat(algorithm.isFormOfA(l, ShiftVector.of(0L))).isFalse();
    assertThat(
            algorithm.isFormOfA(
                in.rows(2, a.get(0, 0), in.of(), in.of(1), in.of(1)), ShiftVector.of(0L)))
        .isTrue();
  }

  @Test
  void aFaultEndsInAnErrorAndNotInEndlessRetries() {
    Inputs in = new Inputs(7, 6);
    PolyMatrix a = in.rows(1, in.monic(2));
    EquationSystem wrong = EquationSystem.of(in.monic(2), in.rows(1, in.of()));
    assertThatThrownBy(
            () ->
                new ShiftedPopov(a, false, traced)
                    .form(ShiftVector.of(0L), () -> Optional.of(wrong)))
        .hasMessage("no Popov form passed its check in 16 tries");
    assertThat(lines).filteredOn("failed; drawing again"::equals).hasSize(ShiftedPopov.MAX_TRIES);
  }

  @Test
  void diagonalizesModuloAPolynomialWithManyFactors() {
    forSeeds(
        60,
        in -> {
          List<Poly> primes = List.of(in.of(0, 1), in.of(0, 1), in.of(1, 1), in.monic(1));
          Poly mu = primes.stream().reduce(in.of(1), Poly::multiply);
          int size = in.between(1, 4);
          PolyMatrix t =
              PolyMatrix.of(
                  in.field, size, size, (i, j) -> someOf(primes, in).multiply(in.poly(0)));
          ModularDiagonal diagonal = new ModularDiagonal(t, mu);
          List<Poly> orders = diagonal.orders();
          PolyMatrix d =
              new Divisor(mu).remainders(diagonal.left().multiply(t).multiply(diagonal.right()));
          assertThat(
                  d.map(
                      entry ->
                          entry.isZero() ? entry : new Divisor(Gcd.gcd(entry, mu)).quotient(mu)))
              .isEqualTo(new Moduli(in.field, orders).diagonal());
          for (int j = 1; j < orders.size(); j++) {
            assertThat(new Divisor(orders.get(j)).remainder(orders.get(j - 1)).isZero()).isTrue();
          }
          EquationSystem all =
              new EquationSystem(new Moduli(in.field, Collections.nCopies(size, mu)), t);
          assertThat(Naive.determinant(Naive.solutionBasis(all, ShiftVector.uniform(size, 0))))
              .isEqualTo(orders.stream().reduce(in.of(1), Poly::multiply));
        });
  }

  @Test
  void repairsModuliThatAreNotAChain() {
    forSeeds(
        40,
        in -> {
          List<Poly> primes =
              List.of(in.of(0, 1), in.of(0, 1), in.of(0, 1), in.of(1, 1), in.monic(2));
          List<Congruence> given =
              IntStream.range(0, in.between(2, 4))
                  .mapToObj(j -> new Congruence(someOf(primes, in), in.dense(4, 1, 6)))
                  .toList();
          EquationSystem before = Congruence.system(in.field, 4, given);
          EquationSystem after = Congruence.system(in.field, 4, Congruence.inSmithForm(given));
          assertThat(after.sigma()).isEqualTo(before.sigma());
          assertThat(after.moduli().polynomials()).noneMatch(Poly::isOne);
          for (int j = 1; j < after.count(); j++) {
            assertThat(
                    new Divisor(after.moduli().get(j - 1))
                        .remainder(after.moduli().get(j))
                        .isZero())
                .isTrue();
          }
          ShiftVector shift = ShiftVector.uniform(4, 0);
          assertThat(Naive.solutionBasis(after, shift))
              .isEqualTo(Naive.solutionBasis(before, shift));
        });
  }

  private static Poly someOf(List<Poly> primes, Inputs in) {
    return primes.stream()
        .filter(prime -> in.random.nextBoolean())
        .reduce(in.of(1), Poly::multiply);
  }
}
