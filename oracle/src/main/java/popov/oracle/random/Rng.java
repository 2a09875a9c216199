package popov.oracle.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). The published vectors depend on every bit that it
 * gives, so nothing here is left to the JDK, whose bounded draws change between releases.
 */
public final class Rng {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  /** Starts the sequence of a seed. */
  public Rng(long seed) {
    state = seed;
  }

  /** Returns a seed that depends on this seed and this label alone. */
  public static long seedFor(long seed, String label) {
    long hash = mix(seed + GAMMA);
    for (int i = 0; i < label.length(); i++) {
      hash = mix(hash + GAMMA + label.charAt(i));
    }
    return hash;
  }

  /** Returns the next 64 bits. */
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** Returns a number from 0 to bound − 1. */
  public long below(long bound) {
    return Long.remainderUnsigned(nextLong(), bound);
  }

  /** Returns a number from 0 to bound − 1. */
  public BigInteger below(BigInteger bound) {
    BigInteger value = BigInteger.ZERO;
    for (int bits = -32; bits < bound.bitLength(); bits += 63) {
      value = value.shiftLeft(63).or(BigInteger.valueOf(nextLong() >>> 1));
    }
    return value.mod(bound);
  }

  /** Returns a number from least to greatest, both included. */
  public int between(int least, int greatest) {
    return (int) (least + below((long) greatest - least + 1));
  }

  /** Returns true once in n calls, on average. */
  public boolean oneIn(int n) {
    return below(n) == 0;
  }

  /** Returns one of the choices. */
  public <T> T pick(List<? extends T> choices) {
    return choices.get(between(0, choices.size() - 1));
  }

  /** Returns the items in a random order. */
  public <T> List<T> shuffled(List<T> items) {
    List<T> result = new ArrayList<>(items);
    for (int i = result.size() - 1; i > 0; i--) {
      Collections.swap(result, i, between(0, i));
    }
    return result;
  }

  /** Returns 0 to size − 1 in a random order. */
  public List<Integer> permutation(int size) {
    return shuffled(Lists.of(size, i -> i));
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
