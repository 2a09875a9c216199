package popov.oracle.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import popov.oracle.check.Sampling.OutsideRow;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The equations pF = 0, with column j of F taken modulo modulus j. By the Chinese remainder
 * theorem, equations with coprime moduli can be tested as one, and their images measured apart.
 */
final class Equations<E> {
  /** The number of coprime moduli from which one merged equation is quicker to test. */
  static final int MERGED_MODULI = 32;

  private final Field<E> field;
  private final PolynomialMatrix<E> f;
  private final List<Polynomial<E>> moduli;
  private final List<List<Integer>> groups;

  Equations(PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    this.field = f.field();
    this.f = f;
    this.moduli = moduli;
    this.groups = CoprimeGroups.of(moduli);
  }

  boolean areSolvedBy(PolynomialMatrix<E> rows) {
    return firstUnsolved(rows) == rows.rows();
  }

  /** Returns the first row that is no solution, with the first equation that it fails. */
  Optional<OutsideRow> firstFailure(PolynomialMatrix<E> rows) {
    int i = firstUnsolved(rows);
    if (i == rows.rows()) {
      return Optional.empty();
    }
    PolynomialMatrix<E> row = PolynomialMatrix.ofRows(field, f.rows(), List.of(rows.row(i)));
    List<Integer> suspects = IntStream.range(0, moduli.size()).boxed().toList();
    while (suspects.size() > 1) {
      List<Integer> half = suspects.subList(0, suspects.size() / 2);
      boolean solved = new Equations<>(columns(half), moduli(half)).areSolvedBy(row);
      suspects = solved ? suspects.subList(half.size(), suspects.size()) : half;
    }
    return Optional.of(new OutsideRow(i, suspects.get(0)));
  }

  /** Returns the dimension of the image of F in the direct sum of the K[x]/(modulus). */
  long imageDimension() {
    return groups.stream()
        .mapToLong(group -> ImageDimension.of(columns(group), moduli(group)))
        .sum();
  }

  /** Returns the index of the first row that is no solution, or else the number of rows. */
  private int firstUnsolved(PolynomialMatrix<E> rows) {
    if (groups.size() < MERGED_MODULI || field.characteristic().signum() == 0) {
      return firstUnsolved(rows, f, moduli);
    }
    int first = rows.rows();
    List<List<Integer>> left = groups;
    for (int round = 0; !left.isEmpty(); round++) {
      int k = round;
      List<Polynomial<E>> sum = fractionSum(left.stream().map(group -> group.get(k)).toList());
      PolynomialMatrix<E> merged = Multiplication.column(field, sum.subList(0, f.rows()));
      first = Math.min(first, firstUnsolved(rows, merged, List.of(sum.get(f.rows()))));
      left = left.stream().filter(group -> group.size() > k + 1).toList();
    }
    return first;
  }

  private static <E> int firstUnsolved(
      PolynomialMatrix<E> rows, PolynomialMatrix<E> f, List<Polynomial<E>> moduli) {
    int precision =
        moduli.stream().allMatch(Division::isMonomial)
            ? ImageDimension.highest(moduli)
            : Multiplication.WHOLE;
    PolynomialMatrix<E> residuals = Multiplication.of(rows, f, precision).transpose();
    return IntStream.range(0, moduli.size())
        .map(j -> Division.firstNonMultiple(moduli.get(j), residuals.row(j)))
        .min()
        .orElse(rows.rows());
  }

  /**
   * Returns the sum of some columns, each over its modulus: the numerators, and then the product of
   * the moduli. If those are coprime, p times the sum is a polynomial exactly when each term is.
   */
  private List<Polynomial<E>> fractionSum(List<Integer> columns) {
    int m = f.rows();
    int half = columns.size() / 2;
    if (half == 0) {
      int j = columns.get(0);
      return IntStream.rangeClosed(0, m)
          .mapToObj(i -> i < m ? f.get(i, j) : moduli.get(j))
          .toList();
    }
    List<Polynomial<E>> a = fractionSum(columns.subList(0, half));
    List<Polynomial<E>> b = new ArrayList<>(fractionSum(columns.subList(half, columns.size())));
    PolynomialMatrix<E> crossed =
        Multiplication.column(field, List.of(b.set(m, Polynomial.zero(field)), a.get(m)));
    PolynomialMatrix<E> both = PolynomialMatrix.ofRows(field, m + 1, List.of(a, b)).transpose();
    return Multiplication.of(both, crossed).transpose().row(0);
  }

  private PolynomialMatrix<E> columns(List<Integer> chosen) {
    return PolynomialMatrix.of(field, f.rows(), chosen.size(), (i, j) -> f.get(i, chosen.get(j)));
  }

  private List<Polynomial<E>> moduli(List<Integer> chosen) {
    return chosen.stream().map(moduli::get).toList();
  }
}
