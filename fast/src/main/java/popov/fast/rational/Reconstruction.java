package popov.fast.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** The fewest residues that take longer than waking a thread. */
  private static final int SHARED_RESIDUES = 1 << 10;

  private final List<ModularImage> images;
  private final ChineseRemainders remainders;
  private final int gap;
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
    ChineseRemainders.Recovery plain = remainders.times(BigInteger.ONE);
    List<BigInteger> denominators = new ArrayList<>();
    for (int part = 0; part < images.get(0).parts().size(); part++) {
      int index = part;
      Optional<BigInteger> denominator =
          denominator(plain.from(images.stream().mapToLong(image -> image.probe(index)).toArray()));
      if (denominator.isEmpty()) {
        return Optional.empty();
      }
      denominators.add(denominator.get());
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

  private Optional<RationalMatrix> matrix(int part, BigInteger denominator) {
    List<PolyMatrix> matrices = images.stream().map(image -> image.parts().get(part)).toList();
    PolyMatrix first = matrices.get(0);
    int n = first.columns();
    ChineseRemainders.Recovery scaled = remainders.times(denominator);
    RationalPoly[] entries = new RationalPoly[first.rows() * n];
    AtomicBoolean failed = new AtomicBoolean();
    WorkerThreads.forEach(
        entries.length,
        first.size() * images.size() >= SHARED_RESIDUES,
        at -> {
          if (!failed.get()) {
            Poly[] residues = new Poly[matrices.size()];
            Arrays.setAll(residues, i -> matrices.get(i).get(at / n, at % n));
            polynomial(residues, scaled, denominator)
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
      if (numerators[k].bitLength() > modulus().bitLength() - gap) {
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
