package popov.oracle.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Checks invariant factors, against a diagonal form that the checker finds for itself. */
final class SmithCheck {
  private SmithCheck() {}

  static <E> void require(PolynomialMatrix<E> input, List<Polynomial<E>> factors) {
    requireChain(factors, "factor");
    List<Polynomial<E>> right = chain(diagonalize(input));
    if (factors.size() != right.size()) {
      throw Condition.RANK.fails(
          "the number of factors is %s, but the matrix has rank %s", factors.size(), right.size());
    }
    for (int i = 0; i < factors.size(); i++) {
      if (!factors.get(i).equals(right.get(i))) {
        throw Condition.FACTORS.fails(
            "factor %s %s", i, Differences.describe(factors.get(i), right.get(i)));
      }
    }
  }

  /** Checks that the polynomials are monic, and that each divides the next. */
  static <E> void requireChain(List<Polynomial<E>> chain, String noun) {
    for (int i = 0; i < chain.size(); i++) {
      Polynomial<E> link = chain.get(i);
      if (!link.isMonic()) {
        throw Condition.MONIC.fails(
            "%s %s has the leading coefficient %s",
            noun, i, link.field().format(link.leadingCoefficient()));
      }
      if (i > 0 && !Division.divides(chain.get(i - 1), link)) {
        throw Condition.DIVISIBILITY.fails("%s %s does not divide %s %s", noun, i - 1, noun, i);
      }
    }
  }

  /** Takes Hermite forms of rows and columns in turn, until each row has one nonzero entry. */
  private static <E> List<Polynomial<E>> diagonalize(PolynomialMatrix<E> input) {
    RowSpace<E> first = hermite(input.rows() < input.columns() ? input.transpose() : input);
    PolynomialMatrix<E> rest = withoutUnits(first);
    while (nonzeroEntries(rest).size() > rest.rows()) {
      rest = withoutUnits(hermite(rest.transpose()));
    }
    List<Polynomial<E>> diagonal =
        new ArrayList<>(
            Collections.nCopies(first.rank() - rest.rows(), Polynomial.one(input.field())));
    diagonal.addAll(nonzeroEntries(rest));
    return diagonal;
  }

  /**
   * Drops the rows and columns of constant pivots. Each is alone in its column, so it could clear
   * its row: it is a factor 1.
   */
  private static <E> PolynomialMatrix<E> withoutUnits(RowSpace<E> hermite) {
    PolynomialMatrix<E> basis = hermite.basis();
    List<Integer> pivots = hermite.pivotColumns();
    List<Integer> rows = new ArrayList<>();
    List<Integer> columns = new ArrayList<>(IntStream.range(0, basis.columns()).boxed().toList());
    for (int i = 0; i < basis.rows(); i++) {
      Integer pivot = pivots.get(i);
      if (basis.get(i, pivot).degree() == 0) {
        columns.remove(pivot);
      } else {
        rows.add(i);
      }
    }
    return PolynomialMatrix.of(
        basis.field(),
        rows.size(),
        columns.size(),
        (i, j) -> basis.get(rows.get(i), columns.get(j)));
  }

  /**
   * Returns a Hermite form, up to constants. The columns stop counting one at a time, from the
   * right, so that the others stay row reduced and their degrees low.
   */
  private static <E> RowSpace<E> hermite(PolynomialMatrix<E> matrix) {
    int n = matrix.columns();
    RowSpace<E> span = new RowSpace<>(matrix);
    for (int counting = n - 1; counting > 0; counting--) {
      int last = counting - 1;
      span = new RowSpace<>(span.basis(), PivotOrder.tiered(n, j -> -Math.max(j, last)));
    }
    span.reduceAbovePivots();
    return span;
  }

  private static <E> List<Polynomial<E>> nonzeroEntries(PolynomialMatrix<E> matrix) {
    return matrix.entries().stream().flatMap(List::stream).filter(e -> !e.isZero()).toList();
  }

  /** Returns the Smith form of a diagonal: diag(a, b) is equivalent to diag(gcd, lcm). */
  private static <E> List<Polynomial<E>> chain(List<Polynomial<E>> diagonal) {
    List<Polynomial<E>> chain = new ArrayList<>();
    for (Polynomial<E> entry : diagonal) {
      Polynomial<E> carried = entry.monic();
      for (int i = 0; i < chain.size(); i++) {
        Polynomial<E> link = chain.get(i);
        Polynomial<E> gcd = Division.gcd(link, carried);
        chain.set(i, gcd);
        carried = Multiplication.of(Division.quotient(link, gcd), carried);
      }
      chain.add(carried);
    }
    return chain;
  }
}
