package popov.fast.rational;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static popov.fast.rational.Samples.big;
import static popov.fast.rational.Samples.over;
import static popov.fast.rational.Samples.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.matrix.RawArrays;

class ReconstructionTest {
  private static final RationalPoly FRACTIONS =
      over(big(7).pow(30), big(5).pow(40), -1, 0, big(3).pow(50).negate());

  @Test
  void waitsForEnoughPrimes() {
    assertThat(new Reconstruction(images(FRACTIONS, 3)).candidate()).isEmpty();
    assertThat(entries(images(FRACTIONS, 4))).containsExactly(FRACTIONS);
  }

  /** The first three coefficients have the weights 1, 159 and 61 in the probe. */
  @Test
  void findsDenominatorsThatCancelInTheProbe() {
    RationalPoly hidden =
        over(big(7).pow(20), -159, 1).add(over(big(11).pow(10), 0, -61, 159)).add(poly(0, 0, 0, 2));
    assertThat(images(hidden, 1).get(0).probe(0, 0)).isEqualTo(2 * 219);
    assertThat(new Reconstruction(images(hidden, 1)).candidate()).isEmpty();
    assertThat(entries(images(hidden, 4))).containsExactly(hidden);
  }

  @Test
  void rowsDoNotPayForEachOthersDenominators() {
    List<RationalPoly> rows =
        IntStream.range(0, 40).mapToObj(i -> over(big(1001 + 2 * i).pow(3), i + 1, 1)).toList();
    List<ModularImage> images =
        IntStream.range(0, 2).mapToObj(i -> image(rows, Primes.field(i))).toList();
    assertThat(entries(images)).isEqualTo(rows);
  }

  @Test
  void namesTheImageThatDoesNotFit() {
    List<ModularImage> images = new ArrayList<>(images(FRACTIONS, 8));
    images.set(2, images(poly(1, 2, 3, 4), 3).get(2));
    Reconstruction attempt = new Reconstruction(images);
    assertThat(attempt.candidate()).isEmpty();
    assertThat(images).filteredOn(attempt::isMisfit).containsExactly(images.get(2));
  }

  @Test
  void doesNotBlameMostPrimesForALargeNumerator() {
    BigInteger multiple = Samples.primes(0, 1).multiply(big(3).pow(200).add(ONE));
    List<ModularImage> images = images(poly(multiple), 3);
    Reconstruction attempt = new Reconstruction(images);
    assertThat(attempt.candidate()).isEmpty();
    assertThat(images).noneMatch(attempt::isMisfit);
  }

  private static List<RationalPoly> entries(List<ModularImage> images) {
    return new Reconstruction(images).candidate().orElseThrow().get(0).entries();
  }

  private static List<ModularImage> images(RationalPoly f, int count) {
    return IntStream.range(0, count).mapToObj(i -> image(List.of(f), Primes.field(i))).toList();
  }

  private static ModularImage image(List<RationalPoly> column, FiniteField field) {
    PolyMatrix residues =
        PolyMatrix.of(field, column.size(), 1, (i, j) -> residue(column.get(i), field));
    return new ModularImage(field, new int[0], List.of(residues));
  }

  private static Poly residue(RationalPoly f, FiniteField field) {
    long[] inverse = {f.denominator().modInverse(field.characteristic()).longValue()};
    return f.numeratorsIn(field).scale(RawArrays.wrap(field, inverse));
  }
}
