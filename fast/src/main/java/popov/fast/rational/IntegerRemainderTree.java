package popov.fast.rational;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import popov.fast.field.FiniteField;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.WorkerThreads;

/**
 * Reduces integer matrices modulo a range of the {@link Primes}. Long coefficients are first
 * reduced modulo the product of each half of the range. A leaf then reads their words once for all
 * of its primes, and takes no more primes than they have words, so memory stays that of the input.
 */
final class IntegerRemainderTree {
  /** The fewest primes in a half for which a division of long integers beats the leaves. */
  static final int DIVISION_PRIMES = 256;

  private static final int MOST_LEAF_PRIMES = 64;

  private IntegerRemainderTree() {}

  /** Hands over the matrices modulo each prime in [from, to), in order and with its index. */
  static void forEach(
      List<RationalMatrix> matrices, int from, int to, ObjIntConsumer<List<PolyMatrix>> action) {
    long words = 0;
    long size = 1;
    for (RationalMatrix matrix : matrices) {
      words += matrix.entries().stream().mapToLong(RationalPoly::words).sum();
      size += matrix.size();
    }
    if (to - from >= DIVISION_PRIMES && words / size >= 2L * (to - from)) {
      BigInteger product = Primes.product(from, to);
      forEach(matrices.stream().map(matrix -> modulo(matrix, product)).toList(), from, to, action);
    } else if (to - from >= 2 * DIVISION_PRIMES && words / size >= 2 * DIVISION_PRIMES) {
      forEach(matrices, from, (from + to) / 2, action);
      forEach(matrices, (from + to) / 2, to, action);
    } else {
      int width = (int) Math.min(MOST_LEAF_PRIMES, words / size + 1);
      for (int first = from; first < to; first += width) {
        leaf(matrices, first, Math.min(to, first + width), action);
      }
    }
  }

  private static RationalMatrix modulo(RationalMatrix matrix, BigInteger modulus) {
    return RationalMatrix.of(
        matrix.rows(),
        matrix.columns(),
        (i, j) -> {
          WorkerThreads.checkInterrupted();
          BigInteger[] remainders = new BigInteger[matrix.get(i, j).degree() + 1];
          Arrays.setAll(remainders, k -> matrix.get(i, j).numerator(k).remainder(modulus));
          return RationalPoly.of(remainders, BigInteger.ONE);
        });
  }

  private static void leaf(
      List<RationalMatrix> matrices, int from, int to, ObjIntConsumer<List<PolyMatrix>> action) {
    Leaf leaf = new Leaf(from, to);
    List<List<PolyMatrix>> reduced = matrices.stream().map(leaf::reduce).toList();
    for (int index = from; index < to; index++) {
      int at = index - from;
      action.accept(reduced.stream().map(images -> images.get(at)).toList(), index);
    }
  }

  /** A few primes p = 2^63 − c. With c below 2^31, a word is reduced by two short products. */
  private static final class Leaf {
    private final FiniteField[] fields;
    private final long[] offsets;
    private final long[] residues;
    private final Poly[] zeros;

    Leaf(int from, int to) {
      this.fields = new FiniteField[to - from];
      Arrays.setAll(fields, i -> Primes.field(from + i));
      this.offsets =
          Arrays.stream(fields)
              .mapToLong(
                  field -> Math.toIntExact(Long.MIN_VALUE - field.characteristic().longValue()))
              .toArray();
      this.residues = new long[fields.length];
      this.zeros = Arrays.stream(fields).map(Poly::zero).toArray(Poly[]::new);
    }

    List<PolyMatrix> reduce(RationalMatrix matrix) {
      Poly[][] entries = matrix.entries().stream().map(this::reduce).toArray(Poly[][]::new);
      int n = matrix.columns();
      List<PolyMatrix> images = new ArrayList<>();
      for (FiniteField field : fields) {
        int prime = images.size();
        images.add(PolyMatrix.of(field, matrix.rows(), n, (i, j) -> entries[i * n + j][prime]));
      }
      return images;
    }

    private Poly[] reduce(RationalPoly entry) {
      if (entry.degree() < 0) {
        return zeros;
      }
      FieldVector[] vectors = new FieldVector[fields.length];
      Arrays.setAll(vectors, i -> FieldVector.zeros(fields[i], entry.degree() + 1));
      for (int k = 0; k <= entry.degree(); k++) {
        BigInteger coefficient = entry.numerator(k);
        boolean isLong = coefficient.bitLength() >= Long.SIZE;
        if (isLong) {
          fold(coefficient.abs());
        }
        for (int i = 0; i < fields.length; i++) {
          vectors[i].set(
              k, isLong ? BigInteger.valueOf(coefficient.signum() * residues[i]) : coefficient);
        }
      }
      Poly[] images = new Poly[fields.length];
      Arrays.setAll(images, i -> vectors[i].toPoly());
      return images;
    }

    /** Sets each residue to a number below 2^63 that is congruent to a positive integer. */
    private void fold(BigInteger integer) {
      WorkerThreads.checkInterrupted();
      ByteBuffer bytes = ByteBuffer.wrap(integer.toByteArray());
      long top = 0;
      while (bytes.remaining() % Long.BYTES != 0) {
        top = top << Byte.SIZE | Byte.toUnsignedLong(bytes.get());
      }
      Arrays.fill(residues, top);
      while (bytes.hasRemaining()) {
        long word = bytes.getLong();
        for (int i = 0; i < residues.length; i++) {
          residues[i] = append(residues[i], word, offsets[i]);
        }
      }
    }

    /** Returns residue·2^64 + the unsigned word, by putting c in the place of each 2^63. */
    private static long append(long residue, long word, long c) {
      long product = residue * (2 * c);
      long low = (product & Long.MAX_VALUE) + (word & Long.MAX_VALUE);
      long high =
          2 * Math.multiplyHigh(residue, 2 * c) + (product >>> 63) + (word >>> 63) + (low >>> 63);
      long sum = (low & Long.MAX_VALUE) + high * c;
      return (sum & Long.MAX_VALUE) + (sum >>> 63) * c;
    }
  }
}
