package popov.fast.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import popov.fast.field.FiniteField;
import popov.fast.matrix.Divisor;
import popov.fast.matrix.Gcd;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/** One equation p·column = 0 modulo a monic polynomial. */
record Congruence(Poly modulus, PolyMatrix column) {
  Congruence {
    column = new Divisor(modulus).remainders(column);
  }

  /** Returns these equations as one system in this many unknowns. */
  static EquationSystem system(FiniteField field, int unknowns, List<Congruence> equations) {
    return new EquationSystem(
        new Moduli(field, equations.stream().map(Congruence::modulus).toList()),
        PolyMatrix.of(
            field, unknowns, equations.size(), (i, j) -> equations.get(j).column.get(i, 0)));
  }

  /** Returns equations with the same solutions, whose moduli each divide the next and are not 1. */
  static List<Congruence> inSmithForm(List<Congruence> equations) {
    List<Congruence> chain = new ArrayList<>(equations);
    chain.sort(Comparator.comparingInt(equation -> equation.modulus.degree()));
    if (!IntStream.range(1, chain.size()).allMatch(i -> chain.get(i - 1).divides(chain.get(i)))) {
      for (int i = 0; i < chain.size(); i++) {
        for (int j = i + 1; j < chain.size(); j++) {
          if (!chain.get(i).divides(chain.get(j))) {
            exchange(chain, i, j);
          }
        }
      }
    }
    return chain.stream().filter(equation -> !equation.modulus.isOne()).toList();
  }

  /** Swaps the primes that occur more often in modulus i than in modulus j: leaves gcd and lcm. */
  private static void exchange(List<Congruence> chain, int i, int j) {
    Congruence first = chain.get(i);
    Congruence second = chain.get(j);
    Poly primes = new Divisor(Gcd.gcd(first.modulus, second.modulus)).quotient(first.modulus);
    Congruence firstKept = first.without(primes);
    Congruence secondKept = second.without(primes);
    chain.set(i, firstKept.join(second.complementOf(secondKept)));
    chain.set(j, secondKept.join(first.complementOf(firstKept)));
  }

  private boolean divides(Congruence other) {
    return new Divisor(modulus).remainder(other.modulus).isZero();
  }

  /**
   * Returns the same equation modulo the largest divisor of the modulus that is coprime to a
   * polynomial.
   */
  private Congruence without(Poly primes) {
    Poly rest = modulus;
    for (Poly g = Gcd.gcd(rest, primes); !g.isOne(); g = Gcd.gcd(rest, g.multiply(g))) {
      rest = new Divisor(g).quotient(rest);
    }
    return new Congruence(rest, column);
  }

  private Congruence complementOf(Congruence part) {
    return new Congruence(new Divisor(part.modulus).quotient(modulus), column);
  }

  /** Returns two equations with coprime moduli as one. */
  private Congruence join(Congruence other) {
    return new Congruence(
        modulus.multiply(other.modulus),
        column
            .multiply(PolyMatrix.of(other.modulus))
            .add(other.column.multiply(PolyMatrix.of(modulus))));
  }
}
