package popov.oracle.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.bench.MatrixFamily.Sizing;
import popov.oracle.catalogue.ListDecoding;
import popov.oracle.io.SourceText;
import popov.oracle.problem.Signature;
import popov.oracle.problem.Signature.Parameter;

/**
 * What a name such as {@code popov/lur/m32/d96/amp100} stands for: an operation, a family of
 * matrices, sizes, disguises and a shift.
 */
record WorkloadSpec(
    Operation operation, MatrixFamily family, Map<Numbered, Long> values, Set<Flag> flags) {
  private static final Pattern NUMBERED = Pattern.compile("([a-z]+)(-?[0-9]{1,18})");

  static final List<Numbered> SIZES = List.copyOf(EnumSet.range(Numbered.M, Numbered.EIGENVALUES));
  static final List<Numbered> SHIFTS = List.of(Numbered.AMP, Numbered.GAP, Numbered.SPIKE);
  static final List<Flag> CHECKS = List.of(Flag.CHECK, Flag.CERTIFICATE, Flag.BARE_CERTIFICATE);

  /** The numbered parts of a name, in the order in which it is written. */
  enum Numbered {
    /** The number of rows. */
    M,
    /** The number of columns, which is m by default, or of points. */
    N,
    /** The size of a decoder's list. */
    L,
    /** The multiplicity of a decoder's points. */
    S,
    /** The rank. */
    R,
    /** The degree, the order, or the degree of each modulus. */
    D,
    /** The number of Jordan blocks. */
    JORDAN,
    /** The number of eigenvalues that the Jordan blocks choose from. */
    EIGENVALUES,
    /** This many inputs of the given size stand along a diagonal. */
    BLOCKS,
    /** A unimodular matrix of this degree multiplies the input from the left. */
    MIXED,
    /** The shift is random from 0 to this. */
    AMP,
    /** Each entry of the shift is this much more than the one before. */
    GAP,
    /** The last entry of the shift is this, and the others are 0. */
    SPIKE,
    /** Only the rows of a basis up to this s-degree are asked for. */
    UPTO
  }

  /** The parts of a name that are a word alone. */
  enum Flag {
    /** The rows are in a random order. */
    SHUFFLED,
    /** The columns are in reverse order. */
    MIRRORED,
    /** The transforms are asked for. */
    TRANSFORM,
    /** The exact check of the answer is timed, in place of its computation. */
    CHECK,
    /** Reading and checking its certificate is timed. */
    CERTIFICATE,
    /** The same, for a certificate without witnesses. */
    BARE_CERTIFICATE
  }

  WorkloadSpec {
    Map<Numbered, Long> given = new EnumMap<>(values);
    given.remove(Numbered.N, given.get(Numbered.M));
    values = Map.copyOf(given);
    flags = Set.copyOf(flags);
  }

  /** Tells whether a name gives a size, so that it is meant as a spec and not as a filter. */
  static boolean isSized(String name) {
    List<String> parts = parts(name);
    MatrixFamily family =
        parts.stream()
            .flatMap(part -> find(MatrixFamily.values(), part).stream())
            .findFirst()
            .orElse(MatrixFamily.DENSE);
    return family.sizing().required().stream()
        .allMatch(size -> parts.stream().anyMatch(part -> part.matches(word(size) + "[0-9]+")));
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
      Set<Flag> flags = EnumSet.noneOf(Flag.class);
      Map<Numbered, Long> values = new EnumMap<>(Numbered.class);
      for (String part : parts.subList(1, parts.size())) {
        Optional<Flag> flag = find(Flag.values(), part);
        if (flag.isPresent()) {
          require(flags.add(flag.get()), part + " is given twice");
        } else {
          find(MatrixFamily.values(), part)
              .ifPresentOrElse(families::add, () -> readValue(part, values));
        }
      }
      require(families.size() <= 1, "it names two families");
      MatrixFamily family = families.isEmpty() ? MatrixFamily.DENSE : families.get(0);
      WorkloadRules.requireSizes(family, values.keySet());
      WorkloadSpec spec = new WorkloadSpec(operation, family, values, flags);
      WorkloadRules.validate(spec);
      return spec;
    } catch (InvalidInputException e) {
      throw refusal(name, e.getMessage());
    }
  }

  static InvalidInputException refusal(String name, @Nullable String cause) {
    return new InvalidInputException("the workload " + SourceText.quote(name) + ": " + cause);
  }

  private static void readValue(String part, Map<Numbered, Long> values) {
    Matcher numbered = NUMBERED.matcher(part);
    Optional<Numbered> key =
        numbered.matches() ? find(Numbered.values(), numbered.group(1)) : Optional.empty();
    if (key.isEmpty()) {
      throw new InvalidInputException(
          "%s is none of %s, %s, or %s followed by at most 18 digits"
              .formatted(
                  SourceText.quote(part),
                  words(List.of(MatrixFamily.values()), ", "),
                  words(List.of(Flag.values()), ", "),
                  words(List.of(Numbered.values()), ", ")));
    }
    long value = Long.parseLong(numbered.group(2));
    require(
        value >= 0 || key.get() == Numbered.GAP || key.get() == Numbered.SPIKE,
        part + " is negative");
    require(values.put(key.get(), value) == null, numbered.group(1) + " is given twice");
  }

  boolean has(Numbered key) {
    return values.containsKey(key);
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns a numbered part, which is 0 if it is absent. */
  long value(Numbered key) {
    return values.getOrDefault(key, 0L);
  }

  /** Returns a numbered part that {@link WorkloadRules} has bounded. */
  int count(Numbered key) {
    return (int) value(key);
  }

  WorkloadSpec with(Numbered key, long value) {
    Map<Numbered, Long> changed = new HashMap<>(values);
    changed.put(key, value);
    return new WorkloadSpec(operation, family, changed, flags);
  }

  int blocks() {
    return has(Numbered.BLOCKS) ? count(Numbered.BLOCKS) : 1;
  }

  /** Returns the number of points of a code or an interpolation, and otherwise 0. */
  int points() {
    boolean hasPoints = family.sizing() == Sizing.CODE || family.sizing() == Sizing.POINTS;
    return hasPoints ? count(has(Numbered.N) ? Numbered.N : Numbered.M) : 0;
  }

  /** Returns the rows of one block. */
  int rows() {
    return switch (family.sizing()) {
      case MATRIX, PENCIL, POINTS, SEQUENCE -> count(Numbered.M);
      case CODE -> count(Numbered.L) + 1;
      case SERIES -> 2;
    };
  }

  /** Returns the columns of one block. */
  int columns() {
    return switch (family) {
      case SUDAN_LATTICE -> rows();
      case SUDAN_POINTS -> points() * count(Numbered.S);
      case SUDAN_MERGED -> count(Numbered.S);
      case INTERPOLATION_MERGED, CATALAN, APERY, PARTITIONS, PADE -> 1;
      default -> has(Numbered.N) ? count(Numbered.N) : rows();
    };
  }

  /** Returns the degree of the entries, or about that. */
  int degree() {
    return switch (family) {
      case CHARACTERISTIC, LAPLACIAN -> 1;
      case SUDAN_LATTICE -> points() * count(Numbered.S);
      case SUDAN_MERGED -> points() * count(Numbered.L);
      case INTERPOLATION_MERGED -> points();
      default -> count(Numbered.D);
    };
  }

  int shiftLength() {
    return blocks() * Signature.of(operation).shiftLength(rows(), columns());
  }

  boolean hasShift() {
    return SHIFTS.stream().anyMatch(this::has);
  }

  /** Returns the part that has a check timed in place of the computation, if there is one. */
  Optional<Flag> check() {
    return CHECKS.stream().filter(this::has).findFirst();
  }

  /**
   * Returns the same question about a dense matrix of this size. Equations at many points become as
   * few as they merge into, with the same sum of degrees.
   */
  WorkloadSpec denseTwin() {
    Map<Numbered, Long> twin = new HashMap<>(values);
    twin.keySet().removeIf(key -> key.compareTo(Numbered.MIXED) <= 0);
    long columns = columns();
    long degree = degree() + value(Numbered.MIXED);
    if (points() > 0 && Signature.of(operation).takes(Parameter.MODULI)) {
      columns = Math.max(1, value(Numbered.S));
      degree = points() * (columns + 1) / 2;
    }
    twin.put(Numbered.M, (long) blocks() * rows());
    twin.put(Numbered.N, blocks() * columns);
    twin.put(Numbered.D, degree);
    if (family.sizing() == Sizing.CODE && !hasShift() && shiftLength() > 0) {
      twin.put(
          Numbered.GAP,
          (long) ListDecoding.messageDegree(points(), count(Numbered.L), count(Numbered.S)));
    }
    Set<Flag> asked = new HashSet<>(flags);
    asked.removeAll(List.of(Flag.SHUFFLED, Flag.MIRRORED));
    return new WorkloadSpec(operation, MatrixFamily.DENSE, twin, asked);
  }

  /** Returns the part of the name that decides which code runs. */
  String kind() {
    return head() + writtenFlags();
  }

  /** Returns what the matrix is drawn from. Specs that share it differ only by their disguises. */
  String matrixLabel() {
    String shared = family.sizing() == Sizing.CODE ? "sudan" : word(family);
    return (family.isSeededByOperation() ? head() : shared) + written(SIZES);
  }

  /** Returns what a random shift is drawn from: the dense twin's, unless it was published. */
  String shiftLabel() {
    WorkloadSpec source =
        family.isSeededByOperation() && !has(Numbered.BLOCKS) ? this : denseTwin();
    return source.head() + source.written(SIZES) + written(SHIFTS);
  }

  String name() {
    return head() + written(List.of(Numbered.values())) + writtenFlags();
  }

  private String head() {
    return operation.key() + (family == MatrixFamily.DENSE ? "" : "/" + word(family));
  }

  private String written(List<Numbered> keys) {
    return String.join(
        "", keys.stream().filter(this::has).map(k -> "/" + word(k) + value(k)).toList());
  }

  private String writtenFlags() {
    return String.join("", flags.stream().sorted().map(flag -> "/" + word(flag)).toList());
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String words(List<? extends Enum<?>> constants, String separator) {
    return String.join(separator, constants.stream().map(WorkloadSpec::word).toList());
  }

  private static <T extends Enum<T>> Optional<T> find(T[] constants, String word) {
    return Arrays.stream(constants).filter(constant -> word(constant).equals(word)).findFirst();
  }

  static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new InvalidInputException(complaint);
    }
  }
}
