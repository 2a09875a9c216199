package popov.fast.rational;

import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Indices;
import popov.fast.matrix.PolyMatrix;
import popov.fast.paper.GenericDeterminantBound;

/**
 * Reasons why some nonzero r×r minor of an integer matrix keeps its degree modulo one of a
 * candidate's primes, at which the matrix has rank r. Its factors then keep theirs, so none of them
 * hides behind a leading coefficient that vanishes.
 */
final class MinorDegrees {
  private MinorDegrees() {}

  /**
   * Tells whether the minor in these columns and all rows has the most degree that the degrees and
   * zeros of its entries allow, given that modulo a prime it has at least this degree.
   */
  static boolean reachesGenericBound(RationalMatrix a, int[] columns, long degree) {
    int size = columns.length;
    if (size != a.rows()) {
      return false;
    }
    long byRows = 0;
    for (int i = 0; i < size; i++) {
      byRows += RationalMatrix.degree(a.row(i));
    }
    if (degree == byRows) {
      return true;
    }
    // With this bonus on every nonzero entry, the heaviest choice of entries has no zero.
    int bonus = Math.toIntExact(byRows + 1);
    long heaviest =
        GenericDeterminantBound.of(
            size,
            (i, j) -> {
              int entry = a.get(i, columns[j]).degree();
              return entry < 0 ? 0 : Math.addExact(entry, bonus);
            });
    return degree == heaviest - (long) size * bonus;
  }

  /**
   * Returns a b such that some r×r minor keeps its degree if M exceeds 2^b. A leading coefficient
   * that is smaller than M cannot vanish modulo every prime. And if the leading coefficients of the
   * rows, or of the columns, have rank r modulo a prime, one of them does not vanish there.
   */
  static long bitsToKeepOne(
      RationalMatrix a, MinorBounds minors, int rank, LiftCandidate candidate) {
    long bits = minors.bits(rank);
    if (bits <= candidate.knownBits()) {
      return bits;
    }
    return leadingRank(a, candidate) == rank || leadingRank(a.transpose(), candidate) == rank
        ? 0
        : minors.bits(rank, candidate.knownBits());
  }

  private static int leadingRank(RationalMatrix a, LiftCandidate candidate) {
    int[] degrees = Indices.map(a.rows(), i -> RationalMatrix.degree(a.row(i)));
    PolyMatrix reduced = a.in(candidate.field());
    return ConstantMatrix.coefficients(reduced, (i, j) -> degrees[i]).rank();
  }
}
