package popov.fast.matrix;

import java.util.Arrays;
import java.util.List;
import popov.fast.field.FiniteField;
import popov.fast.kernel.KernelChoice;
import popov.fast.kernel.Kernels;
import popov.fast.kernel.NttPrime;
import popov.fast.run.Technique;
import popov.fast.run.WorkerThreads;

/**
 * The product of a constant matrix by a polynomial one, which needs residues but no transform. The
 * coefficients in a row of the right factor stand end to end, and pass by in strips.
 */
final class ConstantProduct {
  /** The cells in a row of a strip. It is no power of two, whose rows would share cache lines. */
  private static final int STRIP = 17 * Kernels.TILE_SLACK;

  /** The fewest terms that take longer than handing them to another thread. */
  private static final long SHARED_TERMS = 1 << 19;

  private final FiniteField field;
  private final PolyMatrix b;
  private final int rows;
  private final int terms;
  private final int from;
  private final FiniteField.Residues residues;
  private final List<NttPrime> primes;
  private final Kernels kernels;

  /** The weighted residues of the left factor, for each prime. */
  private final double[][] left;

  /** Where the coefficients of each column start in a row, followed by their total. */
  private final long[] starts;

  private final long[][] results;

  private ConstantProduct(PolyMatrix a, PolyMatrix b, int from, int to) {
    this.field = a.field();
    this.b = b;
    this.rows = a.rows();
    this.terms = a.columns();
    this.from = from;
    this.residues = field.residues(Math.max(1, terms), 1);
    this.primes = residues.basis().primes();
    int[] lengths = b.columnLengths();
    this.starts = new long[lengths.length + 1];
    for (int j = 0; j < lengths.length; j++) {
      starts[j + 1] = starts[j] + Math.max(0, Math.min(lengths[j], to) - from);
    }
    this.kernels = KernelChoice.forWork(work());
    this.left = residuesOf(a);
    this.results = new long[rows * b.columns()][];
  }

  /** Returns the slice [from, to) of A·B, where A or B is constant. */
  static PolyMatrix compute(PolyMatrix a, PolyMatrix b, int from, int to) {
    return isOnTheLeft(a, b)
        ? new ConstantProduct(a, b, from, to).compute()
        : new ConstantProduct(b.transpose(), a.transpose(), from, to).compute().transpose();
  }

  /** Returns the estimated time in nanoseconds, fitted like that of a {@link TransformPlan}. */
  static double cost(PolyMatrix a, PolyMatrix b, int from, int to) {
    boolean onTheLeft = isOnTheLeft(a, b);
    int[] lengths = onTheLeft ? b.columnLengths() : a.rowLengths();
    double cells = Arrays.stream(lengths).mapToLong(n -> Math.max(0, Math.min(n, to) - from)).sum();
    int rows = onTheLeft ? a.rows() : b.columns();
    double tiled = (double) Indices.ceilDiv(rows, Kernels.TILE_ROWS) * Kernels.TILE_ROWS;
    double lines = (double) rows + a.columns();
    double perCell =
        TransformPlan.PER_TERM * tiled * (a.columns() + 4)
            + TransformPlan.PER_ENTRY / 2 * a.field().relativeCost() * lines;
    int primes = a.field().residues(Math.max(1, a.columns()), 1).basis().primes().size();
    return Multiplier.SETUP_COST
        + TransformPlan.PER_POLYNOMIAL * (lines * lengths.length + (double) rows * a.columns())
        + perCell * cells * primes;
  }

  /** Tells whether A is the constant factor. Of two constant ones, it is the smaller. */
  private static boolean isOnTheLeft(PolyMatrix a, PolyMatrix b) {
    return a.degree() <= 0 && (b.degree() > 0 || a.rows() <= b.columns());
  }

  private long work() {
    return (long) rows * terms * starts[b.columns()];
  }

