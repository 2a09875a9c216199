package popov.fast.rational;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import popov.fast.field.FiniteField;
import popov.fast.matrix.PolyMatrix;
import popov.fast.route.PrimeSolver;

/**
 * A product or a determinant: an expression in the input, of known size, for which no prime is
 * unlucky.
 *
 * <p><b>Proof.</b> The candidate minus the expression vanishes modulo M, and so over Q by its
 * {@link CoefficientBound}.
 */
record BoundedTask(CoefficientBound size, BiFunction<PrimeSolver, FiniteField, PolyMatrix> value)
    implements Task {
  @Override
  public Optional<ModularImage> image(PrimeSolver solver, FiniteField field) {
    return Optional.of(new ModularImage(field, new int[0], List.of(value.apply(solver, field))));
  }

  @Override
  public long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    return CoefficientBound.of(candidate.get(0)).minus(size).bits();
  }
}
