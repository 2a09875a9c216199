package popov.fast.field;

import java.math.BigInteger;
import java.util.Arrays;
import popov.fast.kernel.Kernels;
import popov.fast.kernel.NttPrime;

/**
 * The residues of elements of several words, for products by transforms.
 *
 * <p>An integer below M/4 in size is Σ y_i·M/q_i − kM, where y_i is its weighted residue, and k is
 * the integer nearest to Σ y_i/q_i. That sum is taken modulo p, with one Montgomery step. The step
 * needs Σ q_i < 2^64, which holds even for all the transform primes that there are.
 */
final class LimbResidues implements FiniteField.Residues {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final Montgomery arithmetic;
  private final int limbs;
  private final ResidueBasis basis;
  private final NttPrime[] primes;

  /** For each q_i, the powers of 2^32 modulo q_i. */
  private final long[][] powers;

  /** For each q_i, M/q_i·2^64 modulo p. */
  private final long[][] cofactors;

  /** −M·2^64 modulo p. */
  private final long[] minusProduct;

  LimbResidues(BigInteger p, Montgomery arithmetic, ResidueBasis basis) {
    this.arithmetic = arithmetic;
    this.limbs = Montgomery.limbsFor(p);
    this.basis = basis;
    this.primes = basis.primes().toArray(NttPrime[]::new);
    this.powers = new long[primes.length][2 * limbs];
    this.cofactors = new long[primes.length][];
    BigInteger shifted = basis.product().shiftLeft(Long.SIZE);
    for (int i = 0; i < primes.length; i++) {
      NttPrime q = primes[i];
      Arrays.setAll(powers[i], k -> q.modulus().power((1L << Integer.SIZE) % q.value(), k));
      cofactors[i] = arithmetic.limbsOf(shifted.divide(BigInteger.valueOf(q.value())).mod(p));
    }
    this.minusProduct = arithmetic.limbsOf(shifted.negate().mod(p));
  }

  @Override
  public ResidueBasis basis() {
    return basis;
  }

  @Override
  public void reduce(Kernels kernels, long[] source, double[] target, int length, int prime) {
    NttPrime q = primes[prime];
    long[] power = powers[prime];
    double reciprocal = 1 / (double) q.value();
    for (int i = 0; i < length; i++) {
      // The sum is known exactly modulo 2^64, and well enough to find its quotient by q.
      long sum = 0;
      double estimate = 0;
      for (int k = 0; k < limbs; k++) {
        long low = source[i * limbs + k] & LOW_HALF;
        long high = source[i * limbs + k] >>> Integer.SIZE;
        sum += low * power[2 * k] + high * power[2 * k + 1];
        estimate +=
            (double) low * (double) power[2 * k] + (double) high * (double) power[2 * k + 1];
      }
      target[i] = q.residue(modulo(sum - ((long) (estimate * reciprocal)) * q.value(), q));
    }
  }

  @Override
  public void lift(Kernels kernels, double[][] source, long[] target, int length) {
    long[] sum = new long[limbs + 1];
    for (int i = 0; i < length; i++) {
      Arrays.fill(sum, 0);
      double wraps = 0;
      for (int k = 0; k < primes.length; k++) {
        long y = Math.floorMod((long) source[k][i], primes[k].value());
        wraps += (double) y / (double) primes[k].value();
        arithmetic.addProduct(sum, 0, cofactors[k], y);
      }
      arithmetic.addProduct(sum, 0, minusProduct, Math.round(wraps));
      arithmetic.clearLimb(sum, 0);
      arithmetic.reduceOnce(sum, 1);
      System.arraycopy(sum, 1, target, i * limbs, limbs);
    }
  }

  /** Returns rest modulo q. The estimated quotient is nearly always right, and saves a division. */
  private static long modulo(long rest, NttPrime q) {
    return rest >= 0 && rest < q.value() ? rest : Math.floorMod(rest, q.value());
  }
}
