package popov.fast.paper;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import popov.fast.basis.ReducedMatrix;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * Theorem 1.3: the s-Popov form of a nonsingular matrix, for any shift, by a Las Vegas algorithm in
 * expected Õ(m^ω·⌈σ(A)/m⌉) operations. A result is returned only after its check against A passes.
 */
public final class ShiftedPopov {
  /** The most tries. The Smith step verifies its draws, so only a fault can use them up. */
  static final int MAX_TRIES = 16;

  private final int m;
  private final long sigma;
  private final PolyMatrix linearized;
  private final DeterminantDegree determinant;
  private final Context context;

  /** A Smith step whose first round is taken, for the next result to go on with. */
  private @Nullable SmithStep started;

  /**
   * Prepares a square matrix.
   *
   * @param linearize whether to apply Proposition 3.2, which the cost bound needs and the result
   *     does not
   */
  public ShiftedPopov(PolyMatrix a, boolean linearize, Context context) {
    this(
        a,
        linearize
            ? Optional.of(new PartialLinearization(a, context.shortcut().stretch()).matrix())
            : Optional.empty(),
        context);
  }

  /** Takes a linearization, which is not trusted. */
  ShiftedPopov(PolyMatrix a, Optional<PolyMatrix> linearization, Context context) {
    this.m = a.rows();
    this.sigma = GenericDeterminantBound.of(a);
    this.linearized = linearization.map(l -> SchurComplement.proved(l, a)).orElse(a);
    this.determinant = new DeterminantDegree(linearized, sigma, context.trace());
    this.context = context;
    context.trace().note(() -> "m = " + m + ", degree " + a.degree() + ", σ(A) = " + sigma);
    if (linearization.isPresent()) {
      context
          .trace()
          .note(
              () ->
                  "partial linearization: dimension "
                      + linearized.rows()
                      + ", degree "
                      + linearized.degree());
    }
  }

  /** Starts the Smith step, and tells whether its first round leaves some invariant factors. */
  public boolean needsSecondRound(RandomGenerator random) {
    started = new SmithStep(linearized, determinant, random, context);
    return started.needsSecondRound();
  }

  /** Returns the nontrivial invariant factors with their equations, or nothing if A is singular. */
  public Optional<EquationSystem> modularSystem(RandomGenerator random) {
    return smithStep(random).map(system -> system.inUnknowns(Indices.range(0, m)));
  }

  /** Returns the s-Popov form, or nothing if A is singular. */
  public Optional<PolyMatrix> form(ShiftVector shift, RandomGenerator random) {
    return form(shift, () -> smithStep(random));
  }

  Optional<EquationSystem> smithStep(RandomGenerator random) {
    SmithStep step =
        started == null ? new SmithStep(linearized, determinant, random, context) : started;
    started = null;
    return step.compute();
  }

  Optional<PolyMatrix> form(ShiftVector shift, Supplier<Optional<EquationSystem>> smithStep) {
    ShiftVector u = PartialLinearization.extend(shift, linearized.rows(), sigma);
    for (int attempt = 1; attempt <= MAX_TRIES; attempt++) {
      // 1. Equations for the row space.
      Optional<EquationSystem> system = smithStep.get();
      if (system.isEmpty()) {
        return Optional.empty();
      }
      // 2. Their Popov solution basis.
      PolyMatrix p = PolModSys.solve(system.get(), u, context);
      String tries = "try " + attempt;
      if (context
          .trace()
          .step(
              "check",
              () -> tries,
              () -> isFormOfA(p, shift),
              ok -> ok ? "passed" : "failed; drawing again")) {
        return Optional.of(p.principal(m));
      }
    }
    throw new IllegalStateException("no Popov form passed its check in " + MAX_TRIES + " tries");
  }

  /**
   * Tells whether the top left block of P is the s-Popov form of the caller's A. No system is
   * trusted, and neither is Lemma 3.4.
   *
   * <p>P is a basis for the linearization L if L = U·P for a polynomial U of constant determinant.
   * With zeros to its right, the block then spans the rows p with (p, 0) in the row space of L, and
   * {@link SchurComplement} has shown that those are the row space of A. Dividing A by the block
   * would show the same, but that quotient can be m times as large as L.
   */
  boolean isFormOfA(PolyMatrix p, ShiftVector shift) {
    boolean inForm =
        shift.isPopov(p.principal(m))
            && p.rowRange(0, m).columnRange(m, p.columns()).isZero()
            && PartialLinearization.extend(shift, p.rows(), sigma).isPopov(p);
    if (!inForm) {
      return false;
    }
    PolyMatrix u = ReducedMatrix.of(p).orElseThrow().quotient(linearized);
    // The degrees speak only for a nonsingular A, which an invertible U(0) proves.
    return u.multiply(p).equals(linearized)
        && ConstantMatrix.atZero(u).rank() == u.rows()
        && determinant.isReachedBy(p.pivotDegrees().sum());
  }
}
