package popov.fast.paper;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.WorkerThreads;

/**
 * σ(A), the generic bound for deg det A of Equation (1): the heaviest way to pick one entry in each
 * row and column. The Hungarian method finds it in O(m³).
 */
public final class GenericDeterminantBound {
  private static final int FREE = -1;

  private final int size;
  private final IntBinaryOperator degree;

  // Potentials keep rowPotential[i] + columnPotential[j] ≥ degree(i, j), with equality if matched.
  private final long[] rowPotential;
  private final long[] columnPotential;
  private final int[] rowOf;

  private GenericDeterminantBound(int size, IntBinaryOperator degree) {
    this.size = size;
    this.degree = degree;
    this.rowPotential = new long[size];
    this.columnPotential = new long[size];
    this.rowOf = new int[size];
    Arrays.fill(rowOf, FREE);
  }

  /** Returns σ(A) for a square matrix. */
  public static long of(PolyMatrix a) {
    return of(a.rows(), (i, j) -> a.get(i, j).degree());
  }

  /** Returns σ for a square matrix with these degrees. A zero entry, of degree −1, counts 0. */
  public static long of(int size, IntBinaryOperator degree) {
    GenericDeterminantBound assignment =
        new GenericDeterminantBound(size, (i, j) -> Math.max(0, degree.applyAsInt(i, j)));
    for (int row = 0; row < size; row++) {
      WorkerThreads.checkInterrupted();
      assignment.match(row);
    }
    return Arrays.stream(assignment.rowPotential).sum()
        + Arrays.stream(assignment.columnPotential).sum();
  }

  /** Adds a row along the path to a free column that gives up the least weight. */
  private void match(int newRow) {
    long[] slack = new long[size];
    Arrays.fill(slack, Long.MAX_VALUE);
    int[] cameFrom = new int[size];
    boolean[] visited = new boolean[size];
    int column = FREE;
    for (int row = newRow; row != FREE; row = rowOf[column]) {
      int next = FREE;
      for (int j = 0; j < size; j++) {
        if (!visited[j]) {
          long gap = rowPotential[row] + columnPotential[j] - degree.applyAsInt(row, j);
          if (gap < slack[j]) {
            slack[j] = gap;
            cameFrom[j] = column;
          }
          // Among equals a free column ends the search, which makes uniform degrees O(m²).
          if (next == FREE
              || slack[j] < slack[next]
              || (slack[j] == slack[next] && rowOf[j] == FREE)) {
            next = j;
          }
        }
      }
      tighten(newRow, slack[next], slack, visited);
      visited[next] = true;
      column = next;
    }
    for (; column != FREE; column = cameFrom[column]) {
      rowOf[column] = cameFrom[column] == FREE ? newRow : rowOf[cameFrom[column]];
    }
  }

  private void tighten(int newRow, long step, long[] slack, boolean[] visited) {
    rowPotential[newRow] -= step;
    for (int j = 0; j < size; j++) {
      if (visited[j]) {
        rowPotential[rowOf[j]] -= step;
        columnPotential[j] += step;
      } else {
        slack[j] -= step;
      }
    }
  }
}