  private double[][] residuesOf(PolyMatrix a) {
    int count = rows * terms;
    long[] elements = field.zeros(count);
    for (int e = 0; e < count; e++) {
      field.copy(a.inRowOrder(e).elements(), 0, elements, e, a.inRowOrder(e).length());
    }
    double[][] cells = new double[primes.size()][Math.toIntExact(Evaluations.room(rows, terms))];
    for (int prime = 0; prime < cells.length; prime++) {
      residues.reduce(kernels, elements, cells[prime], count, prime);
      double weight = residues.basis().weight(prime, 1);
      kernels.scale(cells[prime], 0, cells[prime], 0, count, weight, primes.get(prime));
    }
    return cells;
  }

  private PolyMatrix compute() {
    Technique.CONSTANT_PRODUCT.note();
    int n = b.columns();
    Arrays.setAll(results, e -> field.zeros((int) (starts[e % n + 1] - starts[e % n])));
    WorkerThreads.forEach(
        Indices.ceilDiv(starts[n], STRIP),
        work() >= SHARED_TERMS,
        k -> multiplyStrip((long) k * STRIP));
    return PolyMatrix.of(field, rows, n, (i, j) -> Poly.wrap(field, results[i * n + j]));
  }

  private void multiplyStrip(long start) {
    int width = (int) Math.min(STRIP, starts[b.columns()] - start);
    ScratchBuffers buffers = ScratchBuffers.ofThisThread();
    long[] elements = buffers.elements(field.storage((long) Math.max(rows, terms) * width));
    field.clear(elements, 0, terms * width);
    forEachPiece(
        start,
        width,
        (j, degree, at, count) -> {
          for (int k = 0; k < terms; k++) {
            int present = Math.min(count, b.get(k, j).length() - from - degree);
            if (present > 0) {
              field.copy(b.get(k, j).elements(), from + degree, elements, k * width + at, present);
            }
          }
        });
    double[] right =
        buffers.residues(ScratchBuffers.Use.TILE, 1, Evaluations.room(terms, width))[0];
    int room = Math.toIntExact(Evaluations.room(rows, width));
    double[][] sums = buffers.residues(ScratchBuffers.Use.PRODUCT, primes.size(), 2L * room);
    for (int prime = 0; prime < primes.size(); prime++) {
      residues.reduce(kernels, elements, right, terms * width, prime);
      multiply(prime, right, width, sums[prime], room);
    }
    residues.lift(kernels, sums, elements, rows * width);
    forEachPiece(
        start,
        width,
        (j, degree, at, count) -> {
          for (int i = 0; i < rows; i++) {
            field.copy(elements, i * width + at, results[i * b.columns() + j], degree, count);
          }
        });
  }

  /** Multiplies modulo one prime. Further parts of a long sum pass through a second room. */
  private void multiply(int prime, double[] right, int width, double[] sum, int room) {
    NttPrime q = primes.get(prime);
    for (int k = 0; k < terms; k += Kernels.MAX_TERMS) {
      Kernels.TileShape shape =
          new Kernels.TileShape(rows, Math.min(Kernels.MAX_TERMS, terms - k), width, terms);
      kernels.matrixProduct(left[prime], k, right, k * width, sum, k == 0 ? 0 : room, shape, q);
      if (k > 0) {
        kernels.combine(sum, 0, 1, room, 1, rows * width, q);
      }
    }
  }

  /** The coefficients of one column that lie in a strip, from some degree on. */
  @FunctionalInterface
  private interface Piece {
    void accept(int column, int degree, int at, int count);
  }

  private void forEachPiece(long start, int width, Piece piece) {
    int found = Arrays.binarySearch(starts, start);
    for (int j = found >= 0 ? found : -found - 2; starts[j] < start + width; j++) {
      long first = Math.max(start, starts[j]);
      int count = (int) (Math.min(start + width, starts[j + 1]) - first);
      piece.accept(j, (int) (first - starts[j]), (int) (first - start), count);
    }
  }
}
