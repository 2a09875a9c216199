package popov.oracle.check;

import java.util.List;
import java.util.Optional;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * Checks that a reduced matrix is a basis of the right module. Each check proves one inclusion, and
 * then that the two modules have the same rank and the same determinantal degree. A proper
 * sub-module of the same rank would have a larger degree.
 */
final class ModuleCheck<E> {
  private final PolynomialMatrix<E> basis;
  private final RowSpace<E> span;
  private final Sampling sampling;

  ModuleCheck(PolynomialMatrix<E> basis, PivotOrder order, Sampling sampling) {
    this.basis = basis;
    this.span = new RowSpace<>(basis, order);
    this.sampling = sampling;
  }

  /** Checks that the basis spans the row space of the input. */
  void requireRowSpace(PolynomialMatrix<E> input) {
    Optional<OutsideRow> notGenerated = sampling.firstOutside(span, input);
    if (notGenerated.isPresent()) {
      throw diagnose(input, notGenerated.get().row());
    }
    requireNothingBeyond(input);
  }

  /** Checks that the basis, which is known to generate the input's rows, generates no more. */
  void requireNothingBeyond(PolynomialMatrix<E> input) {
    // Dropping the other columns is one-to-one on the span, so it keeps the input's rank.
    RowSpace<E> square = onPivotColumns(input);
    requireRank(square.rank(), "the matrix has rank");
    if (square.degree() != span.degree()) {
      throw Condition.MEMBERSHIP.fails("a proper super-module: %s", degrees(square.degree()));
    }
  }

  /**
   * Checks that the basis spans the solutions. K[x]^m modulo the solutions is the image of F in the
   * direct sum of the K[x]/(modulus).
   */
  void requireSolutions(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    requireRank(f.rows(), "the solutions have rank");
    Equations<E> equations = new Equations<>(f, moduli);
    Optional<OutsideRow> failing = new ProductCheck(sampling).unsolved(basis, equations);
    if (failing.isPresent()) {
      throw Condition.MEMBERSHIP.fails(
          "row %s is not a solution: it fails the equation of column %s",
          failing.get().row(), failing.get().column());
    }
    requireNoDefect(span.degree() - equations.imageDimension());
  }

  /**
   * Checks that the basis spans the left kernel. Rows of the kernel, as many as its rank, generate
   * it exactly when their maximal minors are coprime, that is, when the columns span everything.
   */
  void requireKernel(PolynomialMatrix<E> f) {
    PolynomialMatrix<E> zero = PolynomialMatrix.zero(f.field(), basis.rows(), f.columns());
    Optional<OutsideRow> failing = new ProductCheck(sampling).mismatch(basis, f, zero);
    if (failing.isPresent()) {
      throw Condition.MEMBERSHIP.fails(
          "row %s is not in the kernel: its product with column %s is not zero",
          failing.get().row(), failing.get().column());
    }
    requireRank(f.rows() - new RowSpace<>(f).rank(), "the kernel has rank");
    requireNoDefect(new RowSpace<>(basis.transpose()).degree());
  }

  /** Returns the degree of the determinant of the basis on its pivot columns. */
  long degree() {
    return span.degree();
  }

  static <E> long totalDegree(List<Polynomial<E>> polynomials) {
    return polynomials.stream().mapToLong(Polynomial::degree).sum();
  }

  /** Says more of a wrong answer. That can cost more than the check, so a quick one says less. */
  private Rejection diagnose(PolynomialMatrix<E> input, int notGenerated) {
    if (!sampling.isExact()) {
      return Condition.GENERATION.fails(
          "row %s of the matrix is not in the row space of the answer", notGenerated);
    }
    RowSpace<E> rowSpace = new RowSpace<>(input);
    Optional<OutsideRow> foreign = sampling.firstOutside(rowSpace, basis);
    if (foreign.isPresent()) {
      return Condition.MEMBERSHIP.fails(
          "row %s is not in the row space of the matrix", foreign.get().row());
    }
    requireRank(rowSpace.rank(), "the matrix has rank");
    return subModule(onPivotColumns(input).degree());
  }

  private void requireRank(int rank, String ofWhat) {
    if (basis.rows() != rank) {
      throw Condition.RANK.fails("the answer has rank %s, but %s %s", basis.rows(), ofWhat, rank);
    }
  }

  private void requireNoDefect(long excessDegree) {
    if (excessDegree != 0) {
      throw subModule(span.degree() - excessDegree);
    }
  }

  private Rejection subModule(long rightDegree) {
    return Condition.GENERATION.fails("a proper sub-module: %s", degrees(rightDegree));
  }

  private String degrees(long rightDegree) {
    String where = basis.rows() == basis.columns() ? "" : " of the columns " + span.pivotColumns();
    return "the determinant%s has degree %s, and should have %s"
        .formatted(where, span.degree(), rightDegree);
  }

  private RowSpace<E> onPivotColumns(PolynomialMatrix<E> input) {
    List<Integer> columns = span.pivotColumns();
    return new RowSpace<>(
        PolynomialMatrix.of(
            input.field(), input.rows(), columns.size(), (i, j) -> input.get(i, columns.get(j))));
  }
}
