package popov.fast.kernel;

import java.util.Arrays;

/**
 * Truncated number-theoretic transforms of several polynomials at once.
 *
 * <p>An array holds {@code size} rows of {@code width} cells: row t has the coefficients of degree
 * t, and later the values at point t. A butterfly therefore combines whole rows with one root, and
 * needs no shuffle. Only the first {@code points} values are computed or read (van der Hoeven,
 * ISSAC 2004), so the cost does not jump at powers of two.
 */
public final class Ntt {
  /** The cells of a block that fits the first-level cache, and is done level by level. */
  private static final int CACHED_CELLS = 4096;

  private final Kernels kernels;
  private final NttPrime q;
  private final NttPrime.Roots roots;
  private final int size;
  private final int width;

  /** Prepares transforms of a size that is a power of two, and that q allows. */
  public Ntt(Kernels kernels, NttPrime q, int size, int width) {
    this.kernels = kernels;
    this.q = q;
    this.roots = q.roots(size);
    this.size = size;
    this.width = width;
  }

  /** Turns {@code length} rows of reduced coefficients into {@code points} rows below 2^51. */
  public void forward(double[] x, int length, int points) {
    forward(x, 0, size, 0, length, points);
  }

  /**
   * Turns {@code points} rows of values, at most q in size, into size times the coefficients.
   * Unless all points are given, the polynomials must have at most that many coefficients.
   */
  public void inverse(double[] x, int points) {
    int half = size / 2;
    if (points == size || points <= half) {
      Arrays.fill(x, points * width, size * width, 0);
      inverse(x, 0, size, 0, points);
      return;
    }
    // Where the right half's coefficients are zero, both halves hold the same remainder.
    inverseWhole(x, 0, half, 0);
    int known = (points - half) * width;
    int knownCells = (size - points) * width;
    System.arraycopy(x, known, x, points * width, knownCells);
    kernels.scale(x, known, x, known, knownCells, q.residue(2), q);
    inverseRight(x, 0, half, 0, points - half);
  }

  /** Transforms one block. Rows from {@code length} on count as zero, whatever they hold. */
  private void forward(double[] x, int offset, int rows, int node, int length, int points) {
    int half = rows / 2;
    int cells = half * width;
    if (length <= half && rows > 1) {
      if (points > half) {
        System.arraycopy(x, offset, x, offset + cells, length * width);
        forward(x, offset + cells, half, 2 * node + 1, length, points - half);
      }
      forward(x, offset, half, 2 * node, length, Math.min(points, half));
      return;
    }
    if (points <= half && length < half + half / 2) {
      // Only the left half is wanted, and few rows fold onto it.
      kernels.combine(
          x, offset, 1, offset + cells, roots.forward()[node], (length - half) * width, q);
      forward(x, offset, half, 2 * node, half, points);
      return;
    }
    Arrays.fill(x, offset + length * width, offset + rows * width, 0);
    if (points == rows) {
      forwardWhole(x, offset, rows, node);
    } else if (points > half) {
      kernels.forward2(x, offset, cells, 1, node, roots.forward(), q);
      forwardWhole(x, offset, half, 2 * node);
      forward(x, offset + cells, half, 2 * node + 1, half, points - half);
    } else {
      kernels.forward2(x, offset, cells, 1, node, roots.forward(), q);
      forward(x, offset, half, 2 * node, half, points);
    }
  }

  private void forwardWhole(double[] x, int offset, int rows, int node) {
    if (rows >= 4 && rows * width > CACHED_CELLS) {
      int quarter = rows / 4 * width;
      kernels.forward4(x, offset, quarter, 1, node, roots.forward(), q);
      for (int part = 0; part < 4; part++) {
        forwardWhole(x, offset + part * quarter, rows / 4, 4 * node + part);
      }
      return;
    }
    int blocks = 1;
    if (Integer.numberOfTrailingZeros(rows) % 2 == 1) {
      kernels.forward2(x, offset, rows / 2 * width, 1, node, roots.forward(), q);
      blocks = 2;
    }
    for (; blocks < rows; blocks *= 4) {
      int quarter = rows / blocks / 4 * width;
      kernels.forward4(x, offset, quarter, blocks, node * blocks, roots.forward(), q);
    }
  }

  /**
   * Inverts one block. The rows after the first {@code points} hold their coefficients already,
   * times {@code rows}.
   */
  private void inverse(double[] x, int offset, int rows, int node, int points) {
    if (points == rows) {
      inverseWhole(x, offset, rows, node);
      return;
    }
    int half = rows / 2;
    int cells = half * width;
    double w = roots.forward()[node];
    if (points >= half) {
      inverseWhole(x, offset, half, 2 * node);
      int known = offset + (points - half) * width;
      int knownCells = (rows - points) * width;
      kernels.combine(x, known + cells, -w, known, 1, knownCells, q);
      kernels.combine(x, known, 1, known + cells, 1, knownCells, q);
      if (points > half) {
        inverseRight(x, offset, half, node, points - half);
      }
    } else {
      int known = offset + points * width;
      long oneHalf = (q.value() + 1) / 2;
      long halfRoot = q.modulus().multiply(q.modulus().lift((long) w), oneHalf);
      int knownCells = (half - points) * width;
      kernels.combine(
          x, known, q.residue(oneHalf), known + cells, q.residue(halfRoot), knownCells, q);
      inverse(x, offset, half, 2 * node, points);
      kernels.combine(x, offset, q.residue(2), offset + cells, -w, points * width, q);
    }
  }

  /** Finishes a block whose left half is inverted, and whose right half has only some values. */
  private void inverseRight(double[] x, int offset, int half, int node, int points) {
    int cells = half * width;
    int open = points * width;
    inverse(x, offset + cells, half, 2 * node + 1, points);
    double w = roots.inverse()[node];
    // (u, v) becomes (u + v, (u − v)/w), where u − v = (u + v) − 2v.
    kernels.combine(x, offset, 1, offset + cells, 1, open, q);
    long twice = q.modulus().add(q.modulus().lift((long) w), q.modulus().lift((long) w));
    kernels.combine(x, offset + cells, -q.residue(twice), offset, w, open, q);
  }

  private void inverseWhole(double[] x, int offset, int rows, int node) {
    if (rows >= 4 && rows * width > CACHED_CELLS) {
      int quarter = rows / 4 * width;
      for (int part = 0; part < 4; part++) {
        inverseWhole(x, offset + part * quarter, rows / 4, 4 * node + part);
      }
      kernels.inverse4(x, offset, quarter, 1, node, roots.inverse(), q);
      return;
    }
    int blocks = rows / 4;
    for (; blocks >= 1; blocks /= 4) {
      int quarter = rows / blocks / 4 * width;
      kernels.inverse4(x, offset, quarter, blocks, node * blocks, roots.inverse(), q);
    }
    if (Integer.numberOfTrailingZeros(rows) % 2 == 1) {
      kernels.inverse2(x, offset, rows / 2 * width, 1, node, roots.inverse(), q);
    }
  }
}
