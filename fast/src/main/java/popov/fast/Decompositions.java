package popov.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The transforms of the Popov and Smith forms, for any field, from that field's Popov form. */
final class Decompositions {
  private final Backend backend;

  Decompositions(Backend backend) {
    this.backend = backend;
  }

  /**
   * Returns the Popov form with its transform. The rows of [I | A] span the pairs (u, u·A). If the
   * columns of I weigh next to nothing, the Popov basis is [K | 0] above [U | P], with P the form
   * of A and K a basis of its kernel.
   */
  PopovDecomposition popov(PolynomialMatrix a, Shift shift) {
    int m = a.rows();
    if (a.degree() < 0) {
      return new PopovDecomposition(
          new PopovBasis(a.rowRange(0, 0), shift), PolynomialMatrix.identity(a.field(), m));
    }
    int width = m + a.columns();
    PolynomialMatrix basis =
        backend.popov(
            PolynomialMatrix.identity(a.field(), m).beside(a),
            shift.afterNegligible(m).weightsFor("column", width));
    PolynomialMatrix left = basis.columnRange(0, m);
    PolynomialMatrix right = basis.columnRange(m, width);
    int nullity =
        (int)
            IntStream.range(0, m)
                .filter(i -> right.row(i).stream().allMatch(Polynomial::isZero))
                .count();
    return new PopovDecomposition(
        new PopovBasis(right.rowRange(nullity, m), shift),
        left.rowRange(nullity, m).above(left.rowRange(0, nullity)));
  }

  /**
   * Returns the Smith form with its transforms, by alternating Hermite forms of rows and of
   * columns. In each round the first diagonal entry that does not yet stand alone in its row and
   * column either comes to do so or loses degree.
   */
  SmithDecomposition smith(PolynomialMatrix a) {
    PopovDecomposition byRows = hermite(a);
    PopovDecomposition byColumns = hermite(byRows.form().matrix().transpose());
    PolynomialMatrix left = byRows.transform();
    PolynomialMatrix rightTransposed = byColumns.transform();
    while (!isDiagonal(byColumns.form().matrix())) {
      byRows = hermite(byColumns.form().matrix().transpose());
      byColumns = hermite(byRows.form().matrix().transpose());
      left = applyToTop(byRows.transform(), left);
      rightTransposed = applyToTop(byColumns.transform(), rightTransposed);
    }
    return new Diagonal(byColumns.form().matrix(), left, rightTransposed).withDivisibility();
  }

  /**
   * Returns equations for the row space of a square A, unless it is singular. With L·A·R = S, a row
   * p lies in the row space of A exactly when p·R lies in that of S.
   */
  Optional<ModularSystem> modularSystem(PolynomialMatrix a) {
    int m = a.rows();
    PolynomialMatrix basis = backend.popov(a, Shift.upperHermite(m).weightsFor("column", m));
    if (basis.rows() < m) {
      return Optional.empty();
    }
    SmithDecomposition smith = smith(basis);
    List<Polynomial> moduli = smith.factors().stream().filter(s -> s.degree() > 0).toList();
    PolynomialMatrix columns = smith.right().columnRange(m - moduli.size(), m);
    return Optional.of(
        new ModularSystem(
            moduli,
            PolynomialMatrix.of(
                a.field(),
                m,
                moduli.size(),
                (i, j) -> columns.get(i, j).remainder(moduli.get(j)))));
  }

  private PopovDecomposition hermite(PolynomialMatrix a) {
    return popov(a, Shift.upperHermite(a.columns()));
  }

  private PolynomialMatrix applyToTop(PolynomialMatrix step, PolynomialMatrix whole) {
    return backend
        .product(step, whole.rowRange(0, step.rows()))
        .above(whole.rowRange(step.rows(), whole.rows()));
  }

  private static boolean isDiagonal(PolynomialMatrix upperTriangular) {
    return IntStream.range(0, upperTriangular.rows())
        .allMatch(i -> upperTriangular.row(i).stream().skip(i + 1L).allMatch(Polynomial::isZero));
  }

  /** A monic diagonal, with the rows of the left transform and the columns of the right one. */
  private final class Diagonal {
    private final Field field;
    private final List<Polynomial> factors = new ArrayList<>();
    private final List<List<Polynomial>> leftRows;
    private final List<List<Polynomial>> rightColumns;

    Diagonal(PolynomialMatrix diagonal, PolynomialMatrix left, PolynomialMatrix rightTransposed) {
      this.field = diagonal.field();
      IntStream.range(0, diagonal.rows()).forEach(i -> factors.add(diagonal.get(i, i)));
      this.leftRows = rowsOf(left);
      this.rightColumns = rowsOf(rightTransposed);
    }

    SmithDecomposition withDivisibility() {
      for (int i = 0; i < factors.size(); i++) {
        for (int j = i + 1; j < factors.size(); j++) {
          if (!factors.get(j).remainder(factors.get(i)).isZero()) {
            replaceByGcdAndLcm(i, j);
          }
        }
      }
      return new SmithDecomposition(
          factors,
          PolynomialMatrix.of(field, leftRows),
          PolynomialMatrix.of(field, rightColumns).transpose());
    }

    /**
     * Replaces the factors a and b by their gcd and lcm. With g = u·a + v·b, [u, v; −b/g,
     * a/g]·diag(a, b)·[1, −vb/g; 1, ua/g] = diag(g, ab/g).
     */
    private void replaceByGcdAndLcm(int i, int j) {
      Polynomial a = factors.get(i);
      Polynomial b = factors.get(j);
      PopovDecomposition bezout =
          hermite(PolynomialMatrix.of(field, List.of(List.of(a), List.of(b))));
      Polynomial gcd = bezout.form().matrix().get(0, 0);
      Polynomial u = bezout.transform().get(0, 0);
      Polynomial v = bezout.transform().get(0, 1);
      Polynomial s = b.quotient(gcd).negate();
      Polynomial t = a.quotient(gcd);
      Polynomial one = Polynomial.one(field);
      combine(leftRows, i, j, List.of(List.of(u, v), List.of(s, t)));
      combine(
          rightColumns, i, j, List.of(List.of(one, one), List.of(v.multiply(s), u.multiply(t))));
      factors.set(i, gcd);
      factors.set(j, t.multiply(b));
    }

    private void combine(List<List<Polynomial>> lines, int i, int j, List<List<Polynomial>> step) {
      PolynomialMatrix pair =
          backend.product(
              PolynomialMatrix.of(field, step),
              PolynomialMatrix.of(field, List.of(lines.get(i), lines.get(j))));
      lines.set(i, pair.row(0));
      lines.set(j, pair.row(1));
    }

    private static List<List<Polynomial>> rowsOf(PolynomialMatrix a) {
      return new ArrayList<>(IntStream.range(0, a.rows()).mapToObj(a::row).toList());
    }
  }
}
