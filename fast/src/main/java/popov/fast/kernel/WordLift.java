package popov.fast.kernel;

import java.math.BigInteger;
import java.util.List;

/**
 * Chinese remaindering straight into GF(p), for the few primes q_i that a word needs, of product M.
 *
 * <p>An integer below M/4 in size is Σ y_i·M/q_i − kM, where y_i is its residue divided by M/q_i,
 * and k is the integer nearest to Σ y_i/q_i. The kernels take the y_i, and evaluate that modulo p.
 */
public final class WordLift {
  final WordModulus p;
  final NttPrime[] primes;
  final long[] cofactors;
  final double[] cofactorsOverP;
  final long minusProduct;
  final double minusProductOverP;

  /** Prepares the constants. */
  public WordLift(WordModulus p, List<NttPrime> primes) {
    this.p = p;
    this.primes = primes.toArray(NttPrime[]::new);
    this.cofactors = new long[primes.size()];
    this.cofactorsOverP = new double[primes.size()];
    BigInteger modulus = BigInteger.valueOf(p.p);
    BigInteger product = BigInteger.ONE;
    for (NttPrime q : primes) {
      product = product.multiply(BigInteger.valueOf(q.value()));
    }
    for (int i = 0; i < cofactors.length; i++) {
      BigInteger cofactor = product.divide(BigInteger.valueOf(this.primes[i].value()));
      cofactors[i] = cofactor.mod(modulus).longValue();
      cofactorsOverP[i] = (double) cofactors[i] * p.reciprocal;
    }
    this.minusProduct = product.negate().mod(modulus).longValue();
    this.minusProductOverP = (double) minusProduct * p.reciprocal;
  }
}
