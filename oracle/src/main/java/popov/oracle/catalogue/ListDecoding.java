package popov.oracle.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The interpolation step of Guruswami and Sudan's decoder, for tests and benchmarks alike. It asks
 * for the Q(x, y) of degree at most ℓ in y that vanish with multiplicity s at each point (a, R(a)),
 * where R interpolates the received word. Row j stands for the coefficient of y^j. The three
 * presentations give one module.
 */
public final class ListDecoding<E> {
  private final RandomValues<E> random;
  private final int listSize;
  private final int multiplicity;
  private final int messageDegree;
  private final List<E> points;
  private final Polynomial<E> received;
  private final List<Polynomial<E>> binomials;

  /**
   * Draws a word of a Reed–Solomon code, with nine tenths of the errors that the Johnson bound
   * allows. The field must have as many elements as the code has places.
   */
  public ListDecoding(RandomValues<E> random, int length, int listSize, int multiplicity) {
    this.random = random;
    this.listSize = listSize;
    this.multiplicity = multiplicity;
    this.messageDegree = messageDegree(length, listSize, multiplicity);
    this.points = random.points(length);
    int radius = Math.max(0, length - (int) Math.sqrt((double) length * messageDegree));
    int errors = 9 * radius / 10;
    Polynomial<E> zeroWhereRight = random.withRoots(points.subList(errors, length));
    this.received =
        random.upTo(messageDegree).add(random.times(zeroWhereRight, random.upTo(errors - 1)));
    // The powers of 1 + y, as far as their terms in y^s.
    Polynomial<E> onePlusY = Polynomial.of(random.field(), 1, 1);
    this.binomials =
        Stream.iterate(
                random.power(0),
                power -> power.multiply(onePlusY).remainder(random.power(multiplicity + 1)))
            .limit(listSize + 1L)
            .toList();
  }

  /** Returns the degree of a message in the code of rate (s/ℓ)², which suits these parameters. */
  public static int messageDegree(int length, int listSize, int multiplicity) {
    long squared = Math.max(1, (long) listSize * listSize);
    return (int) Math.max(1, (long) length * multiplicity * multiplicity / squared);
  }

  /** Returns the shift under which a row's degree is the weighted degree of Q. */
  public List<Long> weights() {
    return Lists.of(listSize + 1, j -> (long) j * messageDegree);
  }

  /**
   * Returns a lower triangular basis. With G the product of the x − a and t = min(j, s), row j is
   * G^(s−t)·y^(j−t)·(y − R)^t.
   */
  public PolynomialMatrix<E> lattice() {
    List<Polynomial<E>> vanishing = powers(random.withRoots(points), multiplicity);
    List<Polynomial<E>> negated = powers(received.negate(), multiplicity);
    return PolynomialMatrix.of(
        random.field(),
        listSize + 1,
        listSize + 1,
        (j, k) -> {
          int t = Math.min(j, multiplicity);
          return k > j || j - k > t
              ? random.zero()
              : random
                  .times(vanishing.get(multiplicity - t), negated.get(j - k))
                  .scale(binomials.get(t).coefficient(j - k));
        });
  }

  /** Returns s equations for each point: the i-th derivative in y, modulo (x − a)^(s−i). */
  public ModularEquations<E> byPoints() {
    List<List<Polynomial<E>>> columns = new ArrayList<>();
    List<Polynomial<E>> moduli = new ArrayList<>();
    for (E point : points) {
      Polynomial<E> value = Polynomial.of(random.field(), List.of(receivedAt(point)));
      ModularEquations<E> local = derivatives(value, random.withRoots(List.of(point)));
      columns.addAll(local.matrix().transpose().entries());
      moduli.addAll(local.moduli());
    }
    return new ModularEquations<>(
        PolynomialMatrix.ofRows(random.field(), listSize + 1, columns).transpose(), moduli);
  }

  /** Returns s equations in all: the i-th derivative in y at R, modulo G^(s−i). */
  public ModularEquations<E> merged() {
    return derivatives(received, random.withRoots(points));
  }

  /** Asks that the i-th Hasse derivative at y = value vanish modulo base^(s−i), for each i < s. */
  private ModularEquations<E> derivatives(Polynomial<E> value, Polynomial<E> base) {
    List<Polynomial<E>> values = powers(value, listSize);
    List<Polynomial<E>> bases = powers(base, multiplicity);
    return new ModularEquations<>(
        PolynomialMatrix.of(
            random.field(),
            listSize + 1,
            multiplicity,
            (j, i) ->
                j < i ? random.zero() : values.get(j - i).scale(binomials.get(j).coefficient(i))),
        Lists.of(multiplicity, i -> bases.get(multiplicity - i)));
  }

  private E receivedAt(E point) {
    Field<E> field = random.field();
    E value = field.zero();
    for (int k = received.degree(); k >= 0; k--) {
      value = field.add(field.multiply(value, point), received.coefficient(k));
    }
    return value;
  }

  private List<Polynomial<E>> powers(Polynomial<E> base, int highest) {
    return Stream.iterate(random.power(0), power -> random.times(power, base))
        .limit(highest + 1L)
        .toList();
  }
}
