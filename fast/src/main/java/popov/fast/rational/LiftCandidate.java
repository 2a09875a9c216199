package popov.fast.rational;

import java.util.List;
import java.util.stream.IntStream;
import popov.fast.field.FiniteField;

/**
 * What was reconstructed from some images, and awaits its {@link Proof}.
 *
 * @param parts one matrix for each part of the images
 * @param pattern what the images share
 * @param field the field of one of the images
 * @param knownBits a b for which the product M of the images' primes exceeds 2^b
 */
record LiftCandidate(
    List<RationalMatrix> parts, List<Integer> pattern, FiniteField field, long knownBits) {
  RationalMatrix part(int index) {
    return parts.get(index);
  }

  /** Tells whether this is an earlier candidate again, from more primes. */
  boolean repeats(LiftCandidate earlier) {
    return field.equals(earlier.field)
        && IntStream.range(0, parts.size())
            .allMatch(i -> part(i).entries().equals(earlier.part(i).entries()));
  }
}
