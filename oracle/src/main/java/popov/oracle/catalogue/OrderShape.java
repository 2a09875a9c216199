package popov.oracle.catalogue;

import java.util.List;
import popov.oracle.random.Lists;
import popov.oracle.random.Rng;

/** The patterns of the orders of an order basis, or of the degrees of the moduli. */
public enum OrderShape implements Trait {
  EQUAL("One order, or one degree of modulus, for every column."),
  UNEQUAL("Orders or degrees that differ: the first or the largest used for all."),
  SOME_ZERO("An order 0 or a constant modulus, which asks nothing of its column."),
  ONE_LARGE("One equation outweighs the others: costs and bounds based on the average."),
  AT_MOST_ONE("Orders or degrees 0 and 1: their sum can be 0, or below the number of unknowns.");

  private final String note;

  OrderShape(String note) {
    this.note = note;
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "orders-";
  }

  /** Draws orders on both sides of the matrix's degree, so that its entries may be unreduced. */
  List<Integer> draw(Rng rng, int count, int degree) {
    int top = 2 * degree + 2;
    int common = rng.between(Math.max(1, degree), top);
    int place = rng.between(0, Math.max(0, count - 1));
    return Lists.of(
        count,
        j ->
            switch (this) {
              case EQUAL -> common;
              case UNEQUAL -> rng.between(1, top);
              case SOME_ZERO -> j == place || rng.oneIn(4) ? 0 : rng.between(1, top);
              case ONE_LARGE -> j == place ? top + common : rng.between(1, 2);
              case AT_MOST_ONE -> rng.between(0, 1);
            });
  }
}
