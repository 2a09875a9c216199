package popov.fast.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.RawArrays;
import popov.fast.matrix.ShiftVector;
import popov.fast.paper.EquationSystem;

/**
 * The obvious methods, to hold single steps against. They use none of the algorithms under test.
 */
public final class Naive {
  private Naive() {}

  public static PolyMatrix product(PolyMatrix a, PolyMatrix b) {
    FiniteField field = a.field();
    int length = a.degree() + b.degree() + 3;
    return PolyMatrix.of(
        field,
        a.rows(),
        b.columns(),
        (i, j) -> {
          long[] sum = field.zeros(length);
          for (int k = 0; k < a.columns(); k++) {
            Poly right = b.get(k, j);
            for (int t = 0; t < a.get(i, k).length(); t++) {
              field.addMultiple(
                  sum, t, RawArrays.of(right), 0, right.length(), RawArrays.of(a.get(i, k)), t);
            }
          }
          return RawArrays.wrap(field, sum);
        });
  }

  /** By expansion along the first row. */
  public static Poly determinant(PolyMatrix a) {
    Poly sum = a.rows() == 0 ? Poly.one(a.field()) : Poly.zero(a.field());
    for (int j = 0; j < a.rows(); j++) {
      int[] others = Indices.complement(a.rows(), new int[] {j});
      Poly term =
          a.get(0, j).multiply(determinant(a.submatrix(Indices.range(1, a.rows()), others)));
      sum = j % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }

  /** Cancels any term that the leading term of another row divides, until there is none. */
  public static PolyMatrix popov(PolyMatrix a, ShiftVector shift) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < a.rows(); i++) {
      Poly[] entries = new Poly[a.columns()];
      int source = i;
      Arrays.setAll(entries, j -> a.get(source, j));
      rows.add(new Row(entries, shift));
    }
    boolean changed = true;
    while (changed) {
      changed = cancelAll(rows, true) || cancelAll(rows, false);
    }
    rows.removeIf(row -> row.pivot < 0);
    rows.sort(Comparator.comparingInt(row -> row.pivot));
    return PolyMatrix.of(
        a.field(),
        rows.size(),
        a.columns(),
        (i, j) -> rows.get(i).entries[j].scale(rows.get(i).unit()));
  }

  public static PolyMatrix kernel(PolyMatrix f, ShiftVector shift) {
    return solutions(f, PolyMatrix.zero(f.field(), 0, f.columns()), shift);
  }

  public static PolyMatrix solutionBasis(EquationSystem system, ShiftVector shift) {
    return solutions(system.equations(), system.moduli().diagonal(), shift);
  }

  public static PolyMatrix orderBasis(PolyMatrix f, int[] orders, ShiftVector shift) {
    List<Poly> powers = Arrays.stream(orders).mapToObj(k -> Poly.monomial(f.field(), k)).toList();
    return solutions(f, new Moduli(f.field(), powers).diagonal(), shift);
  }

  /** The rows of [[I, F], [0, R]] that end in zeros, once the last columns outweigh the others. */
  private static PolyMatrix solutions(PolyMatrix f, PolyMatrix relations, ShiftVector shift) {
    int m = f.rows();
    PolyMatrix left =
        PolyMatrix.identity(f.field(), m).above(PolyMatrix.zero(f.field(), relations.rows(), m));
    ShiftVector heavy = shift.capped(1L << 32).concat(ShiftVector.uniform(f.columns(), 1L << 50));
    PolyMatrix form = popov(left.beside(f.above(relations)), heavy);
    int[] lengths = form.columnRange(m, form.columns()).rowLengths();
    return form.submatrix(Indices.where(lengths.length, i -> lengths[i] == 0), Indices.range(0, m));
  }

  private static boolean cancelAll(List<Row> rows, boolean pivotsOnly) {
    boolean changed = false;
    for (int i = 0; i < rows.size(); i++) {
      for (int k = 0; k < rows.size(); k++) {
        Row row = rows.get(i);
        Row other = rows.get(k);
        while (i != k
            && other.pivot >= 0
            && (!pivotsOnly || row.pivot == other.pivot)
            && row.entries[other.pivot].degree() >= other.entries[other.pivot].degree()) {
          row.cancel(other);
          changed = true;
        }
      }
    }
    return changed;
  }

  private static final class Row {
    final Poly[] entries;
    final ShiftVector shift;
    int pivot;

    Row(Poly[] entries, ShiftVector shift) {
      this.entries = entries;
      this.shift = shift;
      findPivot();
    }

    Poly unit() {
      return entries[pivot].inverseOfLeadingCoefficient();
    }

    void cancel(Row other) {
      Poly entry = entries[other.pivot];
      Poly c = entry.scale(other.unit()).leadingCoefficient();
      int k = entry.degree() - other.entries[other.pivot].degree();
      Arrays.setAll(entries, j -> entries[j].subtract(other.entries[j].scale(c).shift(k)));
      if (entries[other.pivot].degree() >= entry.degree()) {
        throw new AssertionError("a term was not cancelled");
      }
      findPivot();
    }

    private void findPivot() {
      pivot = -1;
      for (int j = 0; j < entries.length; j++) {
        if (!entries[j].isZero() && (pivot < 0 || height(j).compareTo(height(pivot)) >= 0)) {
          pivot = j;
        }
      }
    }

    private BigInteger height(int j) {
      return BigInteger.valueOf(shift.get(j)).add(BigInteger.valueOf(entries[j].degree()));
    }
  }
}
