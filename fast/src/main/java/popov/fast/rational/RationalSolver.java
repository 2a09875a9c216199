package popov.fast.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;
import popov.fast.run.Tracer;

/**
 * Every operation over Q, by the algorithms for prime fields and a {@link Lifting}.
 *
 * <p>Denominators are cleared first, from rows or from columns, whichever keeps the answer. So a
 * prime that divides one is at worst unlucky.
 */
public final class RationalSolver {
  private final boolean shortcuts;
  private final long seed;
  private final Tracer trace;

  /** Prepares one computation. Without {@code shortcuts}, every step of the paper is taken. */
  public RationalSolver(boolean shortcuts, long seed, Tracer trace) {
    this.shortcuts = shortcuts;
    this.seed = seed;
    this.trace = trace;
  }

  /** Returns the s-Popov form, without zero rows. */
  public RationalMatrix popov(RationalMatrix a, ShiftVector shift) {
    return solve(new PopovTask(a.withIntegerRows(), shift)).get(0);
  }

  /** Returns the s-Popov basis of the rows p with p·F = 0 modulo the nonzero moduli. */
  public RationalMatrix solutionBasis(
      List<RationalPoly> moduli, RationalMatrix f, ShiftVector shift) {
    RationalMatrix row = RationalMatrix.of(1, moduli.size(), (i, j) -> moduli.get(j));
    return solve(new SolutionTask(f.withIntegerColumns(), row.withIntegerColumns(), shift)).get(0);
  }

  /** Returns the s-Popov basis of the rows p with p·F = 0 modulo x^orders. */
  public RationalMatrix orderBasis(RationalMatrix f, int[] orders, ShiftVector shift) {
    return solve(
            new AnnihilatorTask(
                f.withIntegerColumns(),
                shift,
                (solver, image) -> solver.orderBasis(image, orders, shift)))
        .get(0);
  }

  /** Returns the s-Popov basis of the left kernel. */
  public RationalMatrix kernelBasis(RationalMatrix f, ShiftVector shift) {
    return solve(
            new AnnihilatorTask(
                f.withIntegerColumns(), shift, (solver, image) -> solver.kernelBasis(image, shift)))
        .get(0);
  }

  /** Returns the nonzero monic invariant factors, ones included, as one row. */
  public RationalMatrix invariantFactors(RationalMatrix a) {
    return solve(new SmithTask(a.withIntegerRows())).get(0);
  }

  /** Returns the determinant of a square matrix. */
  public RationalPoly determinant(RationalMatrix a) {
    RationalMatrix integers = a.withIntegerRows();
    Task task =
        new BoundedTask(
            new CoefficientBound(0, new MinorBounds(integers).bits(a.rows())),
            (solver, field) -> PolyMatrix.of(solver.determinant(integers.in(field))));
    BigInteger scale = a.rowDenominators().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    return solve(task).get(0).get(0, 0).over(scale);
  }

  /** Returns A·B. */
  public RationalMatrix product(RationalMatrix a, RationalMatrix b) {
    RationalMatrix left = a.withIntegerRows();
    RationalMatrix right = b.withIntegerColumns();
    Task task =
        new BoundedTask(
            CoefficientBound.of(left).times(CoefficientBound.of(right), b.rows()),
            (solver, field) -> left.in(field).multiply(right.in(field)));
    RationalMatrix product = solve(task).get(0);
    List<BigInteger> rowScales = a.rowDenominators();
    List<BigInteger> columnScales = b.transpose().rowDenominators();
    return RationalMatrix.of(
        a.rows(),
        b.columns(),
        (i, j) -> product.get(i, j).over(rowScales.get(i).multiply(columnScales.get(j))));
  }

  /** Returns the polynomial X with X·D = Y for a nonsingular D, if there is one. */
  public Optional<RationalMatrix> leftQuotient(RationalMatrix y, RationalMatrix d) {
    int m = y.rows();
    int n = d.rows();
    RationalMatrix both =
        RationalMatrix.of(m + n, n, (i, j) -> i < m ? y.get(i, j) : d.get(i - m, j))
            .withIntegerColumns();
    Task task =
        new QuotientTask(
            RationalMatrix.of(m, n, both::get),
            RationalMatrix.of(n, n, (i, j) -> both.get(m + i, j)));
    return solve(task).stream().findFirst();
  }

  private List<RationalMatrix> solve(Task task) {
    return new Lifting(task, shortcuts, seed, trace).solve();
  }
}
