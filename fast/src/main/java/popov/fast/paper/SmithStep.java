package popov.fast.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import popov.fast.basis.LinearSystem;
import popov.fast.basis.LinearSystem.Solution;
import popov.fast.basis.ReducedMatrix;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Step 1 of Section 3.1: the Smith form and a reduced Smith transform, as a system whose solutions
 * are the row space of A (Lemma 3.1).
 *
 * <p>A row p is in the row space exactly when p·A⁻¹ is polynomial. Each round projects A⁻¹ to
 * U·A⁻¹·B at random, and diagonalizes that modulo its denominator. It keeps the equations that pass
 * two exact tests, and divides them out of A. Widths double, so there are O(log m) rounds of total
 * degree O(σ). Once the width reaches m, U and B are the identity and the round finds all that is
 * left: bad draws cost time, but the result is always right and always comes.
 */
final class SmithStep {
  /**
   * The most bits in the size of a small field, where projections need degrees and extra columns.
   */
  private static final int SMALL_FIELD_BITS = 6;

  private static final int SMALL_FIELD_DEGREE = 3;
  private static final int SMALL_FIELD_EXTRA_COLUMNS = 3;

  private final FiniteField field;
  private final int m;
  private final boolean smallField;
  private final DeterminantDegree determinant;
  private final RandomGenerator random;
  private final Context context;
  private final List<Congruence> found = new ArrayList<>();

  /** A basis of the rows that differ from A's row space only by the equations found so far. */
  private PolyMatrix remaining;

  private RoundResult outcome;
  private int roundsTaken;

  /** The rest of an incomplete round, which only a further round needs. */
  private Optional<Runnable> unfinished = Optional.empty();

  private enum RoundResult {
    SINGULAR,
    COMPLETE,
    INCOMPLETE
  }

  SmithStep(PolyMatrix a, DeterminantDegree determinant, RandomGenerator random, Context context) {
    this.field = a.field();
    this.m = a.rows();
    this.smallField = field.cardinality().bitLength() <= SMALL_FIELD_BITS;
    this.determinant = determinant;
    this.random = random;
    this.context = context;
    this.remaining = a;
    this.outcome = m == 0 ? RoundResult.COMPLETE : RoundResult.INCOMPLETE;
  }

  /** Takes the first round ahead of {@link #compute}, and tells whether that needs more. */
  boolean needsSecondRound() {
    if (outcome == RoundResult.INCOMPLETE) {
      nextRound(false);
    }
    return outcome == RoundResult.INCOMPLETE;
  }

  /** Returns the nontrivial invariant factors with their equations, or nothing if A is singular. */
  Optional<EquationSystem> compute() {
    return context
        .trace()
        .step(
            "Smith form and reduced transform",
            () -> "m = " + m + ", degree " + remaining.degree(),
            this::rounds,
            result -> result.map(EquationSystem::sizes).orElse("singular"));
  }

  private Optional<EquationSystem> rounds() {
    finishRound();
    while (outcome == RoundResult.INCOMPLETE) {
      nextRound(true);
    }
    return outcome == RoundResult.SINGULAR
        ? Optional.empty()
        : Optional.of(Congruence.system(field, m, Congruence.inSmithForm(found)));
  }

  private void finishRound() {
    unfinished.ifPresent(Runnable::run);
    unfinished = Optional.empty();
  }

  private void nextRound(boolean finish) {
    int before = found.size();
    int k = 1 << roundsTaken++;
    int width = Math.min(m, smallField ? k + SMALL_FIELD_EXTRA_COLUMNS : k);
    outcome =
        context
            .trace()
            .step(
                "round " + roundsTaken,
                () -> "width " + width,
                () -> {
                  RoundResult result = round(width);
                  if (finish) {
                    finishRound();
                  }
                  return result;
                },
                result -> describe(result, found.size() - before));
    if (outcome == RoundResult.INCOMPLETE && width == m) {
      throw new IllegalStateException("the exact round of the Smith form left a factor");
    }
  }

  private static String describe(RoundResult outcome, int equations) {
    return switch (outcome) {
      case SINGULAR -> "singular";
      case COMPLETE -> equations + " new moduli; their product is the determinant";
      case INCOMPLETE -> equations + " new moduli; drawing again";
    };
  }

