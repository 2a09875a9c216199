package popov.fast.rational;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Conditions that make a {@link LiftCandidate} right: M exceeds 2^bits, and every test passes. A
 * test computes exactly over Q, in place of the primes that a bound would ask for.
 */
record Proof(long bits, List<BooleanSupplier> tests) {
  /** The condition that always holds. */
  static final Proof NONE = bySize(0);

  static Proof bySize(long bits) {
    return new Proof(bits, List.of());
  }

  static Proof byTest(BooleanSupplier test) {
    return new Proof(0, List.of(test));
  }

  /** Returns these conditions and others. */
  Proof and(Proof other) {
    return new Proof(
        Math.max(bits, other.bits), Stream.concat(tests.stream(), other.tests.stream()).toList());
  }

  /**
   * Adds an identity that holds modulo M. It is proved by its size if that takes at most half as
   * many primes again, and otherwise by its test.
   */
  Proof andIdentity(LiftCandidate candidate, long identityBits, BooleanSupplier test) {
    long paidFor = Math.max(bits, candidate.knownBits());
    return and(identityBits <= paidFor + paidFor / 2 ? bySize(identityBits) : byTest(test));
  }

  boolean passesTests() {
    return tests.stream().allMatch(BooleanSupplier::getAsBoolean);
  }
}
