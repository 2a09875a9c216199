package popov.oracle.catalogue;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import popov.oracle.InvalidInputException;

/** The families of matrices. Each exists in every shape and over every field. */
public enum Family implements Trait {
  DENSE("Random entries of one degree: the generic path, and the arithmetic under it."),
  RAGGED("Random entries of mixed degrees: a stale row degree or pivot."),
  SPARSE("Mostly zero entries: a pivot search that stops early, or the degree of zero."),
  MONOMIALS("Entries c*x^k: ties, exact cancellations, and degrees that fall by more than 1."),
  ZERO("The zero matrix raises, or its basis is not the identity (SageMath issue 35258)."),
  CONSTANT("Degree 0: handed to linear algebra with other conventions, or a division by 0."),
  CONSTANT_ZERO_COLUMN("A constant matrix with a zero column raises (SageMath PR 35375)."),
  ZERO_ROWS("Zero rows in the input: the wrong rows are dropped (SageMath issue 41278)."),
  ZERO_COLUMNS("Zero columns: pivots are assumed to lie on the diagonal."),
  RANK_DEFICIENT(
      "A product through a smaller dimension: the wrong rows are dropped, or the kernel is too"
          + " small (SageMath issue 41278, PML issue 32)."),
  DEPENDENT_ROWS(
      "Rows that are multiples of one row: a dependent row is discarded, though it enlarges the"
          + " module."),
  UNIMODULAR("A high degree that cancels to nothing: the degree taken for the determinant's."),
  CANCELLING("A leading matrix of rank 1: the input is assumed to be reduced."),
  HEAVY_ROW_AND_COLUMN("One row and one column of high degree: partial linearization."),
  UNBALANCED_ROWS("Row degrees far apart: a bound taken from the average or from the first row."),
  UNBALANCED_COLUMNS("Column degrees far apart: a product truncated at the average degree."),
  TRIANGULAR(
      "Triangular, with large entries off the diagonal: taken for a Hermite form, as PML 0.5 takes"
          + " [[1,x],[0,1]]."),
  DIAGONAL(
      "A diagonal, permuted or not: left without a divisibility chain, not made monic, or the"
          + " sign of the permutation lost (AbstractAlgebra.jl 320)."),
  COMMON_FACTOR(
      "Entries that share factors: a basis of the right form that spans only a sub-module (PML"
          + " issue 23), or a content that is divided out."),
  SINGULAR_AT_POINTS(
      "The rank falls at 0, 1 and -1: evaluation or series expansion at an unlucky point."),
  PENCIL("x*I - C with repeated eigenvalues: one invariant factor is assumed."),
  SERIES_POWERS("Rows 1, f, f^2, ...: the structured input of approximation and decoding."),
  EXTREME_COEFFICIENTS(
      "Coefficients near p, p/2 and powers of 2, or long fractions: overflow, and a missing final"
          + " reduction."),
  UNLUCKY_PRIMES(
      "Coefficients with popular word-size primes as factors: modular methods over Q that trust a"
          + " prime."),
  ALREADY_NORMAL("The input is its own form: a step that is assumed to run at least once."),
  NEARLY_NORMAL(
      "One row operation from the form: an early exit leaves it unreduced, unordered or not monic"
          + " (AbstractAlgebra.jl PR 647)."),
  PLANTED_BALANCED("A unimodular multiple of a known form, with pivots of one degree."),
  PLANTED_SKEWED("A unimodular multiple of a known form, where one pivot has most of the degree."),
  PLANTED_MANY_FACTORS("A unimodular multiple of a known form with many invariant factors."),
  PLANTED_SMITH("A known Smith form between unimodular matrices: repeated invariant factors."),
  BANDED("Tridiagonal: fill-in that a method for sparse input does not expect."),
  SPARSE_ROWS(
      "A diagonal and about three more entries in a row: pivot degrees that are nearly generic."),
  SHUFFLED_TRIANGLE(
      "A triangle with its rows shuffled, and its columns kept, mirrored or shuffled: a"
          + " permutation that is not undone, or whose sign is lost."),
  DISGUISED_TRIANGLE(
      "A constant matrix times a triangle: it looks generic, and every Hermite pivot has a degree."),
  HIDDEN_TRIANGLE(
      "A unimodular matrix times a triangle: degrees that must cancel before the structure shows."),
  HIDDEN_DIAGONAL(
      "A unimodular matrix times a diagonal whose entries share roots: many invariant factors."),
  SHUFFLED_BLOCKS(
      "Dense blocks along a diagonal, with rows and columns shuffled: blocks that are solved"
          + " apart and joined in the wrong order."),
  GENERIC_HERMITE(
      "An upper Hermite form with all the degree in one column: returned as it is, though another"
          + " form is asked for."),
  LONG_COMMON_FACTOR("Entries that share a factor of half their degree: a gcd assumed short."),
  ONE_ESSENTIAL_ROW(
      "Every row but one has a common factor: a reduction by blocks of rows that stops early."),
  JORDAN(
      "x*I - A, where A is similar to a Jordan matrix with several blocks: one Krylov sequence is"
          + " assumed to span the space."),
  LAPLACIAN("x*I - L for the Laplacian of a grid: sparse, singular at 0, repeated eigenvalues."),
  SUDAN_LATTICE(
      "The triangular lattice of Guruswami-Sudan decoding: invariant factors that are powers of"
          + " one polynomial."),
  SUDAN_POINTS(
      "The equations of Guruswami-Sudan decoding, several at each point: moduli that share a root"
          + " are merged as if coprime."),
  DISTINCT_POINTS(
      "Constants modulo distinct linear factors: interpolation, in a field that may run out of"
          + " points."),
  REPEATED_POINTS(
      "Linear and square moduli at a few points, not monic: a division by the difference of two"
          + " equal points.");

  /**
   * The families that are drawn unless others are asked for. The list is closed, so that a user's
   * seed gives the same problems in every release.
   */
  public static final List<Family> GENERAL = List.copyOf(EnumSet.range(DENSE, PLANTED_SMITH));

  /** The families of the input that applications bring. */
  public static final List<Family> STRUCTURED = List.copyOf(EnumSet.range(BANDED, REPEATED_POINTS));

  private static final Map<String, List<Family>> GROUPS =
      Map.of("general", GENERAL, "structured", STRUCTURED, "all", List.of(values()));

  private final String note;

  Family(String note) {
    this.note = note;
  }

  /**
   * Returns the families with these tags, among which may be the groups {@code general}, {@code
   * structured} and {@code all}.
   *
   * @throws InvalidInputException for another tag
   */
  public static List<Family> named(List<String> tags) {
    return tags.stream().map(Family::named).flatMap(List::stream).toList();
  }

  private static List<Family> named(String tag) {
    List<Family> group = GROUPS.get(tag.strip().toLowerCase(Locale.ROOT));
    try {
      return group != null ? group : Trait.withTags(values(), List.of(tag));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.getMessage() + ", or the groups general, structured, all");
    }
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "";
  }
}
