package popov.fast;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import popov.fast.matrix.ShiftVector;

/**
 * An immutable shift s: column j of a row counts as having degree s_j more than it has. Entries are
 * any 64-bit integers, and no cost depends on their size.
 *
 * <p>The <em>s-degree</em> of a row p is the largest deg(p_j) + s_j, and its <em>s-pivot</em> is
 * the rightmost entry that reaches it (Definition 1.1). For the row (x² + 1, x), the shift (0, 0)
 * puts the pivot in column 0. With the shift (0, 1) the tie goes to the right, to column 1.
 */
public final class Shift {
  /** A gap larger than any degree, since degrees are {@code int}s. */
  private static final long STEEP = 1L << Integer.SIZE;

  private final ShiftVector weights;

  private Shift(ShiftVector weights) {
    this.weights = weights;
  }

  /** Returns the shift with these entries. */
  public static Shift of(long... entries) {
    return new Shift(ShiftVector.of(entries));
  }

  /** Returns the shift with these entries. */
  public static Shift of(List<Long> entries) {
    return of(entries.stream().mapToLong(Long::longValue).toArray());
  }

  /** Returns the shift of this many zeros. */
  public static Shift uniform(int size) {
    return ofSize(size, j -> 0);
  }

  /**
   * Returns a shift that rises faster than any degree, so that a row's pivot is its last nonzero
   * entry. Its Popov form is the lower Hermite form, which is the paper's.
   */
  public static Shift lowerHermite(int size) {
    return ofSize(size, j -> j * STEEP);
  }

  /**
   * Returns a shift that falls faster than any degree, so that a row's pivot is its first nonzero
   * entry. Its Popov form is the upper Hermite form, a row echelon form.
   */
  public static Shift upperHermite(int size) {
    return ofSize(size, j -> -j * STEEP);
  }

  private static Shift ofSize(int size, IntToLongFunction entry) {
    if (size < 0) {
      throw new IllegalArgumentException("the size of a shift is negative: " + size);
    }
    return new Shift(ShiftVector.of(size, entry));
  }

  /** Returns the number of entries. */
  public int size() {
    return weights.size();
  }

  /** Returns the entries. */
  public List<Long> entries() {
    return IntStream.range(0, size()).mapToObj(weights::get).toList();
  }

  /** Puts columns in front, so light that a row has its pivot there only if the rest is zero. */
  Shift afterNegligible(int columns) {
    return new Shift(uniform(columns).weights.concat(weights.capped(STEEP).plus(STEEP)));
  }

  /** Returns the weights, which must be one for each of a matrix's rows, or of its columns. */
  ShiftVector weightsFor(String line, int count) {
    LengthCheck.requireOneForEach("the shift", size(), line, count);
    return weights;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shift that && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    return weights.hashCode();
  }

  /** Writes this as {@code [0, 2, -1]}. */
  @Override
  public String toString() {
    return weights.toString();
  }
}
