package popov.fast.matrix;

import java.util.Arrays;
import popov.fast.field.FiniteField;
import popov.fast.run.Technique;
import popov.fast.run.WorkerThreads;

/** Euclid's algorithm in place, on the first column of two rows, in quadratic time. */
final class EuclidRows {
  private EuclidRows() {}

  /**
   * Takes steps until the second remainder has less than this degree. It must start with a lower
   * degree than the first.
   */
  static PolyMatrix descend(PolyMatrix rows, int degree) {
    Technique.EUCLID.note();
    // The quotients raise a cofactor by no more than the first remainder falls.
    int capacity = rows.degree() + rows.get(0, 0).length();
    Remainder upper = new Remainder(rows, 0, capacity);
    Remainder lower = new Remainder(rows, 1, capacity);
    while (lower.lengths[0] > degree) {
      WorkerThreads.checkInterrupted();
      Remainder remainder = upper;
      remainder.reduceBy(lower);
      upper = lower;
      lower = remainder;
    }
    return upper.toMatrix().above(lower.toMatrix());
  }

  private static final class Remainder {
    private final FiniteField field;
    private final long[][] entries;
    private final int[] lengths;

    Remainder(PolyMatrix rows, int i, int capacity) {
      this.field = rows.field();
      this.entries = new long[rows.columns()][];
      Arrays.setAll(entries, j -> rows.get(i, j).coefficients(0, capacity));
      this.lengths = Indices.map(entries.length, j -> rows.get(i, j).length());
    }

    void reduceBy(Remainder divisor) {
      long[] inverse = field.inverse(divisor.entries[0], divisor.lengths[0] - 1);
      while (lengths[0] >= divisor.lengths[0]) {
        int power = lengths[0] - divisor.lengths[0];
        long[] factor = field.scalar(entries[0], lengths[0] - 1);
        field.scale(factor, 0, 1, inverse, 0);
        for (int j = 0; j < entries.length; j++) {
          field.subtractMultiple(
              entries[j], power, divisor.entries[j], 0, divisor.lengths[j], factor, 0);
          lengths[j] = Math.max(lengths[j], divisor.lengths[j] + power);
        }
        while (lengths[0] > 0 && field.isZero(entries[0], lengths[0] - 1)) {
          lengths[0]--;
        }
      }
    }

    PolyMatrix toMatrix() {
      return PolyMatrix.of(field, 1, entries.length, (i, j) -> Poly.wrap(field, entries[j]));
    }
  }
}
