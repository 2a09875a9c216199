package popov.fast.matrix;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The products of many moduli by halves, down which a matrix is reduced by all of them at once. */
public final class RemainderTree {
  /** The number of moduli in a leaf. */
  private static final int LEAF_MODULI = 8;

  private final Moduli moduli;
  private final int from;
  private final int degree;
  private final List<RemainderTree> halves;
  private @Nullable Poly product;

  /** Prepares the tree. A product is formed only once a matrix reaches its degree. */
  public RemainderTree(Moduli moduli) {
    this(moduli, 0);
  }

  private RemainderTree(Moduli moduli, int from) {
    int count = moduli.count();
    this.moduli = moduli;
    this.from = from;
    this.degree = moduli.totalDegree();
    this.halves =
        count <= LEAF_MODULI ? List.of() : List.of(part(0, count / 2), part(count / 2, count));
  }

  private RemainderTree part(int start, int end) {
    return new RemainderTree(
        new Moduli(moduli.field(), moduli.polynomials().subList(start, end)), from + start);
  }

  /** Returns P·F with each column reduced by its modulus, in time quasi-linear in their number. */
  public PolyMatrix reducedProduct(PolyMatrix p, PolyMatrix f) {
    List<PolyMatrix> columns = new ArrayList<>();
    descend(p, f, columns);
    return PolyMatrix.of(f.field(), p.rows(), f.columns(), (i, j) -> columns.get(j).get(i, 0));
  }

  private void descend(PolyMatrix p, PolyMatrix f, List<PolyMatrix> columns) {
    PolyMatrix reduced = p.degree() < degree ? p : new Divisor(product()).remainders(p);
    if (halves.isEmpty()) {
      PolyMatrix leaf = moduli.reduce(reduced.multiply(f.columnRange(from, from + moduli.count())));
      for (int j = 0; j < leaf.columns(); j++) {
        columns.add(leaf.columnRange(j, j + 1));
      }
    }
    halves.forEach(half -> half.descend(reduced, f, columns));
  }

  private Poly product() {
    if (product == null) {
      product =
          Poly.product(
              moduli.field(),
              halves.isEmpty()
                  ? moduli.polynomials()
                  : halves.stream().map(RemainderTree::product).toList());
    }
    return product;
  }
}
