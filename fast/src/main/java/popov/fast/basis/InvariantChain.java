package popov.fast.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Poly;

/** The invariant factors of a diagonal matrix. */
public final class InvariantChain {
  private InvariantChain() {}

  /** Returns as many monic factors as there are nonzero entries, each dividing the next. */
  public static List<Poly> of(List<Poly> diagonal) {
    List<Poly> falling = new ArrayList<>();
    diagonal.stream()
        .sorted(Comparator.comparingInt(Poly::degree).reversed())
        .forEach(entry -> insert(falling, entry.monic()));
    Collections.reverse(falling);
    return falling;
  }

  /** Passes an entry down the chain, which keeps the lcm at each place and hands on the gcd. */
  private static void insert(List<Poly> falling, Poly entry) {
    Poly rest = entry;
    for (int k = multiples(falling, rest, 0);
        k < falling.size();
        k = multiples(falling, rest, k + 1)) {
      Poly common = Gcd.gcd(falling.get(k), rest);
      falling.set(k, falling.get(k).multiply(new Divisor(common).quotient(rest)));
      rest = common;
    }
    falling.add(rest);
  }

  /** Returns the first place from some index on whose factor is no multiple of an entry. */
  private static int multiples(List<Poly> falling, Poly entry, int from) {
    Divisor divisor = new Divisor(entry);
    int low = entry.isOne() ? falling.size() : from;
    int high = falling.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (divisor.remainder(falling.get(middle)).isZero()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
