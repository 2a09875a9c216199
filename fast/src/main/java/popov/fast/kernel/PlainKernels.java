package popov.fast.kernel;

/** The kernels as plain loops. They also finish the ranges that do not fill a vector. */
public final class PlainKernels implements Kernels {
  /**
   * The constant whose addition and subtraction rounds a {@code double} below 2^51 to the nearest
   * integer.
   */
  static final double ROUNDER = 0x1.8p52;

  private final boolean fused;

  /**
   * Prepares loops that use {@link Math#fma} if {@code fused}; that is extremely slow without
   * hardware support.
   */
  public PlainKernels(boolean fused) {
    this.fused = fused;
  }

  @Override
  public void addMultiple(
      long[] target, int to, long[] source, int from, int length, long c, WordModulus p) {
    long shifted = p.timesTwoTo32(c);
    for (int i = 0; i < length; i++) {
      target[to + i] = p.add(target[to + i], p.multiply(source[from + i], c, shifted));
    }
  }

  @Override
  public void toResidues(long[] source, double[] target, int length, WordModulus p, NttPrime q) {
    toResidues(source, target, 0, length, p, q);
  }

  void toResidues(long[] source, double[] target, int from, int to, WordModulus p, NttPrime q) {
    for (int i = from; i < to; i++) {
      long value = p.centered(source[i]);
      double high = multiply((double) (value >> 32), 0x1p32, q);
      target[i] = reduce(high + (double) (value & WordModulus.LOW_HALF), q);
    }
  }

  @Override
  public void fromResidues(double[][] source, long[] target, int length, WordLift lift) {
    fromResidues(source, target, 0, length, lift);
  }

  void fromResidues(double[][] source, long[] target, int from, int to, WordLift lift) {
    for (int i = from; i < to; i++) {
      double wraps = 0;
      double quotient = 0;
      long sum = 0;
      for (int k = 0; k < lift.primes.length; k++) {
        double y = reduce(source[k][i], lift.primes[k]);
        wraps += y * lift.primes[k].reciprocal;
        quotient += y * lift.cofactorsOverP[k];
        sum += ((long) y) * lift.cofactors[k];
      }
      wraps = round(wraps);
      quotient = round(quotient + wraps * lift.minusProductOverP);
      target[i] =
          lift.p.lift(sum + ((long) wraps) * lift.minusProduct - ((long) quotient) * lift.p.p);
    }
  }

  @Override
  public void forward2(
      double[] x, int offset, int half, int blocks, int node, double[] roots, NttPrime q) {
    for (int block = 0; block < blocks; block++) {
      double w = roots[node + block];
      int start = offset + 2 * half * block;
      for (int i = start; i < start + half; i++) {
        double twisted = multiply(x[i + half], w, q);
        x[i + half] = x[i] - twisted;
        x[i] += twisted;
      }
    }
  }

  @Override
  public void forward4(
      double[] x, int offset, int quarter, int blocks, int node, double[] roots, NttPrime q) {
    forward2(x, offset, 2 * quarter, blocks, node, roots, q);
    forward2(x, offset, quarter, 2 * blocks, 2 * node, roots, q);
  }

  @Override
  public void inverse2(
      double[] x, int offset, int half, int blocks, int node, double[] roots, NttPrime q) {
    for (int block = 0; block < blocks; block++) {
      double w = roots[node + block];
      int start = offset + 2 * half * block;
      for (int i = start; i < start + half; i++) {
        double difference = x[i] - x[i + half];
        x[i] = reduce(x[i] + x[i + half], q);
        x[i + half] = multiply(difference, w, q);
      }
    }
  }

  @Override
  public void inverse4(
      double[] x, int offset, int quarter, int blocks, int node, double[] roots, NttPrime q) {
    inverse2(x, offset, quarter, 2 * blocks, 2 * node, roots, q);
    inverse2(x, offset, 2 * quarter, blocks, node, roots, q);
  }

  @Override
  public void combine(double[] x, int to, double a, int from, double b, int length, NttPrime q) {
    for (int i = 0; i < length; i++) {
      x[to + i] = multiply(x[to + i], a, q) + multiply(x[from + i], b, q);
    }
  }

  @Override
  public void scale(
      double[] source, int from, double[] target, int to, int length, double c, NttPrime q) {
    for (int i = 0; i < length; i++) {
      target[to + i] = reduce(multiply(source[from + i], c, q), q);
    }
  }

  @Override
  public void multiplyEach(double[] a, double[] b, double[] c, int from, int to, NttPrime q) {
    for (int i = from; i < to; i++) {
      c[i] = multiply(a[i], b[i], q);
    }
  }

  @Override
  public void matrixProduct(
      double[] a,
      int aFrom,
      double[] b,
      int bFrom,
      double[] c,
      int to,
      TileShape shape,
      NttPrime q) {
    int columns = shape.columns();
    for (int i = 0; i < shape.rows(); i++) {
      int row = aFrom + i * shape.aStride();
      for (int j = 0; j < columns; j++) {
        // The sum is known exactly modulo 2^64, and well enough to find its quotient by q.
        long sum = 0;
        long quotient = 0;
        for (int k = 0; k < shape.terms(); k++) {
          double left = a[row + k];
          double right = b[bFrom + k * columns + j];
          sum += ((long) left) * (long) right;
          quotient += (long) (left * right * q.reciprocal);
        }
        long rest = sum - quotient * q.value();
        c[to + i * columns + j] = reduce((double) rest, q);
      }
    }
  }

  private double multiply(double a, double b, NttPrime q) {
    double high = a * b;
    double quotient = round(high * q.reciprocal);
    return fused
        ? Math.fma(-quotient, q.q, high) + Math.fma(a, b, -high)
        : (double) (((long) a) * (long) b - ((long) quotient) * q.value());
  }

  /** Returns a reduced modulo q. That is exact without FMA: the multiple of q is below 2^53. */
  private static double reduce(double a, NttPrime q) {
    return a - round(a * q.reciprocal) * q.q;
  }

  private static double round(double a) {
    return (a + ROUNDER) - ROUNDER;
  }
}
