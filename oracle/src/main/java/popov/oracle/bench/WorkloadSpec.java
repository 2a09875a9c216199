package popov.oracle.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.io.Limits;
import popov.oracle.io.SourceText;
import popov.oracle.problem.Signature;
import popov.oracle.problem.Signature.Parameter;

/**
 * What a name such as {@code popov/lur/m32/d96/amp100} stands for: an operation, a family of
 * matrices, sizes and a shift.
 */
record WorkloadSpec(Operation operation, MatrixFamily family, Map<Key, Long> values) {
  private static final Pattern NUMBERED = Pattern.compile("([a-z]+)(-?[0-9]{1,18})");

  /** How the matrix is drawn. */
  enum MatrixFamily {
    /** Every entry has degree d. */
    DENSE,
    /** Unit lower triangular times unit upper triangular times dense: far from reduced. */
    LUR,
    /** The first row and the first column have degree d, and the rest is constant. */
    ARROW,
    /** The invariant factors have degrees that rise evenly to d. */
    FACTORS
  }

  /** The numbered parts of a name, in the order in which it is written. */
  enum Key {
    /** The number of rows. */
    M,
    /** The number of columns, which is m by default. */
    N,
    /** The rank. */
    R,
    /** The degree, the order, or the degree of each modulus. */
    D,
    /** The shift is random from 0 to this. */
    AMP,
    /** Each entry of the shift is this much more than the one before. */
    GAP,
    /** The last entry of the shift is this, and the others are 0. */
    SPIKE
  }

  WorkloadSpec {
    Map<Key, Long> given = new EnumMap<>(values);
    given.remove(Key.N, given.get(Key.M));
    values = Map.copyOf(given);
  }

  /** Tells whether a name gives a size, so that it is meant as a spec and not as a filter. */
  static boolean isSized(String name) {
    List<String> parts = parts(name);
    return Stream.of("m[0-9]+", "d[0-9]+")
        .allMatch(size -> parts.stream().anyMatch(part -> part.matches(size)));
  }

  static List<String> parts(String name) {
    return List.of(name.toLowerCase(Locale.ROOT).split("/", -1));
  }

  /**
   * Reads a name, whose parts after the operation may come in any order.
   *
   * @throws InvalidInputException if it names no input
   */
  static WorkloadSpec parse(String name) {
    try {
      List<String> parts = parts(name);
      Operation operation =
          Operation.fromKey(parts.get(0))
              .orElseThrow(() -> new InvalidInputException("it must start with an operation"));
      List<MatrixFamily> families = new ArrayList<>();
      Map<Key, Long> values = new EnumMap<>(Key.class);
      for (String part : parts.subList(1, parts.size())) {
        find(MatrixFamily.values(), part)
            .ifPresentOrElse(families::add, () -> readValue(part, values));
      }
      require(families.size() <= 1, "it names two families");
      require(values.containsKey(Key.M) && values.containsKey(Key.D), "it needs both m and d");
      WorkloadSpec spec =
          new WorkloadSpec(
              operation, families.isEmpty() ? MatrixFamily.DENSE : families.get(0), values);
      spec.validate();
      return spec;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the workload " + SourceText.quote(name) + ": " + e.getMessage());
    }
  }

  private static void readValue(String part, Map<Key, Long> values) {
    Matcher numbered = NUMBERED.matcher(part);
    Optional<Key> key =
        numbered.matches() ? find(Key.values(), numbered.group(1)) : Optional.empty();
    require(
        key.isPresent(),
        SourceText.quote(part)
            + " is none of dense, lur, arrow, factors, or m, n, r, d, amp, gap or spike"
            + " followed by at most 18 digits");
    long value = Long.parseLong(numbered.group(2));
    require(value >= 0 || key.get() == Key.GAP || key.get() == Key.SPIKE, part + " is negative");
    require(values.put(key.get(), value) == null, numbered.group(1) + " is given twice");
  }

  private void validate() {
    long m = Limits.dimension(value(Key.M), "rows");
    long n = Limits.dimension(values.getOrDefault(Key.N, m), "columns");
    long d = Limits.degree(value(Key.D));
    require(m > 0 && n > 0, "the matrix is empty");
    long widest = Signature.of(operation).takes(Parameter.RIGHT) ? Math.max(m, n) : n;
    require(
        (double) m * widest * (d + 1) <= Limits.COEFFICIENTS,
        "a matrix is over the limit of " + Limits.COEFFICIENTS + " coefficients");
    require(
        m == n || !Signature.of(operation).needsSquare(), "a determinant needs a square matrix");
    require(!has(Key.R) || family == MatrixFamily.DENSE, "only the dense family takes a rank");
    require(value(Key.R) <= Math.min(m, n), "the rank is more than a dimension");
    long shifts = Stream.of(Key.AMP, Key.GAP, Key.SPIKE).filter(this::has).count();
    require(shifts <= 1, "it has more than one of amp, gap and spike");
    require(shifts == 0 || shiftLength() > 0, operation.key() + " takes no shift");
    require(
        Math.abs(value(Key.GAP)) <= Long.MAX_VALUE / Math.max(1, shiftLength() - 1),
        "the shift does not fit in 64 bits");
  }

  boolean has(Key key) {
    return values.containsKey(key);
  }

  /** Returns a numbered part, which is 0 if it is absent. */
  long value(Key key) {
    return values.getOrDefault(key, 0L);
  }

  int rows() {
    return (int) value(Key.M);
  }

  int columns() {
    return has(Key.N) ? (int) value(Key.N) : rows();
  }

  int degree() {
    return (int) value(Key.D);
  }

  int shiftLength() {
    return Signature.of(operation).shiftLength(rows(), columns());
  }

  /** Returns the part of the name that decides which code runs. */
  String kind() {
    return operation.key() + (family == MatrixFamily.DENSE ? "" : "/" + word(family));
  }

  /** Returns the name without the shift. Specs that share it get the same matrix. */
  String matrixName() {
    return kind() + written(Key.M, Key.N, Key.R, Key.D);
  }

  String name() {
    return matrixName() + written(Key.AMP, Key.GAP, Key.SPIKE);
  }

  private String written(Key... keys) {
    return String.join(
        "", Arrays.stream(keys).filter(this::has).map(k -> "/" + word(k) + value(k)).toList());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static <T extends Enum<T>> Optional<T> find(T[] constants, String word) {
    return Arrays.stream(constants).filter(constant -> word(constant).equals(word)).findFirst();
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new InvalidInputException(complaint);
    }
  }
}
