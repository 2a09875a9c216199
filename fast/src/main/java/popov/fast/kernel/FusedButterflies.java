package popov.fast.kernel;

import static popov.fast.kernel.PlainKernels.ROUNDER;

/**
 * Two levels of a transform in one pass, as plain loops with FMA. They keep what they need in local
 * variables, since the first compiler of a JVM moves little out of a loop.
 */
final class FusedButterflies {
  private FusedButterflies() {}

  /** Does {@link Kernels#forward4}. */
  static void forward4(
      double[] x, int offset, int quarter, int blocks, int node, double[] roots, NttPrime prime) {
    double q = prime.q;
    double reciprocal = prime.reciprocal;
    for (int block = 0; block < blocks; block++) {
      double w = roots[node + block];
      double left = roots[2 * (node + block)];
      double right = roots[2 * (node + block) + 1];
      for (int i = offset + 4 * quarter * block, end = i + quarter; i < end; i++) {
        double x0 = x[i];
        double x1 = x[i + quarter];
        double x2 = multiply(x[i + 2 * quarter], w, q, reciprocal);
        double x3 = multiply(x[i + 3 * quarter], w, q, reciprocal);
        double low = multiply(x1 + x3, left, q, reciprocal);
        double high = multiply(x1 - x3, right, q, reciprocal);
        x[i] = x0 + x2 + low;
        x[i + quarter] = x0 + x2 - low;
        x[i + 2 * quarter] = x0 - x2 + high;
        x[i + 3 * quarter] = x0 - x2 - high;
      }
    }
  }

  /** Does {@link Kernels#inverse4}. */
  static void inverse4(
      double[] x, int offset, int quarter, int blocks, int node, double[] roots, NttPrime prime) {
    double q = prime.q;
    double reciprocal = prime.reciprocal;
    for (int block = 0; block < blocks; block++) {
      double w = roots[node + block];
      double left = roots[2 * (node + block)];
      double right = roots[2 * (node + block) + 1];
      for (int i = offset + 4 * quarter * block, end = i + quarter; i < end; i++) {
        double x0 = x[i];
        double x1 = x[i + quarter];
        double x2 = x[i + 2 * quarter];
        double x3 = x[i + 3 * quarter];
        double low = multiply(x0 - x1, left, q, reciprocal);
        double high = multiply(x2 - x3, right, q, reciprocal);
        x[i] = reduce(x0 + x1 + (x2 + x3), q, reciprocal);
        x[i + quarter] = low + high;
        x[i + 2 * quarter] = multiply(x0 + x1 - (x2 + x3), w, q, reciprocal);
        x[i + 3 * quarter] = multiply(low - high, w, q, reciprocal);
      }
    }
  }

  /** Returns a·b modulo q: the rounded product reduced, and what was rounded off. */
  static double multiply(double a, double b, double q, double reciprocal) {
    double high = a * b;
    return reduce(high, q, reciprocal) + Math.fma(a, b, -high);
  }

  static double reduce(double a, double q, double reciprocal) {
    return Math.fma(ROUNDER - Math.fma(a, reciprocal, ROUNDER), q, a);
  }
}
