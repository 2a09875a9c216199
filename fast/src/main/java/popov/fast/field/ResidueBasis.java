package popov.fast.field;

import java.math.BigInteger;
import java.util.List;
import popov.fast.kernel.NttPrime;
import popov.fast.kernel.WordModulus;

/** Transform primes q_i with product M, enough to recover integers below M/4 in size. */
public final class ResidueBasis {
  private final List<NttPrime> primes;
  private final BigInteger product;
  private final long[] inverseCofactors;

  ResidueBasis(List<NttPrime> primes) {
    this.primes = List.copyOf(primes);
    this.product =
        primes.stream()
            .map(q -> BigInteger.valueOf(q.value()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    this.inverseCofactors =
        primes.stream()
            .map(q -> BigInteger.valueOf(q.value()))
            .mapToLong(q -> product.divide(q).modInverse(q).longValue())
            .toArray();
  }

  /** Returns the primes. */
  public List<NttPrime> primes() {
    return primes;
  }

  /** Returns M. */
  public BigInteger product() {
    return product;
  }

  /** Returns q_i/(M·size) modulo q_i, which also undoes the factor of an inverse transform. */
  public double weight(int prime, int size) {
    NttPrime q = primes.get(prime);
    WordModulus modulus = q.modulus();
    long inverseSize = q.value() - (q.value() - 1) / size;
    return q.residue(modulus.multiply(inverseCofactors[prime], inverseSize));
  }
}
