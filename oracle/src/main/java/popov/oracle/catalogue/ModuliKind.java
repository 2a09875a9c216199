package popov.oracle.catalogue;

import java.util.List;
import popov.reference.Polynomial;

/** The kinds of moduli of a solution basis. */
public enum ModuliKind implements Trait {
  MONIC("Random monic moduli: treated as powers of x, or assumed to split."),
  NOT_MONIC("Moduli with any leading coefficient: a division that assumes it is 1."),
  POWERS_OF_X("Moduli c*x^k: a shortcut to order bases."),
  SPLIT("Products of few linear factors: repeated roots, and roots that the moduli share."),
  REPEATED("One modulus for all columns of one degree: equations assumed independent.");

  private final String note;

  ModuliKind(String note) {
    this.note = note;
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "moduli-";
  }

  /** Draws moduli of these degrees. */
  <E> List<Polynomial<E>> draw(RandomValues<E> random, List<Integer> degrees) {
    List<Polynomial<E>> fresh = degrees.stream().map(degree -> draw(random, degree)).toList();
    return this == REPEATED
        ? degrees.stream().map(degree -> fresh.get(degrees.indexOf(degree))).toList()
        : fresh;
  }

  private <E> Polynomial<E> draw(RandomValues<E> random, int degree) {
    return switch (this) {
      case MONIC, REPEATED -> random.monic(degree);
      case NOT_MONIC -> random.ofDegree(degree);
      case POWERS_OF_X -> random.monomial(degree);
      case SPLIT -> random.split(degree);
    };
  }
}