  private RoundResult round(int width) {
    PolyMatrix b = projection(width);
    Optional<Solution> solved =
        context.shortcut().solve(remaining, b).or(() -> LinearSystem.solve(remaining, b));
    if (solved.isEmpty()) {
      return RoundResult.SINGULAR;
    }
    Poly mu = solved.get().denominator();
    PolyMatrix f = new Divisor(mu).remainders(solved.get().numerators());
    // A generic matrix has one invariant factor, and any column with that denominator is its
    // equation.
    if (width == 1 && completes(List.of(new Congruence(mu, f)))) {
      return RoundResult.COMPLETE;
    }
    PolyMatrix u = projection(width).transpose();
    ModularDiagonal diagonal = new ModularDiagonal(u.multiply(f), mu);
    List<Poly> orders = diagonal.orders();
    List<Optional<Congruence>> columns = withDenominators(orders, f.multiply(diagonal.right()), mu);
    if (completes(columns.stream().flatMap(Optional::stream).toList())) {
      return RoundResult.COMPLETE;
    }
    if (columns.stream().anyMatch(Optional::isPresent)) {
      unfinished = Optional.of(() -> divideOut(columns, dualColumns(u, diagonal)));
    }
    return RoundResult.INCOMPLETE;
  }

  /** Returns the rows U_j·A⁻¹ as columns, each over its order where that is a denominator of it. */
  private List<Optional<Congruence>> dualColumns(PolyMatrix u, ModularDiagonal diagonal) {
    Solution dual = LinearSystem.solve(remaining.transpose(), u.transpose()).orElseThrow();
    PolyMatrix w = dual.numerators().multiply(diagonal.left().transpose());
    return withDenominators(diagonal.orders(), w, dual.denominator());
  }

  /**
   * Writes column j of numerators/denominator over orders[j], where that is a denominator of it.
   */
  private static List<Optional<Congruence>> withDenominators(
      List<Poly> orders, PolyMatrix numerators, Poly denominator) {
    List<Optional<Congruence>> columns = new ArrayList<>();
    for (Poly order : orders) {
      PolyMatrix column = numerators.columnRange(columns.size(), columns.size() + 1);
      Poly common = Gcd.gcd(order, denominator);
      Divisor excess = new Divisor(new Divisor(common).quotient(denominator));
      PolyMatrix missing = PolyMatrix.of(new Divisor(common).quotient(order));
      columns.add(
          excess.remainders(column).isZero()
              ? Optional.of(new Congruence(order, excess.quotients(column).multiply(missing)))
              : Optional.empty());
    }
    return columns;
  }

  /** Takes independent equations if their moduli make up the rest of the determinant. */
  private boolean completes(List<Congruence> equations) {
    boolean complete = determinant.isReachedBy(degree(found) + degree(equations));
    if (complete) {
      found.addAll(equations);
    }
    return complete;
  }

  /**
   * Keeps each equation whose row U_j also has order d_j, and adds those rows to the module. Its
   * new basis is Q⁻¹·A, where Qᵀ is the Popov solution basis for the rows W_j = d_j·U_j·A⁻¹.
   */
  private void divideOut(List<Optional<Congruence>> columns, List<Optional<Congruence>> rows) {
    List<Congruence> duals = new ArrayList<>();
    for (int j :
        Indices.where(rows.size(), k -> columns.get(k).isPresent() && rows.get(k).isPresent())) {
      found.add(columns.get(j).orElseThrow());
      duals.add(rows.get(j).orElseThrow());
    }
    PolyMatrix q =
        PolModSys.solve(Congruence.system(field, m, duals), ShiftVector.uniform(m, 0), context);
    remaining = ReducedMatrix.of(q).orElseThrow().quotient(remaining.transpose()).transpose();
  }

  private PolyMatrix projection(int width) {
    return width == m
        ? PolyMatrix.identity(field, m)
        : PolyMatrix.random(field, m, width, smallField ? SMALL_FIELD_DEGREE : 0, random);
  }

  private static long degree(List<Congruence> equations) {
    return equations.stream().mapToLong(equation -> equation.modulus().degree()).sum();
  }
}
