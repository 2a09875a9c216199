package popov.fast.benchmark;

import java.math.BigInteger;
import java.util.stream.IntStream;
import popov.fast.kernel.NttPrime;
import popov.fast.kernel.WordModulus;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.RawArrays;

/**
 * The baseline: a product of square matrices of degree d = 2^k over a 60-bit prime, as good scalar
 * code does it. Three primes, Montgomery butterflies, 128-bit sums, and only 2d + 1 points, the
 * last of them at infinity.
 */
final class ScalarProduct {
  private static final int PRIMES = 3;

  private ScalarProduct() {}

  static PolyMatrix multiply(PolyMatrix a, PolyMatrix b) {
    int m = a.rows();
    int size = 2 * a.degree();
    Prime[] primes =
        IntStream.range(0, PRIMES)
            .mapToObj(i -> new Prime(NttPrime.large(i), size))
            .toArray(Prime[]::new);
    long[][][] residues = new long[PRIMES][][];
    for (int i = 0; i < PRIMES; i++) {
      residues[i] = primes[i].product(a, b.transpose());
    }
    WordModulus p = new WordModulus(a.field().characteristic().longValue());
    Prime q0 = primes[0];
    Prime q1 = primes[1];
    Prime q2 = primes[2];
    long q0Inverse = q1.inMontgomeryForm(q1.exact.inverse(q0.q % q1.q));
    long q0Mod2 = q2.inMontgomeryForm(q0.q % q2.q);
    long q01Inverse =
        q2.inMontgomeryForm(q2.exact.inverse(q2.exact.multiply(q0.q % q2.q, q1.q % q2.q)));
    long q01 = p.multiply(q0.q, q1.q);
    return PolyMatrix.of(
        a.field(),
        m,
        m,
        (i, j) -> {
          long[] entry = new long[size + 1];
          for (int k = 0; k <= size; k++) {
            long y0 = residues[0][i * m + j][k];
            long y1 = q1.times(residues[1][i * m + j][k] - y0, q0Inverse);
            long y2 = q2.times(residues[2][i * m + j][k] - y0 - q2.times(y1, q0Mod2), q01Inverse);
            entry[k] = p.add(p.add(y0, p.multiply(y1, q0.q)), p.multiply(y2, q01));
          }
          return RawArrays.wrap(a.field(), entry);
        });
  }

  private static final class Prime {
    final WordModulus exact;
    final long q;
    private final long qInverse;
    private final long twoTo64;
    private final int size;
    private final long[] roots;
    private final long[] inverseRoots;

    Prime(NttPrime prime, int size) {
      this.exact = prime.modulus();
      this.q = prime.value();
      this.qInverse = BigInteger.valueOf(q).modInverse(BigInteger.TWO.pow(64)).longValue();
      this.twoTo64 = exact.power(2, 64);
      this.size = size;
      long base = 2;
      while (exact.power(base, q / 2) == 1) {
        base++;
      }
      long root = exact.power(base, (q - 1) / size);
      this.roots = new long[size / 2];
      this.inverseRoots = new long[size / 2];
      for (int i = 0; i < size / 2; i++) {
        long w =
            exact.power(root, Integer.reverse(i) >>> Integer.numberOfLeadingZeros(size / 2 - 1));
        roots[i] = inMontgomeryForm(w);
        inverseRoots[i] = inMontgomeryForm(exact.inverse(w));
      }
    }

    long inMontgomeryForm(long a) {
      return exact.multiply(a, twoTo64);
    }

    /** a·b/2^64, in [0, q). */
    long times(long a, long b) {
      long rest = redc(Math.multiplyHigh(a, b), a * b);
      return rest + (q & (rest >> 63));
    }

    private long redc(long high, long low) {
      return high - Math.multiplyHigh(low * qInverse, q);
    }

    long[][] product(PolyMatrix a, PolyMatrix bTransposed) {
      int m = a.rows();
      long[][] left = evaluate(a);
      long[][] right = evaluate(bTransposed);
      long[][] c = new long[m * m][size + 1];
      for (int t = 0; t <= size; t++) {
        for (int at = 0; at < m * m; at++) {
          c[at][t] = dot(left[t], at / m * m, right[t], at % m * m, m);
        }
      }
      long undo = inMontgomeryForm(inMontgomeryForm(inMontgomeryForm(inMontgomeryForm(1))));
      long undoSize = exact.multiply(undo, exact.inverse(size));
      for (long[] x : c) {
        interpolate(x);
        x[size] = times(x[size], undo);
        for (int k = 0; k < size; k++) {
          x[k] = times(x[k], undoSize);
        }
        x[0] = exact.subtract(x[0], x[size]);
      }
      return c;
    }

    /** A 128-bit sum of products, divided by 2^64. */
    private long dot(long[] a, int i, long[] b, int j, int terms) {
      long high = 0;
      long low = 0;
      for (int k = 0; k < terms; k++) {
        long term = a[i + k] * b[j + k];
        long sum = low + term;
        high +=
            Math.multiplyHigh(a[i + k], b[j + k]) + (((low & term) | ((low | term) & ~sum)) >>> 63);
        low = sum;
      }
      return redc(high, low);
    }

    private long[][] evaluate(PolyMatrix a) {
      int m = a.rows();
      long[][] values = new long[size + 1][m * m];
      for (int at = 0; at < m * m; at++) {
        long[] x = RawArrays.of(a.get(at / m, at % m), size);
        for (int k = 0; k <= size / 2; k++) {
          x[k] = redc(0, x[k]);
        }
        values[size][at] = x[size / 2];
        for (int half = size / 2; half >= 1; half /= 2) {
          for (int start = 0, node = 0; start < size; start += 2 * half, node++) {
            for (int k = start; k < start + half; k++) {
              long twisted =
                  redc(Math.multiplyHigh(x[k + half], roots[node]), x[k + half] * roots[node]);
              x[k + half] = x[k] - twisted;
              x[k] += twisted;
            }
          }
        }
        for (int t = 0; t < size; t++) {
          values[t][at] = x[t];
        }
      }
      return values;
    }

    private void interpolate(long[] x) {
      for (int half = 1; half < size; half *= 2) {
        for (int start = 0, node = 0; start < size; start += 2 * half, node++) {
          for (int k = start; k < start + half; k++) {
            long gap = x[k] - x[k + half];
            x[k] += x[k + half];
            x[k + half] =
                redc(Math.multiplyHigh(gap, inverseRoots[node]), gap * inverseRoots[node]);
          }
        }
      }
    }
  }
}
