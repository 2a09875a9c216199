package popov.oracle.bench;

import static popov.oracle.bench.WorkloadSpec.Key.D;
import static popov.oracle.bench.WorkloadSpec.Key.EIGENVALUES;
import static popov.oracle.bench.WorkloadSpec.Key.JORDAN;
import static popov.oracle.bench.WorkloadSpec.Key.L;
import static popov.oracle.bench.WorkloadSpec.Key.M;
import static popov.oracle.bench.WorkloadSpec.Key.N;
import static popov.oracle.bench.WorkloadSpec.Key.R;
import static popov.oracle.bench.WorkloadSpec.Key.S;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import popov.oracle.Operation;
import popov.oracle.bench.WorkloadSpec.Key;
import popov.reference.Field;

/** How the matrix of a workload is drawn. docs/bench.md defines each. */
enum MatrixFamily {
  DENSE(Sizing.MATRIX),
  LUR(Sizing.MATRIX),
  ARROW(Sizing.MATRIX),
  FACTORS(Sizing.MATRIX),
  DIAGONAL(Sizing.MATRIX),
  BANDED(Sizing.MATRIX),
  SPARSE(Sizing.MATRIX),
  TRIANGULAR(Sizing.MATRIX),
  DISGUISED(Sizing.MATRIX),
  HIDDEN(Sizing.MATRIX),
  ALREADY_POPOV(Sizing.MATRIX),
  ALREADY_HERMITE(Sizing.MATRIX),
  UNIMODULAR(Sizing.MATRIX),
  COMMON_FACTOR(Sizing.MATRIX),
  CHARACTERISTIC(Sizing.PENCIL),
  LAPLACIAN(Sizing.PENCIL),
  SUDAN_LATTICE(Sizing.CODE),
  SUDAN_POINTS(Sizing.CODE),
  SUDAN_MERGED(Sizing.CODE),
  INTERPOLATION(Sizing.POINTS),
  INTERPOLATION_MERGED(Sizing.POINTS),
  CATALAN(Sizing.SEQUENCE),
  APERY(Sizing.SEQUENCE),
  PARTITIONS(Sizing.SEQUENCE),
  PADE(Sizing.SERIES);

  /** The parts that give the size of a family's input. */
  enum Sizing {
    MATRIX(List.of(M, D), List.of(N, R)),
    PENCIL(List.of(M), List.of(JORDAN, EIGENVALUES)),
    CODE(List.of(N, L, S), List.of()),
    POINTS(List.of(M), List.of(N)),
    SEQUENCE(List.of(M, D), List.of()),
    SERIES(List.of(D), List.of());

    private final Set<Key> required;
    private final Set<Key> optional;

    Sizing(List<Key> required, List<Key> optional) {
      this.required = Set.copyOf(required);
      this.optional = Set.copyOf(optional);
    }

    List<Key> required() {
      return required.stream().sorted().toList();
    }

    boolean takes(Key key) {
      return required.contains(key) || optional.contains(key);
    }
  }

  private final Sizing sizing;

  MatrixFamily(Sizing sizing) {
    this.sizing = sizing;
  }

  Sizing sizing() {
    return sizing;
  }

  /** Returns the one operation of a family that brings its own moduli or orders. */
  Optional<Operation> onlyOperation() {
    return switch (sizing) {
      case MATRIX, PENCIL -> Optional.empty();
      case CODE, POINTS ->
          Optional.of(Operation.SOLUTION_BASIS).filter(op -> this != SUDAN_LATTICE);
      case SEQUENCE, SERIES -> Optional.of(Operation.ORDER_BASIS);
    };
  }

  /** Tells whether each operation draws a matrix of its own. Published inputs depend on that. */
  boolean isSeededByOperation() {
    return EnumSet.range(DENSE, FACTORS).contains(this);
  }

  /** Returns the fields that it is timed over unless others are given. */
  List<Field<?>> usualFields() {
    boolean rational = sizing == Sizing.SEQUENCE || sizing == Sizing.SERIES;
    return rational ? List.of(Field.rationals()) : SuiteFields.THREE_PRIMES;
  }
}
