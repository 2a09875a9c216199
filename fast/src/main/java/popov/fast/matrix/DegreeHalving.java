package popov.fast.matrix;

import popov.fast.run.Technique;

/** A product as two, by the low and the high terms of the longer factor. Each needs less memory. */
final class DegreeHalving {
  private DegreeHalving() {}

  /** Returns the slice of the product. */
  static PolyMatrix multiply(Factors factors) {
    Technique.HALVED_FACTORS.note();
    int from = factors.from();
    int to = factors.to();
    int length = Math.min(to, Math.max(factors.a().degree(), factors.b().degree()) + 1);
    int half = length / 2;
    PolyMatrix low = Product.compute(withLongerFactorCut(factors, 0, half));
    PolyMatrix high =
        Product.compute(
            withLongerFactorCut(factors, half, length).slice(Math.max(0, from - half), to - half));
    return low.addShifted(high, Math.max(0, half - from));
  }

  private static Factors withLongerFactorCut(Factors factors, int start, int end) {
    PolyMatrix a = factors.a();
    PolyMatrix b = factors.b();
    return a.degree() >= b.degree()
        ? factors.with(a.slice(start, end), b)
        : factors.with(a, b.slice(start, end));
  }
}
