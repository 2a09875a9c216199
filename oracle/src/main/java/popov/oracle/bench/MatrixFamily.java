package popov.oracle.bench;

import static popov.oracle.bench.WorkloadSpec.Numbered.D;
import static popov.oracle.bench.WorkloadSpec.Numbered.EIGENVALUES;
import static popov.oracle.bench.WorkloadSpec.Numbered.JORDAN;
import static popov.oracle.bench.WorkloadSpec.Numbered.L;
import static popov.oracle.bench.WorkloadSpec.Numbered.M;
import static popov.oracle.bench.WorkloadSpec.Numbered.N;
import static popov.oracle.bench.WorkloadSpec.Numbered.R;
import static popov.oracle.bench.WorkloadSpec.Numbered.S;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.oracle.bench.WorkloadSpec.Numbered;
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
    MATRIX,
    PENCIL,
    CODE,
    POINTS,
    SEQUENCE,
    SERIES;

    List<Numbered> required() {
      return switch (this) {
        case MATRIX, SEQUENCE -> List.of(M, D);
        case PENCIL, POINTS -> List.of(M);
        case CODE -> List.of(N, L, S);
        case SERIES -> List.of(D);
      };
    }

    boolean takes(Numbered part) {
      List<Numbered> optional =
          switch (this) {
            case MATRIX -> List.of(N, R);
            case PENCIL -> List.of(JORDAN, EIGENVALUES);
            case POINTS -> List.of(N);
            case CODE, SEQUENCE, SERIES -> List.of();
          };
      return required().contains(part) || optional.contains(part);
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
