package popov.fast.matrix;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** The multiplier that evaluates and interpolates, by a {@link TransformPlan}. */
final class TransformMultiplier implements Multiplier {
  static final Multiplier INSTANCE = new TransformMultiplier();

  /**
   * The largest size of transform that may exceed the allowance of memory. Up to here the memory
   * comes from the number of entries, so lower degrees would not save it.
   */
  private static final int ALWAYS_ALLOWED_SIZE = 64;

  private TransformMultiplier() {}

  @Override
  public Plan plan(Factors factors) {
    PolyMatrix a = factors.a();
    PolyMatrix b = factors.b();
    if (a.degree() <= 0 || b.degree() <= 0) {
      return new ByResidues(factors, ConstantProduct.cost(a, b, factors.from(), factors.to()));
    }
    return new ByTransforms(
        factors, TransformPlan.best(factors.a(), factors.b(), factors.from(), factors.to()));
  }

  @Override
  public UnaryOperator<PolyMatrix> byFixedFactor(PolyMatrix factor, int rowLength) {
    return new FixedFactor(factor, rowLength)::leftTimes;
  }

  private record ByResidues(Factors factors, double cost) implements Plan {
    @Override
    public Optional<PolyMatrix> compute() {
      return Optional.of(
          ConstantProduct.compute(factors.a(), factors.b(), factors.from(), factors.to()));
    }
  }

  private record ByTransforms(Factors factors, TransformPlan plan) implements Plan {
    @Override
    public double cost() {
      return plan.cost();
    }

    @Override
    public Optional<PolyMatrix> compute() {
      TransformProduct product = TransformProduct.of(factors.a(), factors.b(), plan);
      return product.scratchCells() > factors.allowance() && plan.size() > ALWAYS_ALLOWED_SIZE
          ? Optional.empty()
          : Optional.of(product.compute());
    }
  }
}
