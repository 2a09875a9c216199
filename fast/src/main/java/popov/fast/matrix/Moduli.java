package popov.fast.matrix;

import java.util.List;
import popov.fast.field.FiniteField;

/** One nonzero modulus for each column of a system of equations. */
public record Moduli(FiniteField field, List<Poly> polynomials) {
  /** Copies the list. */
  public Moduli {
    polynomials = List.copyOf(polynomials);
  }

  /** Returns the modulus of a single equation. */
  public static Moduli of(Poly modulus) {
    return new Moduli(modulus.field(), List.of(modulus));
  }

  /** Returns the number of moduli. */
  public int count() {
    return polynomials.size();
  }

  /** Returns modulus j. */
  public Poly get(int j) {
    return polynomials.get(j);
  }

  /** Returns their degrees. */
  public int[] degrees() {
    return Indices.map(count(), j -> get(j).degree());
  }

  /** Returns σ, the sum of their degrees. */
  public int totalDegree() {
    return Math.toIntExact(Indices.sum(degrees()));
  }

  /** Returns the diagonal matrix of the moduli. */
  public PolyMatrix diagonal() {
    Poly zero = Poly.zero(field);
    return PolyMatrix.of(field, count(), count(), (i, j) -> i == j ? get(j) : zero);
  }

  /** Reduces each column by its modulus. */
  public PolyMatrix reduce(PolyMatrix matrix) {
    int[] lengths = matrix.columnLengths();
    if (Indices.where(count(), j -> lengths[j] >= get(j).length()).length == 0) {
      return matrix;
    }
    PolyMatrix[] columns = new PolyMatrix[count()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = new Divisor(get(j)).remainders(matrix.columnRange(j, j + 1));
    }
    return PolyMatrix.of(field, matrix.rows(), count(), (i, j) -> columns[j].get(i, 0));
  }
}
