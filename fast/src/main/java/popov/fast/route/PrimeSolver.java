package popov.fast.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import popov.fast.basis.Determinant;
import popov.fast.basis.KernelBasis;
import popov.fast.basis.Normalization;
import popov.fast.basis.PivotSupport;
import popov.fast.basis.ReducedMatrix;
import popov.fast.basis.RowBasis;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.PowerSeries;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.Context;
import popov.fast.paper.EquationSystem;
import popov.fast.paper.PartialLinearization;
import popov.fast.paper.PolModSys;
import popov.fast.paper.ShiftedPopov;
import popov.fast.run.Tracer;

/**
 * Every operation over a prime field, for any shape and any 64-bit shift. Rectangular and singular
 * input is reduced to the square case, as by Neiger, Rosenkilde and Solomatov (2018).
 */
public final class PrimeSolver {
  /** Linearizing triples the dimension at worst, so it pays only for very uneven degrees. */
  private static final int LINEARIZE_ABOVE = 4;

  /** Theorem 1.4 assumes O(m) equations; this many more than 2m still count as that. */
  private static final int FEW_EQUATIONS = 16;

  private final boolean shortcuts;
  private final RandomGenerator random;
  private final Tracer trace;
  private final Context context;

  /** Without {@code shortcuts}, every step of the paper is taken. */
  public PrimeSolver(boolean shortcuts, RandomGenerator random, Tracer trace) {
    this.shortcuts = shortcuts;
    this.random = random;
    this.trace = trace;
    this.context =
        new Context(trace, shortcuts ? new Shortcuts(random, trace) : Context.Shortcut.NONE);
  }

  /** Returns the s-Popov form, without zero rows. */
  public PolyMatrix popov(PolyMatrix a, ShiftVector shift) {
    if (a.isZero()) {
      return a.rowRange(0, 0);
    }
    return iterative(a, shift)
        .or(() -> a.rows() == a.columns() ? lasVegas(a, shift) : Optional.empty())
        .orElseGet(() -> popovOfBasis(rowBasis(a), shift));
  }

  /** Returns the s-Popov basis of the rows p with p·F = 0 modulo the moduli. */
  public PolyMatrix solutionBasis(Moduli moduli, PolyMatrix f, ShiftVector shift) {
    EquationSystem system = new EquationSystem(moduli, moduli.reduce(f));
    if (shortcuts && moduli.polynomials().stream().allMatch(Poly::isMonomial)) {
      return orderBasis(system.equations(), moduli.degrees(), shift);
    }
    return solutionBasis(system, shift.capped(system.sigma() + 1L));
  }

  /**
   * Algorithm 1 works on m + n rows, which is ruinous for n far above m, as with one equation for
   * each interpolation point. There the bases of the two halves are multiplied out instead.
   */
  private PolyMatrix solutionBasis(EquationSystem system, ShiftVector shift) {
    int n = system.count();
    if (n <= 2 * system.unknowns() + FEW_EQUATIONS || system.unknowns() == 0) {
      return PolModSys.solve(system, shift, context);
    }
    PolyMatrix first = solutionBasis(system.select(Indices.range(0, n / 2)), shift);
    EquationSystem residual = PolModSys.residual(first, system.select(Indices.range(n / 2, n)));
    PolyMatrix product = solutionBasis(residual, shift.plus(first.pivotDegrees())).multiply(first);
    return context.step(
        "product of two bases",
        system::sizes,
        () -> Normalization.byConstant(product, shift).orElseGet(() -> popov(product, shift)));
  }

  /** Returns the s-Popov basis of the rows p with p·F = 0 modulo x^orders. */
  public PolyMatrix orderBasis(PolyMatrix f, int[] orders, ShiftVector shift) {
    return context.orderBasis(f, orders, shift, f.rows());
  }

  /** Returns the s-Popov basis of the left kernel. */
  public PolyMatrix kernelBasis(PolyMatrix f, ShiftVector anyShift) {
    ShiftVector shift = anyShift.capped(Indices.sum(f.rowDegrees()) + 1);
    // A flat shift costs nothing extra, and then a constant step usually finishes the basis.
    boolean flat = shift.amplitude() <= f.degree();
    PolyMatrix kernel =
        matrixStep(
            "kernel basis", f, () -> flat ? KernelBasis.weakPopov(f, shift) : KernelBasis.of(f));
    if (shift.isPopov(kernel)) {
      return kernel;
    }
    return (flat ? Normalization.byConstant(kernel, shift) : Optional.<PolyMatrix>empty())
        .or(() -> iterative(kernel, shift))
        .orElseGet(() -> popovOfBasis(kernel, shift));
  }

  /** Returns the nonzero monic invariant factors, ones included, each dividing the next. */
  public List<Poly> invariantFactors(PolyMatrix a) {
    EquationSystem system =
        (a.rows() == a.columns() ? modularSystem(a) : Optional.<EquationSystem>empty())
            .or(() -> modularSystem(rowBasis(rowBasis(a).transpose())))
            .orElseThrow();
    List<Poly> factors =
        new ArrayList<>(
            Collections.nCopies(system.unknowns() - system.count(), Poly.one(a.field())));
    factors.addAll(system.moduli().polynomials());
    return factors;
  }

