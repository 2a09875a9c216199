package popov.fast.matrix;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Scratch arrays that each thread keeps between products, until memory runs short. */
final class ScratchBuffers {
  private static final ThreadLocal<SoftReference<ScratchBuffers>> MINE =
      ThreadLocal.withInitial(() -> new SoftReference<>(new ScratchBuffers()));

  /** What an array for each prime is used for. */
  enum Use {
    LEFT,
    RIGHT,
    PRODUCT,
    TILE,
    PARTIAL_SUM
  }

  private final Map<Use, double[][]> residues = new EnumMap<>(Use.class);
  private long[] elements = {};

  private ScratchBuffers() {}

  static ScratchBuffers ofThisThread() {
    ScratchBuffers buffers = MINE.get().get();
    if (buffers == null) {
      buffers = new ScratchBuffers();
      MINE.set(new SoftReference<>(buffers));
    }
    return buffers;
  }

  /** Returns at least {@code primes} arrays of at least this length, with any content. */
  double[][] residues(Use use, int primes, long length) {
    double[][] arrays = residues.computeIfAbsent(use, unused -> new double[0][]);
    if (arrays.length < primes) {
      int known = arrays.length;
      arrays = Arrays.copyOf(arrays, primes);
      Arrays.fill(arrays, known, primes, new double[0]);
      residues.put(use, arrays);
    }
    for (int i = 0; i < primes; i++) {
      if (arrays[i].length < length) {
        arrays[i] = new double[arrayLength(length)];
      }
    }
    return arrays;
  }

  long[] elements(long words) {
    if (elements.length < words) {
      elements = new long[arrayLength(words)];
    }
    return elements;
  }

  private static int arrayLength(long length) {
    if (length > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("a product needs an array of " + length + " cells");
    }
    return (int) length;
  }
}
