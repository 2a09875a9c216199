package popov.fast.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import popov.fast.field.FiniteField;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/**
 * LinearizationMIB (Jeannerod, Neiger, Schost and Villard, 2015): the Popov basis of the rows p
 * with Σ p_i(M)·E_i = 0, by constant linear algebra, for σ not much above m.
 *
 * <p>Order the vectors E_i·M^k by (k + s_i, i). The first one of row i that depends on those before
 * it gives the pivot degree δ_i, and that dependency is row i of the basis. The independent vectors
 * are found by doubling k, so there are log σ rank profiles of at most 2σ + m rows.
 */
public final class LinearizationMib {
  private final FiniteField field;
  private final int sigma;
  private final Comparator<Monomial> priority;

  /** The vector E_row·M^degree. */
  private record Monomial(int row, int degree, FieldVector vector) {}

  private LinearizationMib(FiniteField field, int sigma, ShiftVector shift) {
    this.field = field;
    this.sigma = sigma;
    this.priority = (a, b) -> shift.compare(a.degree(), a.row(), b.degree(), b.row());
  }

  /** Returns the s-Popov basis for an m×σ matrix E and a σ×σ multiplication matrix. */
  public static PolyMatrix compute(
      FiniteField field,
      ConstantMatrix e,
      ConstantMatrix multiplication,
      int sigma,
      ShiftVector shift) {
    return new LinearizationMib(field, sigma, shift).compute(e, multiplication, shift.size());
  }

  private PolyMatrix compute(ConstantMatrix e, ConstantMatrix multiplication, int m) {
    List<Monomial> leading = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      leading.add(new Monomial(i, 0, e.row(i)));
    }
    List<Monomial> independent = independent(leading);
    ConstantMatrix power = multiplication;
    // Each pass finds the independent vectors among all those of degree below 2·step.
    for (int step = 1; step < sigma; step *= 2) {
      List<Monomial> candidates = new ArrayList<>(independent);
      candidates.addAll(times(independent, power, step));
      independent = independent(candidates);
      power = power.multiply(power);
    }
    for (Monomial next : times(independent, multiplication, 1)) {
      leading.set(next.row(), next);
    }
    return dependencies(leading, independent);
  }

  private List<Monomial> independent(List<Monomial> candidates) {
    List<Monomial> sorted = candidates.stream().sorted(priority).toList();
    return Arrays.stream(matrix(sorted).rankProfile().rows()).mapToObj(sorted::get).toList();
  }

  private List<Monomial> times(List<Monomial> monomials, ConstantMatrix power, int degree) {
    ConstantMatrix product = matrix(monomials).multiply(power);
    List<Monomial> raised = new ArrayList<>();
    for (Monomial monomial : monomials) {
      raised.add(
          new Monomial(monomial.row(), monomial.degree() + degree, product.row(raised.size())));
    }
    return raised;
  }

  /** Writes each leading vector in the independent ones. */
  private PolyMatrix dependencies(List<Monomial> leading, List<Monomial> independent) {
    int[] columns = matrix(independent).rankProfile().columns();
    ConstantMatrix inverse = restricted(independent, columns).inverse().orElseThrow();
    ConstantMatrix relations = restricted(leading, columns).multiply(inverse);
    int m = leading.size();
    int[][] monomialsOf = new int[m][];
    Arrays.setAll(
        monomialsOf, j -> Indices.where(columns.length, k -> independent.get(k).row() == j));
    return PolyMatrix.of(
        field,
        m,
        m,
        (i, j) -> {
          FieldVector entry = FieldVector.zeros(field, monomialsOf[j].length + 1);
          FieldVector relation = relations.row(i);
          for (int k = 0; k < monomialsOf[j].length; k++) {
            entry.subtract(k, relation, monomialsOf[j][k], 1);
          }
          if (i == j) {
            entry.copy(monomialsOf[j].length, FieldVector.one(field), 0, 1);
          }
          return entry.toPoly();
        });
  }

  private ConstantMatrix restricted(List<Monomial> monomials, int[] columns) {
    return matrix(monomials).selectColumns(columns);
  }

  private ConstantMatrix matrix(List<Monomial> monomials) {
    return ConstantMatrix.ofRows(
        field, sigma, monomials.stream().map(Monomial::vector).toArray(FieldVector[]::new));
  }
}
