package popov.fast.kernel;

import static popov.fast.kernel.Lanes.DOUBLES;
import static popov.fast.kernel.Lanes.ROUNDER;
import static popov.fast.kernel.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Register tiles of a matrix product modulo a small prime, where whole sums are exact. */
final class ExactTiles {
  private ExactTiles() {}

  /** Multiplies a tile of four rows by one vector. */
  static void narrow(
      double[] a,
      int row,
      double[] b,
      int column,
      double[] c,
      int to,
      Kernels.TileShape shape,
      NttPrime q) {
    int stride = shape.aStride();
    int columns = shape.columns();
    DoubleVector zero = DoubleVector.zero(DOUBLES);
    DoubleVector sum0 = zero;
    DoubleVector sum1 = zero;
    DoubleVector sum2 = zero;
    DoubleVector sum3 = zero;
    for (int k = row, at = column, end = row + shape.terms(); k < end; k++, at += columns) {
      DoubleVector right = DoubleVector.fromArray(DOUBLES, b, at);
      DoubleVector left = DoubleVector.broadcast(DOUBLES, a[k]);
      sum0 = left.fma(right, sum0);
      left = DoubleVector.broadcast(DOUBLES, a[k + stride]);
      sum1 = left.fma(right, sum1);
      left = DoubleVector.broadcast(DOUBLES, a[k + 2 * stride]);
      sum2 = left.fma(right, sum2);
      left = DoubleVector.broadcast(DOUBLES, a[k + 3 * stride]);
      sum3 = left.fma(right, sum3);
    }
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector minusQ = DoubleVector.broadcast(DOUBLES, -q.q);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, q.reciprocal);
    sum0.fma(reciprocal, r).sub(r).fma(minusQ, sum0).intoArray(c, to);
    sum1.fma(reciprocal, r).sub(r).fma(minusQ, sum1).intoArray(c, to + columns);
    sum2.fma(reciprocal, r).sub(r).fma(minusQ, sum2).intoArray(c, to + 2 * columns);
    sum3.fma(reciprocal, r).sub(r).fma(minusQ, sum3).intoArray(c, to + 3 * columns);
  }

  /**
   * Multiplies a tile of four rows by two vectors, which keeps enough sums in flight to hide the
   * latency of FMA.
   */
  static void wide(
      double[] a,
      int row,
      double[] b,
      int column,
      double[] c,
      int to,
      Kernels.TileShape shape,
      NttPrime q) {
    int stride = shape.aStride();
    int columns = shape.columns();
    DoubleVector zero = DoubleVector.zero(DOUBLES);
    DoubleVector sum0a = zero;
    DoubleVector sum0b = zero;
    DoubleVector sum1a = zero;
    DoubleVector sum1b = zero;
    DoubleVector sum2a = zero;
    DoubleVector sum2b = zero;
    DoubleVector sum3a = zero;
    DoubleVector sum3b = zero;
    for (int k = row, at = column, end = row + shape.terms(); k < end; k++, at += columns) {
      DoubleVector rightA = DoubleVector.fromArray(DOUBLES, b, at);
      DoubleVector rightB = DoubleVector.fromArray(DOUBLES, b, at + WIDTH);
      DoubleVector left = DoubleVector.broadcast(DOUBLES, a[k]);
      sum0a = left.fma(rightA, sum0a);
      sum0b = left.fma(rightB, sum0b);
      left = DoubleVector.broadcast(DOUBLES, a[k + stride]);
      sum1a = left.fma(rightA, sum1a);
      sum1b = left.fma(rightB, sum1b);
      left = DoubleVector.broadcast(DOUBLES, a[k + 2 * stride]);
      sum2a = left.fma(rightA, sum2a);
      sum2b = left.fma(rightB, sum2b);
      left = DoubleVector.broadcast(DOUBLES, a[k + 3 * stride]);
      sum3a = left.fma(rightA, sum3a);
      sum3b = left.fma(rightB, sum3b);
    }
    DoubleVector r = DoubleVector.broadcast(DOUBLES, ROUNDER);
    DoubleVector minusQ = DoubleVector.broadcast(DOUBLES, -q.q);
    DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, q.reciprocal);
    sum0b.fma(reciprocal, r).sub(r).fma(minusQ, sum0b).intoArray(c, to + WIDTH);
    sum1b.fma(reciprocal, r).sub(r).fma(minusQ, sum1b).intoArray(c, to + columns + WIDTH);
    sum2b.fma(reciprocal, r).sub(r).fma(minusQ, sum2b).intoArray(c, to + 2 * columns + WIDTH);
    sum3b.fma(reciprocal, r).sub(r).fma(minusQ, sum3b).intoArray(c, to + 3 * columns + WIDTH);
    sum0a.fma(reciprocal, r).sub(r).fma(minusQ, sum0a).intoArray(c, to);
    sum1a.fma(reciprocal, r).sub(r).fma(minusQ, sum1a).intoArray(c, to + columns);
    sum2a.fma(reciprocal, r).sub(r).fma(minusQ, sum2a).intoArray(c, to + 2 * columns);
    sum3a.fma(reciprocal, r).sub(r).fma(minusQ, sum3a).intoArray(c, to + 3 * columns);
  }
}
