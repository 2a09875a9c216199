package popov.fast.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;
import popov.fast.run.WorkerThreads;

/**
 * One attempt to find small fractions that reduce to some images. They are only a candidate: a
 * wrong one costs time, and then fails its proof.
 */
final class Reconstruction {
  /** The fewest bits by which a fraction must be shorter than the modulus to be believed. */
  private static final int LEAST_GAP = 32;

  /**
   * The bits of modulus for each further bit of gap, so that in the end no wrong fraction passes.
   */
  private static final int GAP_SHARE = 256;

  /** The further bits of gap for a denominator that comes from another row, and may be too long. */
  private static final int REUSE_GAP = 16;

  /** The fewest residues that take longer than waking a thread. */
  private static final int SHARED_RESIDUES = 1 << 10;

  private final List<ModularImage> images;
  private final ChineseRemainders remainders;
  private final int gap;
  private final Map<BigInteger, ChineseRemainders.Recovery> recoveries = new HashMap<>();
  private final Set<BigInteger> misfitProducts = ConcurrentHashMap.newKeySet();

  Reconstruction(List<ModularImage> images) {
    this.images = List.copyOf(images);
    this.remainders =
        new ChineseRemainders(images.stream().mapToLong(ModularImage::prime).toArray());
    this.gap = LEAST_GAP + modulus().bitLength() / GAP_SHARE;
  }

  BigInteger modulus() {
    return remainders.modulus();
  }

  /** Returns one matrix for each part of the images, unless the primes are too few or misfit. */
  Optional<List<RationalMatrix>> candidate() {
    List<List<BigInteger>> denominators = new ArrayList<>();
    for (int part = 0; part < images.get(0).parts().size(); part++) {
      Optional<List<BigInteger>> ofRows = rowDenominators(part);
      if (ofRows.isEmpty()) {
        return Optional.empty();
      }
      denominators.add(ofRows.get());
    }
    List<RationalMatrix> parts = new ArrayList<>();
    for (int part = 0; part < denominators.size(); part++) {
      Optional<RationalMatrix> matrix = matrix(part, denominators.get(part));
      if (matrix.isEmpty()) {
        return Optional.empty();
      }
      parts.add(matrix.get());
    }
    return Optional.of(parts);
  }

  /**
   * Tells whether the attempt failed because of this image. An unlucky prime can have the right
   * pattern and wrong coefficients. The fraction n/d that fits all other primes then shows up as
   * pn/pd (Böhm, Decker, Fieker and Pfister, 2015).
   */
  boolean isMisfit(ModularImage image) {
    BigInteger prime = BigInteger.valueOf(image.prime());
    return misfitProducts.stream().anyMatch(product -> product.mod(prime).signum() == 0);
  }

  /**
   * Returns a denominator for each row of a part. Rows often share nearly all of it, so the last
   * one is tried first. But they need not, and then that of the whole part would be far longer.
   */
  private Optional<List<BigInteger>> rowDenominators(int part) {
    List<BigInteger> denominators = new ArrayList<>();
    BigInteger last = BigInteger.ONE;
    long[] residues = new long[images.size()];
    for (int row = 0; row < images.get(0).parts().get(part).rows(); row++) {
      WorkerThreads.checkInterrupted();
      for (int i = 0; i < residues.length; i++) {
        residues[i] = images.get(i).probe(part, row);
      }
      BigInteger probe = recovery(BigInteger.ONE).from(residues);
      if (isShort(probe)) {
        denominators.add(BigInteger.ONE);
        continue;
      }
      Optional<BigInteger> denominator = multipleOf(last, probe).or(() -> denominator(probe));
      if (denominator.isEmpty()) {
        return Optional.empty();
      }
      last = denominator.get();
      denominators.add(last);
    }
    return Optional.of(denominators);
  }

  /** Returns a denominator for a residue that is a multiple of another, if there is room for it. */
  private Optional<BigInteger> multipleOf(BigInteger known, BigInteger residue) {
    return known.equals(BigInteger.ONE)
        ? Optional.empty()
        : IntegerGcd.denominator(times(residue, known), modulus(), gap + REUSE_GAP)
            .filter(missing -> IntegerGcd.gcd(missing, modulus()).equals(BigInteger.ONE))
            .map(known::multiply);
  }

  private ChineseRemainders.Recovery recovery(BigInteger denominator) {
    return recoveries.computeIfAbsent(denominator, remainders::times);
  }

  private boolean isShort(BigInteger integer) {
    return integer.bitLength() <= modulus().bitLength() - gap;
  }

  private Optional<RationalMatrix> matrix(int part, List<BigInteger> denominators) {
    List<PolyMatrix> matrices = images.stream().map(image -> image.parts().get(part)).toList();
    PolyMatrix first = matrices.get(0);
    int n = first.columns();
    List<ChineseRemainders.Recovery> scaled = denominators.stream().map(this::recovery).toList();
    RationalPoly[] entries = new RationalPoly[first.rows() * n];
    AtomicBoolean failed = new AtomicBoolean();
    WorkerThreads.forEach(
        entries.length,
        first.size() * images.size() >= SHARED_RESIDUES,
        at -> {
          if (!failed.get()) {
            Poly[] residues = new Poly[matrices.size()];
            Arrays.setAll(residues, i -> matrices.get(i).get(at / n, at % n));
            polynomial(residues, scaled.get(at / n), denominators.get(at / n))
                .ifPresentOrElse(entry -> entries[at] = entry, () -> failed.set(true));
          }
        });
    return failed.get()
        ? Optional.empty()
        : Optional.of(RationalMatrix.of(first.rows(), n, (i, j) -> entries[i * n + j]));
  }

  /** Reconstructs one entry over the shared denominator, times any factor that this lacks. */
  private Optional<RationalPoly> polynomial(
      Poly[] residues, ChineseRemainders.Recovery scaled, BigInteger shared) {
    int length = 0;
    for (Poly residue : residues) {
      length = Math.max(length, residue.length());
    }
    BigInteger[] numerators = new BigInteger[length];
    BigInteger extra = BigInteger.ONE;
    long[] column = new long[residues.length];
    for (int k = 0; k < length; k++) {
      WorkerThreads.checkInterrupted();
      for (int i = 0; i < column.length; i++) {
        column[i] = residues[i].longAt(k);
      }
      numerators[k] = times(scaled.from(column), extra);
      if (!isShort(numerators[k])) {
        Optional<BigInteger> missing = denominator(numerators[k]);
        if (missing.isEmpty()) {
          return Optional.empty();
        }
        for (int i = 0; i <= k; i++) {
          numerators[i] = times(numerators[i], missing.get());
        }
        extra = extra.multiply(missing.get());
      }
    }
    return Optional.of(RationalPoly.of(numerators, shared.multiply(extra)));
  }

  private BigInteger times(BigInteger residue, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? residue : remainders.centered(residue.multiply(factor));
  }

  /** Returns the denominator of the fraction behind a residue, if it is prime to the modulus. */
  private Optional<BigInteger> denominator(BigInteger residue) {
    return IntegerGcd.denominator(residue, modulus(), gap).filter(this::isPrimeToModulus);
  }

  private boolean isPrimeToModulus(BigInteger denominator) {
    BigInteger common = IntegerGcd.gcd(denominator, modulus());
    // Most primes are lucky, so a majority is never to blame: then a numerator holds the others.
    if (2 * common.bitLength() < modulus().bitLength()) {
      misfitProducts.add(common);
    }
    return common.equals(BigInteger.ONE);
  }
}
