package popov.fast.basis;

import java.util.function.UnaryOperator;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PivotDegrees;
import popov.fast.matrix.PolyMatrix;

/**
 * The partial linearization of Lemma 2.3: a column of degree δ_i becomes α_i = ⌊δ_i/δ⌋ + 1 columns
 * of degree at most δ. It stands for the expansion-compression matrix E, which is never formed.
 */
public final class ColumnExpansion {
  private final PivotDegrees degrees;
  private final int chunk;

  /**
   * The first piece of each column: those of column i are the indices [starts[i], starts[i + 1]).
   */
  private final int[] starts;

  private final int[] owners;

  /** Cuts columns of these degrees into pieces of {@code chunk} ≥ 1 coefficients. */
  public ColumnExpansion(PivotDegrees degrees, int chunk) {
    this.degrees = degrees;
    this.chunk = chunk;
    this.starts = new int[degrees.size() + 1];
    for (int i = 0; i < degrees.size(); i++) {
      starts[i + 1] = starts[i] + degrees.get(i) / chunk + 1;
    }
    this.owners = new int[size()];
    for (int i = 0; i < degrees.size(); i++) {
      for (int piece = starts[i]; piece < starts[i + 1]; piece++) {
        owners[piece] = i;
      }
    }
  }

  /** Returns the number of pieces. */
  public int size() {
    return starts[degrees.size()];
  }

  /** Returns the degrees of the pieces: δ, …, δ, β_i for each column. */
  public PivotDegrees degrees() {
    return PivotDegrees.of(
        size(), piece -> Math.min(chunk, degrees.get(owners[piece]) - offset(piece)));
  }

  /** Returns the last piece of each column. */
  public int[] lastPieces() {
    return Indices.map(degrees.size(), i -> starts[i + 1] - 1);
  }

  /** Returns E·F, applying {@code reduce} to the rows after each multiplication by x^δ. */
  public PolyMatrix expandRows(PolyMatrix f, UnaryOperator<PolyMatrix> reduce) {
    PolyMatrix[] rows = new PolyMatrix[size()];
    int[] pieces = Indices.map(degrees.size(), i -> starts[i]);
    PolyMatrix level = f;
    while (pieces.length > 0) {
      int[] current = pieces;
      for (int i = 0; i < current.length; i++) {
        rows[current[i]] = level.rowRange(i, i + 1);
      }
      int[] unfinished =
          Indices.where(current.length, i -> current[i] + 1 < starts[owners[current[i]] + 1]);
      pieces = Indices.map(unfinished.length, i -> current[unfinished[i]] + 1);
      level = reduce.apply(level.selectRows(unfinished).map(entry -> entry.shift(chunk)));
    }
    return PolyMatrix.of(f.field(), size(), f.columns(), (i, j) -> rows[i].get(0, j));
  }

  /** Returns the matrix of pieces whose product with E is P, for P of these column degrees. */
  public PolyMatrix expandColumns(PolyMatrix p) {
    return PolyMatrix.of(
        p.field(),
        p.rows(),
        size(),
        (i, piece) -> p.get(i, owners[piece]).slice(offset(piece), offset(piece) + chunk));
  }

  /** Returns P·E. */
  public PolyMatrix compress(PolyMatrix p) {
    return PolyMatrix.of(
        p.field(),
        p.rows(),
        degrees.size(),
        (i, j) -> {
          FieldVector sum = FieldVector.zeros(p.field(), degrees.get(j) + chunk + 1);
          for (int piece = starts[j]; piece < starts[j + 1]; piece++) {
            sum.add(offset(piece), p.get(i, piece));
          }
          return sum.toPoly();
        });
  }

  private int offset(int piece) {
    return (piece - starts[owners[piece]]) * chunk;
  }
}