  /** Returns the determinant of a square matrix. */
  public Poly determinant(PolyMatrix a) {
    return trace.step(
        "determinant",
        () -> sizes(a),
        () -> bySeries(a).orElseGet(() -> Determinant.of(shouldLinearize(a) ? linearized(a) : a)),
        determinant -> "degree " + determinant.degree());
  }

  /**
   * Returns the nontrivial invariant factors of a square A with their equations, unless singular.
   */
  public Optional<EquationSystem> modularSystem(PolyMatrix a) {
    return new ShiftedPopov(a, shouldLinearize(a), context).modularSystem(random);
  }

  /** Returns the polynomial X with X·D = Y, for a nonsingular D, given that there is one. */
  public PolyMatrix leftQuotient(PolyMatrix y, PolyMatrix d) {
    Optional<ReducedMatrix> reduced = ReducedMatrix.of(d);
    if (reduced.isPresent()) {
      return reduced.get().quotient(y);
    }
    Optional<ConstantMatrix> inverse = ConstantMatrix.atZero(d).inverse();
    if (inverse.isPresent()) {
      PolyMatrix guess = PowerSeries.divide(y, d, inverse.get(), y.degree() + 1);
      // By Cramer's rule, X exceeds Y by no more than the degree of a minor.
      int bound = Math.toIntExact(y.degree() + Indices.sum(d.rowDegrees()));
      return guess.multiply(d).equals(y)
          ? guess
          : PowerSeries.divide(y, d, inverse.get(), bound + 1);
    }
    // D = V·P with P reduced and V unimodular, so V(0) is invertible.
    ReducedMatrix p = ReducedMatrix.of(popov(d, ShiftVector.uniform(d.rows(), 0))).orElseThrow();
    return leftQuotient(p.quotient(y), p.quotient(d));
  }

  private Optional<Poly> bySeries(PolyMatrix a) {
    Optional<Poly> determinant = shortcuts ? SeriesSolve.determinant(a, random) : Optional.empty();
    determinant.ifPresent(found -> trace.note(() -> "found by a power series"));
    return determinant;
  }

  private PolyMatrix linearized(PolyMatrix a) {
    PolyMatrix linearized = new PartialLinearization(a).provedMatrix();
    trace.note(() -> "partial linearization: " + sizes(linearized));
    return linearized;
  }

  private Optional<PolyMatrix> iterative(PolyMatrix a, ShiftVector shift) {
    if (!shortcuts) {
      return Optional.empty();
    }
    return trace.step(
        "iterative reduction",
        () -> sizes(a),
        () -> IterativeBudget.attempt(a, shift),
        result -> result.map(form -> pivots(form, shift)).orElse("not the quicker way"));
  }

  private Optional<PolyMatrix> lasVegas(PolyMatrix a, ShiftVector shift) {
    return trace.step(
        "shifted Popov form (Theorem 1.3)",
        () -> sizes(a),
        () -> new ShiftedPopov(a, shouldLinearize(a), context).form(shift, random),
        result -> result.map(form -> pivots(form, shift)).orElse("singular"));
  }

  /** The pivot columns of the form are the Popov form of the same columns of the basis. */
  private PolyMatrix popovOfBasis(PolyMatrix basis, ShiftVector shift) {
    int[] pivots =
        trace.step(
            "pivot columns",
            () -> sizes(basis),
            () -> PivotSupport.of(basis, shift),
            Arrays::toString);
    PolyMatrix square = basis.selectColumns(pivots);
    ShiftVector squareShift = shift.select(pivots);
    PolyMatrix form =
        iterative(square, squareShift).or(() -> lasVegas(square, squareShift)).orElseThrow();
    int[] others = Indices.complement(basis.columns(), pivots);
    if (others.length == 0) {
      return form;
    }
    PolyMatrix rest =
        matrixStep(
            "other columns",
            form,
            () -> leftQuotient(form, square).multiply(basis.selectColumns(others)));
    return form.beside(rest)
        .selectColumns(Indices.positions(basis.columns(), Indices.concat(pivots, others)));
  }

  private PolyMatrix rowBasis(PolyMatrix a) {
    return matrixStep("row basis", a, () -> RowBasis.of(a));
  }

  private boolean shouldLinearize(PolyMatrix a) {
    return !shortcuts || a.degree() > LINEARIZE_ABOVE * new PartialLinearization(a).degree();
  }

  private PolyMatrix matrixStep(String name, PolyMatrix input, Supplier<PolyMatrix> work) {
    return trace.step(name, () -> sizes(input), work, PrimeSolver::sizes);
  }

  private static String sizes(PolyMatrix a) {
    return a.rows() + "×" + a.columns() + " of degree " + a.degree();
  }

  private static String pivots(PolyMatrix form, ShiftVector shift) {
    return "pivot degrees " + PivotDegrees.at(shift.pivots(form), form);
  }
}
