package popov.fast.rational;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import popov.fast.run.WorkerThreads;

/**
 * Finds entries that a determinant does not depend on, and that would only inflate its bound. If a
 * row has one nonzero entry, the rest of that entry's column is idle, and the same holds with rows
 * and columns exchanged. Repeating this leaves only the diagonal of a shuffled triangular matrix.
 */
final class IdleEntries {
  private final int size;
  private final RationalPoly[] entries;

  /** The number of nonzero entries in each line: the rows, and then the columns. */
  private final int[] counts;

  private final Deque<Integer> singles = new ArrayDeque<>();

  private IdleEntries(RationalMatrix a) {
    this.size = a.rows();
    this.entries = a.entries().toArray(RationalPoly[]::new);
    this.counts = new int[2 * size];
    Arrays.setAll(counts, this::count);
  }

  /** Returns a square matrix with zeros in place of such entries. */
  static RationalMatrix cleared(RationalMatrix a) {
    IdleEntries state = new IdleEntries(a);
    state.clear();
    return RationalMatrix.of(a.rows(), a.rows(), (i, j) -> state.entries[i * a.rows() + j]);
  }

  private void clear() {
    for (int line = 0; line < counts.length; line++) {
      noteIfSingle(line);
    }
    while (!singles.isEmpty()) {
      WorkerThreads.checkInterrupted();
      int line = singles.remove();
      for (int k = 0; k < size; k++) {
        if (isNonzero(line, k)) {
          keepOnly(crossing(line, k), line % size);
        }
      }
    }
  }

  private void keepOnly(int line, int kept) {
    for (int k = 0; k < size; k++) {
      if (k != kept && isNonzero(line, k)) {
        entries[position(line, k)] = RationalPoly.ZERO;
        counts[line]--;
        counts[crossing(line, k)]--;
        noteIfSingle(crossing(line, k));
      }
    }
  }

  private void noteIfSingle(int line) {
    if (counts[line] == 1) {
      singles.add(line);
    }
  }

  private int count(int line) {
    int count = 0;
    for (int k = 0; k < size; k++) {
      count += isNonzero(line, k) ? 1 : 0;
    }
    return count;
  }

  private boolean isNonzero(int line, int k) {
    return entries[position(line, k)].degree() >= 0;
  }

  /** Returns the line that meets another at its entry k. */
  private int crossing(int line, int k) {
    return line < size ? size + k : k;
  }

  private int position(int line, int k) {
    return line < size ? line * size + k : k * size + line - size;
  }
}
