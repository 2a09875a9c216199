package popov.oracle.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.bench.WorkloadSpec.Flag;
import popov.oracle.bench.WorkloadSpec.Numbered;
import popov.oracle.catalogue.ListDecoding;
import popov.oracle.catalogue.ModularEquations;
import popov.oracle.catalogue.Pencils;
import popov.oracle.catalogue.RandomValues;
import popov.oracle.catalogue.StructuredMatrices;
import popov.oracle.problem.ProblemParts;
import popov.oracle.problem.Signature;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Draws the input of a spec. It depends on the spec, the field and the seed alone. */
final class WorkloadGenerator<E> {
  private static final int USUAL_EIGENVALUES = 3;

  private final WorkloadSpec spec;
  private final Field<E> field;
  private final RandomValues<E> random;
  private final Rng shiftRng;

  private WorkloadGenerator(
      WorkloadSpec spec, Field<E> field, long seed, Implementation multiplier) {
    this.spec = spec;
    this.field = field;
    Rng rng = new Rng(Rng.seedFor(seed, spec.matrixLabel() + " " + field));
    this.random = RandomValues.uniform(field, rng, multiplier);
    // The time depends on the shift drawn, so every field gets the same one.
    this.shiftRng = new Rng(Rng.seedFor(seed, spec.shiftLabel()));
  }

  /** Draws a problem. The multiplier does the products, which are too large for the reference. */
  static <E> Problem<E> draw(
      WorkloadSpec spec, Field<E> field, long seed, Implementation multiplier) {
    return new WorkloadGenerator<>(spec, field, seed, multiplier).problem();
  }

  private Problem<E> problem() {
    ProblemParts<E> parts = Disguises.inBlocks(Lists.of(spec.blocks(), i -> block()));
    if (spec.has(Numbered.MIXED)) {
      parts = Disguises.mixed(parts, random, spec.count(Numbered.MIXED));
    }
    if (spec.has(Flag.SHUFFLED)) {
      parts = Disguises.shuffled(parts, random.rng());
    }
    if (spec.has(Flag.MIRRORED)) {
      parts = Disguises.mirrored(parts);
    }
    if (spec.hasShift()) {
      parts = parts.withShift(shift());
    }
    return parts.withTransform(spec.has(Flag.TRANSFORM)).problem();
  }

  private List<Long> shift() {
    int length = spec.shiftLength();
    return Lists.of(
        length,
        j ->
            shiftRng.below(spec.value(Numbered.AMP) + 1)
                + j * spec.value(Numbered.GAP)
                + (j == length - 1 ? spec.value(Numbered.SPIKE) : 0));
  }

  /** Draws the input before any disguise. */
  private ProblemParts<E> block() {
    int m = spec.rows();
    int n = spec.columns();
    int d = spec.degree();
    return switch (Signature.of(spec.operation()).parameter()) {
      case NONE, TRIANGLE -> member(m, n, d);
      case RIGHT -> member(m, n, d).withRight(Optional.of(member(n, m, d).matrix()));
      case ORDERS -> member(m, n, d - 1).withOrders(Collections.nCopies(n, d));
      case MODULI ->
          spec.points() > 0
              ? member(m, n, d)
              : member(m, n, d - 1).withModuli(Lists.of(n, j -> random.monic(d)));
    };
  }

