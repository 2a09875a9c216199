package popov.fast.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import popov.fast.field.FiniteField.Residues;
import popov.fast.kernel.NttPrime;

/**
 * Picks the cheapest transform primes that hold a field's sums of products. What some primes hold
 * is found in exact integers from their product, since later primes are smaller. Thread-safe.
 */
final class ResidueChoice {
  private static final BigInteger MOST_TERMS = BigInteger.valueOf(Long.MAX_VALUE);

  private final BigInteger largest;
  private final Function<ResidueBasis, Residues> factory;

  /** The candidates by increasing cost, up to one for any number of terms; empty until needed. */
  private volatile List<Candidate> candidates = List.of();

  /**
   * Prepares the choice for one field.
   *
   * @param largest the largest size of an integer that stands for an element
   * @param factory makes the field's residues for a basis, when that is first chosen
   */
  ResidueChoice(BigInteger largest, Function<ResidueBasis, Residues> factory) {
    this.largest = largest;
    this.factory = factory;
  }

  /** Returns residues that hold any sum of this many products, with transforms of this size. */
  Residues holding(long terms, int size) {
    if (candidates.isEmpty()) {
      candidates = listCandidates();
    }
    for (Candidate candidate : candidates) {
      if (candidate.capacity >= terms && (!candidate.small || NttPrime.small().allows(size))) {
        return candidate.residues();
      }
    }
    throw new AssertionError("the last candidate holds any number of terms");
  }

  private List<Candidate> listCandidates() {
    BigInteger fourTerms = largest.pow(2).shiftLeft(2);
    BigInteger small = BigInteger.valueOf(NttPrime.small().value());
    List<Candidate> all = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (int large = 0; capacity(product, fourTerms) < Long.MAX_VALUE; large++) {
      all.add(new Candidate(large, true, capacity(product.multiply(small), fourTerms)));
      product = product.multiply(BigInteger.valueOf(NttPrime.large(large).value()));
      all.add(new Candidate(large + 1, false, capacity(product, fourTerms)));
    }
    all.removeIf(candidate -> candidate.capacity == 0);
    return all;
  }

  /** Returns how many of the largest terms add up to less than a quarter of the product. */
  private static long capacity(BigInteger product, BigInteger fourTerms) {
    return product.subtract(BigInteger.ONE).divide(fourTerms).min(MOST_TERMS).longValueExact();
  }

  /** The first few large primes, perhaps with the small one, and how many terms they hold. */
  private final class Candidate {
    private final int large;
    private final boolean small;
    private final long capacity;
    private volatile @Nullable Residues residues;

    Candidate(int large, boolean small, long capacity) {
      this.large = large;
      this.small = small;
      this.capacity = capacity;
    }

    /** Returns the residues, made on first use. Two threads may each make equal ones. */
    Residues residues() {
      Residues known = residues;
      if (known == null) {
        List<NttPrime> primes = new ArrayList<>();
        for (int i = 0; i < large; i++) {
          primes.add(NttPrime.large(i));
        }
        if (small) {
          primes.add(NttPrime.small());
        }
        known = factory.apply(new ResidueBasis(primes));
        residues = known;
      }
      return known;
    }
  }
}
