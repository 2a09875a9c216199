package popov.fast.rational;

import java.util.Arrays;
import java.util.List;
import popov.fast.field.FiniteField;
import popov.fast.kernel.WordModulus;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.ShiftVector;

/** The answer to a {@link Task} modulo one prime, with whatever its proof needs. */
final class ModularImage {
  /** The hash that spreads a probe's weights over 1 to 256, so that denominators seldom cancel. */
  private static final int WEIGHT_HASH = 0x9E3779B9;

  private final FiniteField field;
  private final WordModulus prime;
  private final List<Integer> pattern;
  private final List<PolyMatrix> parts;
  private final long[][] probes;

  /** Takes the parts and a pattern, such as the pivots, which the images of one answer share. */
  ModularImage(FiniteField field, int[] pattern, List<PolyMatrix> parts) {
    this.field = field;
    this.prime = new WordModulus(field.characteristic().longValueExact());
    this.pattern = Arrays.stream(pattern).boxed().toList();
    this.parts = parts;
    this.probes = parts.stream().map(this::weightedSums).toArray(long[][]::new);
  }

  /** Returns the image that is one matrix in s-Popov form. */
  static ModularImage ofForm(PolyMatrix form, ShiftVector shift) {
    return new ModularImage(form.field(), pivotPattern(form, shift.pivots(form)), List.of(form));
  }

  /** Returns the pivot indices and then the pivot degrees of a form. */
  static int[] pivotPattern(PolyMatrix form, int[] pivots) {
    return Indices.concat(pivots, PivotDegrees.at(pivots, form).toArray());
  }

  FiniteField field() {
    return field;
  }

  long prime() {
    return prime.value();
  }

  List<Integer> pattern() {
    return pattern;
  }

  List<PolyMatrix> parts() {
    return parts;
  }

  /**
   * Returns a fixed combination of the coefficients in one row of a part. One reconstruction of it
   * tells whether there are enough primes for all of them, and finds nearly all of their common
   * denominator.
   */
  long probe(int part, int row) {
    return probes[part][row];
  }

  private long[] weightedSums(PolyMatrix part) {
    long[] sums = new long[part.rows()];
    int entries = part.rows() * part.columns();
    for (int at = 0; at < entries; at++) {
      int row = at / part.columns();
      Poly entry = part.get(row, at % part.columns());
      for (int k = 0; k < entry.length(); k++) {
        int weight = 1 + (((k * entries + at) * WEIGHT_HASH) >>> 24);
        sums[row] = prime.add(sums[row], prime.multiply(entry.longAt(k), weight));
      }
    }
    return sums;
  }
}
