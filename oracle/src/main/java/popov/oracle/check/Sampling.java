package popov.oracle.check;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * How much is looked at: everything, or a random sample. All the randomness of a quick check is
 * here. Each sample misses a fault with probability at most 2^−64, and never invents one.
 */
public final class Sampling {
  private static final int SECURITY_BITS = 64;

  /** The least that a random point must tell to be worth a determinant. */
  private static final int LEAST_BITS_PER_POINT = 4;

  private final @Nullable Random random;

  private Sampling(@Nullable Random random) {
    this.random = random;
  }

  /** Looks at everything. */
  public static Sampling exact() {
    return new Sampling(null);
  }

  /** Looks at a sample wherever that is less work. */
  public static Sampling sampling(Random random) {
    return new Sampling(random);
  }

  /** A row that is outside a module, and the column at which its division stops. */
  record OutsideRow(int row, int column) {}

  boolean isExact() {
    return random == null;
  }

  /** Returns the first row of the matrix that is not in the module. */
  <E> Optional<OutsideRow> firstOutside(RowSpace<E> module, PolynomialMatrix<E> matrix) {
    int trials = trials(bits(matrix.field()));
    if (random != null
        && trials < matrix.rows()
        && samplesAreInside(module, matrix, trials, random)) {
      return Optional.empty();
    }
    return IntStream.range(0, matrix.rows())
        .mapToObj(i -> new OutsideRow(i, module.reduce(Row.of(matrix.field(), matrix.row(i)))))
        .filter(outside -> outside.column() != PivotOrder.NONE)
        .findFirst();
  }

  /**
   * Returns random points that tell apart two polynomials of at most this degree, or nothing if the
   * check is exact or the field too small. They agree on fewer than 2^bitLength(degree) points.
   */
  <E> Optional<List<E>> randomPoints(Field<E> field, long degree) {
    Random source = random;
    int bitsPerPoint = bits(field) - BigInteger.valueOf(degree).bitLength();
    if (source == null || bitsPerPoint < LEAST_BITS_PER_POINT) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.generate(() -> field.of(new BigInteger(bits(field), source)))
            .limit(trials(bitsPerPoint))
            .toList());
  }

  /**
   * Tests random combinations of the rows. If one row is outside then, whatever the other factors,
   * at most one of its 2^bits factors brings the sum inside.
   */
  private static <E> boolean samplesAreInside(
      RowSpace<E> module, PolynomialMatrix<E> matrix, int trials, Random random) {
    Field<E> field = matrix.field();
    List<Row> rows = matrix.entries().stream().map(row -> Row.of(field, row)).toList();
    for (int trial = 0; trial < trials; trial++) {
      Row sum = Row.of(field, Collections.nCopies(matrix.columns(), Polynomial.zero(field)));
      rows.forEach(row -> sum.add(new BigInteger(bits(field), random), 0, row));
      if (module.reduce(sum) != PivotOrder.NONE) {
        return false;
      }
    }
    return true;
  }

  /** Returns b such that the integers below 2^b are distinct elements of the field. */
  private static int bits(Field<?> field) {
    BigInteger p = field.characteristic();
    return p.signum() == 0 ? SECURITY_BITS : Math.min(SECURITY_BITS, p.bitLength() - 1);
  }

  private static int trials(int bitsPerTrial) {
    return (SECURITY_BITS + bitsPerTrial - 1) / bitsPerTrial;
  }
}
