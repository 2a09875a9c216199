package popov.fast.rational;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import popov.fast.matrix.Indices;

/**
 * The proof that s_1, …, s_r are the invariant factors of an integer matrix A. Let c_k be s_1⋯s_k,
 * and g_k the gcd of the k×k minors. The claim is that A has rank r, and that c_k = g_k.
 *
 * <ol>
 *   <li>The minors of size r + 1, if there are any, vanish modulo M. So they vanish if M exceeds
 *       their {@link MinorBounds}.
 *   <li>Some r×r minor keeps its degree modulo one of the primes, by {@link MinorDegrees}. So do
 *       its factors g_k, which there divide c_k. Thus deg g_k ≤ deg c_k.
 *   <li>c_k divides g_k, by induction on k. If s_k = s_(k−1), that is so because the true factors
 *       divide each other. Otherwise c_k divides every k×k minor modulo M, and so over Q by a
 *       {@link DivisorBound}; or else the {@link BorderedMinors} show it, if they cost less.
 * </ol>
 */
final class SmithProof {
  /** The bits by which a radius must exceed all coefficients for the leading ones to dominate. */
  private static final int DOMINANCE_BITS = 16;

  private final RationalMatrix a;
  private final LiftCandidate candidate;
  private final List<RationalPoly> ratios;
  private final MinorBounds minors;

  /** The bounds near the roots of the last s_k that needed them, for decreasing k. */
  private @Nullable MinorBounds nearRoots;

  SmithProof(RationalMatrix a, LiftCandidate candidate) {
    this.a = a;
    this.candidate = candidate;
    this.minors = new MinorBounds(a);
    this.ratios = candidate.part(0).entries();
  }

  Proof conditions() {
    List<DivisorBound> products = new ArrayList<>(List.of(DivisorBound.ONE));
    DivisorBound factor = DivisorBound.ONE;
    for (int k = 1; k <= ratios.size(); k++) {
      factor = factor.times(DivisorBound.of(ratios.get(k - 1)));
      products.add(products.get(k - 1).times(factor));
    }
    Proof proof = Proof.bySize(rankBits());
    // The largest minors come first, since their primes are often enough for the others.
    for (int k = ratios.size(); k >= 1; k--) {
      if (ratios.get(k - 1).degree() > 0) {
        proof = divisibility(k, products.get(k), paidFor(proof)).and(proof);
      }
    }
    long degree = products.get(ratios.size()).degree();
    return proof.and(Proof.bySize(degreeBits(degree, paidFor(proof))));
  }

  private long paidFor(Proof proof) {
    return Math.max(proof.bits(), candidate.knownBits());
  }

  /** Step 1. */
  private long rankBits() {
    int rank = ratios.size();
    return rank == Math.min(a.rows(), a.columns())
        ? 0
        : minors.bits(rank + 1, candidate.knownBits());
  }

  /** Step 2. */
  private long degreeBits(long degree, long enough) {
    int rank = ratios.size();
    long bits = minors.bits(rank);
    if (bits <= enough) {
      return bits;
    }
    return isDeterminant(rank)
            && MinorDegrees.reachesGenericBound(a, Indices.range(0, rank), degree)
        ? 0
        : MinorDegrees.bitsToKeepOne(a, minors, rank, candidate);
  }

  /** Step 3, for one k. */
  private Proof divisibility(int k, DivisorBound product, long enough) {
    long degree = minors.degree(k);
    long minorBits = isDeterminant(k) ? minors.bits(k, enough - 1) : minors.bits(k);
    long bits =
        isDeterminant(k)
            ? determinantBits(minorBits, product)
            : minorBits + product.divisionBits(degree);
    long denominatorBits = product.denominatorBits(degree);
    if (bits > enough && bits > denominatorBits + minorBits + Long.SIZE) {
      long valueBits = nearRootsBits(k, enough - denominatorBits);
      bits = Math.min(bits, denominatorBits + valueBits);
    }
    return bits - enough > BorderedMinors.costInBits(k, minorBits)
        ? Proof.byTest(() -> new BorderedMinors(a, candidate, k).proveDivisibility())
        : Proof.bySize(bits);
  }

  /**
   * Bounds lc(c)·det A − lc(det A)·c, where c is c_r without its denominators and lc(det A) is the
   * coefficient of degree deg c. That vanishes modulo M.
   */
  private long determinantBits(long coefficientBits, DivisorBound product) {
    int size = ratios.size();
    long leadingBits = 0;
    for (int k = 0; k < size; k++) {
      leadingBits += (size - k) * CoefficientBound.log2(ratios.get(k).denominator());
    }
    Radius far = Radius.atLeast((double) CoefficientBound.of(a).bits() + DOMINANCE_BITS);
    long topBits = new MinorBounds(a, far).bits(size) - far.bitsOfPower(product.degree());
    return 1
        + Math.max(
            coefficientBits + leadingBits, Math.min(coefficientBits, topBits) + product.normBits());
  }

  /** Bounds the k×k minors within distance 1 of the roots of s_k. A larger k's disc may do. */
  private long nearRootsBits(int k, long enough) {
    if (nearRoots == null || nearRoots.bits(k, enough) > enough) {
      List<RationalPoly> factors =
          ratios.subList(0, k).stream().filter(ratio -> ratio.degree() > 0).toList();
      nearRoots = RootDisc.around(factors, a).minors(a);
    }
    return nearRoots.bits(k, enough);
  }

  private boolean isDeterminant(int k) {
    return k == a.rows() && k == a.columns();
  }
}
