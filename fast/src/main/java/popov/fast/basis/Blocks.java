package popov.fast.basis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;

/** The blocks of a matrix that is block diagonal up to the order of its rows and columns. */
public final class Blocks {
  private Blocks() {}

  /** The increasing rows and columns of one block. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Block(int[] rows, int[] columns) {
    /** Returns this block of a matrix. */
    public PolyMatrix of(PolyMatrix a) {
      return a.submatrix(rows, columns);
    }
  }

  /** Returns the smallest blocks. Zero rows and zero columns belong to none. */
  public static List<Block> of(PolyMatrix a) {
    int m = a.rows();
    int[] parents = Indices.range(0, m + a.columns());
    boolean[] used = new boolean[parents.length];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < a.columns(); j++) {
        if (!a.get(i, j).isZero()) {
          parents[root(parents, m + j)] = root(parents, i);
          used[i] = true;
          used[m + j] = true;
        }
      }
    }
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    for (int line : Indices.where(used.length, k -> used[k])) {
      members.computeIfAbsent(root(parents, line), unused -> new ArrayList<>()).add(line);
    }
    return members.values().stream().map(lines -> block(lines, m)).toList();
  }

  private static Block block(List<Integer> lines, int m) {
    int rows = Indices.where(lines.size(), k -> lines.get(k) < m).length;
    return new Block(
        Indices.map(rows, lines::get),
        Indices.map(lines.size() - rows, k -> lines.get(rows + k) - m));
  }

  private static int root(int[] parents, int line) {
    int at = line;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
