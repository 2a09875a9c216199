package popov.fast.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import popov.fast.basis.InvariantChain;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Indices;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * The invariant factors from Hermite forms of the rows and of the columns in turn (Kannan and
 * Bachem, 1979), whose cost does not depend on the number of factors.
 *
 * <p>In a lower Hermite form, a diagonal entry that stands alone in its column and divides its row
 * splits off. The last one stands alone, so in each round it splits off or loses degree.
 */
final class AlternatingSmithRoute {
  private AlternatingSmithRoute() {}

  /**
   * Returns the invariant factors of a nonsingular matrix.
   *
   * @param hermite gives the lower Hermite form, or gives up, and then this route does
   */
  static Optional<List<Poly>> attempt(
      PolyMatrix a, Function<PolyMatrix, Optional<PolyMatrix>> hermite) {
    List<Poly> diagonal = new ArrayList<>();
    PolyMatrix rest = a;
    while (rest.rows() > 0) {
      Optional<PolyMatrix> form = hermite.apply(rest);
      if (form.isEmpty()) {
        return Optional.empty();
      }
      int[] kept = splitOff(form.get(), diagonal);
      rest = form.get().submatrix(kept, kept).transpose();
    }
    return Optional.of(InvariantChain.of(diagonal));
  }

  /** Moves the entries that split off to a list, and returns the indices of the others. */
  private static int[] splitOff(PolyMatrix form, List<Poly> diagonal) {
    List<Integer> kept = new ArrayList<>();
    for (int i = form.rows() - 1; i >= 0; i--) {
      int column = i;
      if (kept.stream().allMatch(row -> form.get(row, column).isZero())
          && new Divisor(form.get(i, i)).remainders(form.rowRange(i, i + 1)).isZero()) {
        diagonal.add(form.get(i, i));
      } else {
        kept.add(i);
      }
    }
    Collections.reverse(kept);
    return Indices.map(kept.size(), kept::get);
  }
}