  /** Draws a matrix of the family, with the shift and the moduli that it brings, if any. */
  private ProblemParts<E> member(int m, int n, int d) {
    if (d < 0) {
      return alone(PolynomialMatrix.zero(field, m, n));
    }
    StructuredMatrices<E> structured = new StructuredMatrices<>(random, m, n, d);
    GuessingSeries<E> series = new GuessingSeries<>(random, d + 1);
    return switch (spec.family()) {
      case DENSE -> alone(spec.has(Numbered.R) ? ofRank(m, n, d) : structured.dense());
      case LUR -> alone(random.times(unimodular(m, d / 3), dense(m, n, d - 2 * (d / 3))));
      case ARROW -> alone(random.matrix(m, n, (i, j) -> i == 0 || j == 0 ? d : 0));
      case FACTORS ->
          alone(random.times(random.times(unimodular(m, 0), smithForm(m, n, d)), unimodular(n, 0)));
      case DIAGONAL -> alone(structured.diagonal());
      case BANDED -> alone(structured.banded());
      case SPARSE -> alone(structured.sparse());
      case TRIANGULAR -> alone(structured.triangular());
      case DISGUISED -> alone(structured.disguised());
      case HIDDEN -> alone(structured.hidden());
      case ALREADY_POPOV -> alone(structured.popovForm());
      case ALREADY_HERMITE -> alone(structured.hermiteForm());
      case UNIMODULAR -> alone(structured.unimodular());
      case COMMON_FACTOR -> alone(structured.commonFactor());
      case CHARACTERISTIC -> alone(characteristic(new Pencils<>(random, m)));
      case LAPLACIAN -> alone(new Pencils<>(random, m).laplacian());
      case SUDAN_LATTICE -> decoding(code -> alone(code.lattice()));
      case SUDAN_POINTS -> decoding(code -> equations(code.byPoints()));
      case SUDAN_MERGED -> decoding(code -> equations(code.merged()));
      case INTERPOLATION -> interpolation(m, 1);
      case INTERPOLATION_MERGED -> interpolation(m, spec.points());
      case CATALAN -> alone(series.catalanPowers(m));
      case APERY -> alone(series.aperyDerivatives(m));
      case PARTITIONS -> alone(series.partitionDerivatives(m));
      case PADE -> alone(series.exponential());
    };
  }

  private PolynomialMatrix<E> characteristic(Pencils<E> pencils) {
    int eigenvalues =
        spec.has(Numbered.EIGENVALUES) ? spec.count(Numbered.EIGENVALUES) : USUAL_EIGENVALUES;
    return spec.has(Numbered.JORDAN)
        ? pencils.jordan(spec.count(Numbered.JORDAN), eigenvalues)
        : pencils.generic();
  }

  private ProblemParts<E> decoding(Function<ListDecoding<E>, ProblemParts<E>> presentation) {
    ListDecoding<E> code =
        new ListDecoding<>(random, spec.points(), spec.count(Numbered.L), spec.count(Numbered.S));
    return presentation.apply(code).withShift(code.weights());
  }

  /** Draws equations modulo products of distinct linear factors, this many in each. */
  private ProblemParts<E> interpolation(int m, int each) {
    List<E> points = random.points(spec.points());
    List<Polynomial<E>> moduli =
        Lists.of(
            points.size() / each, j -> random.withRoots(points.subList(j * each, (j + 1) * each)));
    return alone(dense(m, moduli.size(), each - 1)).withModuli(moduli);
  }

  private PolynomialMatrix<E> ofRank(int m, int n, int d) {
    int rank = spec.count(Numbered.R);
    return random.times(dense(m, rank, d / 2), dense(rank, n, d - d / 2));
  }

  private PolynomialMatrix<E> smithForm(int m, int n, int d) {
    int rank = Math.min(m, n);
    List<Polynomial<E>> factors = new ArrayList<>();
    Polynomial<E> factor = Polynomial.one(field);
    for (long i = 1; i <= rank; i++) {
      factor = factor.multiply(random.monic((int) (i * d / rank) - factor.degree()));
      factors.add(factor);
    }
    return PolynomialMatrix.diagonal(field, m, n, factors);
  }

  private PolynomialMatrix<E> unimodular(int size, int degree) {
    return StructuredMatrices.unitProduct(random, size, degree);
  }

  private PolynomialMatrix<E> dense(int m, int n, int degree) {
    return random.matrix(m, n, (i, j) -> degree);
  }

  private ProblemParts<E> equations(ModularEquations<E> equations) {
    return alone(equations.matrix()).withModuli(equations.moduli());
  }

  private ProblemParts<E> alone(PolynomialMatrix<E> matrix) {
    return ProblemParts.of(spec.operation(), matrix);
  }
}
