package popov.fast.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import popov.fast.kernel.WordModulus;
import popov.fast.run.WorkerThreads;

/** Chinese remaindering for distinct word-size primes of product M, along a tree of products. */
final class ChineseRemainders {
  private final WordModulus[] primes;

  /** The tree of products. Node 1 is the root, and node i has the children 2i and 2i + 1. */
  private final BigInteger[] products;

  /** The inverse of M/p modulo each prime p. */
  private final long[] inverseCofactors;

  ChineseRemainders(long[] primes) {
    this.primes = Arrays.stream(primes).mapToObj(WordModulus::new).toArray(WordModulus[]::new);
    this.products = new BigInteger[4 * primes.length];
    build(1, 0, primes.length);
    // Every term of Σ M/p but one vanishes modulo each prime.
    this.inverseCofactors = residues(sum(1, 0, primes.length, i -> 1));
    Arrays.setAll(inverseCofactors, i -> this.primes[i].inverse(inverseCofactors[i]));
  }

  /** Returns M. */
  BigInteger modulus() {
    return products[1];
  }

  /** Returns the representative of an integer in (−M/2, M/2). */
  BigInteger centered(BigInteger integer) {
    if (integer.bitLength() < modulus().bitLength() - 1) {
      return integer;
    }
    BigInteger residue = integer.mod(modulus());
    BigInteger negative = residue.subtract(modulus());
    return negative.abs().compareTo(residue) < 0 ? negative : residue;
  }

  /** Prepares to recover factor·c from the residues of c, which costs no more than c itself. */
  Recovery times(BigInteger factor) {
    long[] weights = residues(factor);
    Arrays.setAll(weights, i -> primes[i].multiply(weights[i], inverseCofactors[i]));
    return residues ->
        isOneWord(residues)
            ? centered(factor.multiply(BigInteger.valueOf(primes[0].centered(residues[0]))))
            : centered(sum(1, 0, primes.length, i -> primes[i].multiply(residues[i], weights[i])));
  }

  /** Gives a {@link #centered} integer from one residue for each prime. */
  @FunctionalInterface
  interface Recovery {
    BigInteger from(long[] residues);
  }

  private boolean isOneWord(long[] residues) {
    long first = primes[0].centered(residues[0]);
    for (int i = 1; i < residues.length; i++) {
      if (primes[i].centered(residues[i]) != first) {
        return false;
      }
    }
    return true;
  }

  private BigInteger build(int node, int from, int to) {
    int middle = (from + to) / 2;
    products[node] =
        middle == from
            ? BigInteger.valueOf(primes[from].value())
            : build(2 * node, from, middle).multiply(build(2 * node + 1, middle, to));
    return products[node];
  }

  /** Returns Σ term(i)·N/p_i over the primes of a node of product N. */
  private BigInteger sum(int node, int from, int to, IntToLongFunction term) {
    int middle = (from + to) / 2;
    if (middle == from) {
      return BigInteger.valueOf(term.applyAsLong(from));
    }
    WorkerThreads.checkInterrupted();
    return sum(2 * node, from, middle, term)
        .multiply(products[2 * node + 1])
        .add(sum(2 * node + 1, middle, to, term).multiply(products[2 * node]));
  }

  private long[] residues(BigInteger integer) {
    long[] residues = new long[primes.length];
    spread(1, 0, primes.length, integer, residues);
    return residues;
  }

  private void spread(int node, int from, int to, BigInteger integer, long[] residues) {
    WorkerThreads.checkInterrupted();
    BigInteger residue = integer.mod(products[node]);
    int middle = (from + to) / 2;
    if (middle == from) {
      residues[from] = residue.longValueExact();
    } else {
      spread(2 * node, from, middle, residue, residues);
      spread(2 * node + 1, middle, to, residue, residues);
    }
  }
}
