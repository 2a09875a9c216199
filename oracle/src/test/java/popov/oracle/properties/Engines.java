package popov.oracle.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.catalogue.Sample;
import popov.reference.Forms;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The engines under test, seeded, and what it means for them to agree. */
final class Engines {
  static final Engine FAST = Engine.named("fast").withSeed(1);
  static final Engine PAPER = Engine.named("paper").withSeed(1);

  private Engines() {}

  static <E> void assertAgreeWithReference(Sample<E> sample) {
    Problem<E> problem = sample.problem();
    Answer<E> expected = Engine.reference().solve(problem);
    sample
        .planted()
        .ifPresent(plant -> assertSameForm(problem, expected, plant, "the planted answer"));
    assertTransforms(problem, expected);
    for (Engine engine : List.of(FAST, PAPER)) {
      Answer<E> answer = engine.solve(problem);
      assertSameForm(problem, answer, expected, engine.name());
      assertTransforms(problem, answer);
    }
  }

  static <E> void assertSameForm(
      Problem<E> problem, Answer<E> actual, Answer<E> expected, String who) {
    assertThat(canonicalParts(actual))
        .as("%s on %s", who, problem)
        .isEqualTo(canonicalParts(expected));
  }

  private static List<Object> canonicalParts(Answer<?> a) {
    return List.of(a.matrix(), a.pivotIndices(), a.pivotDegrees(), a.factors(), a.determinant());
  }

  /** Multiplies the transforms out, and shows that they are unimodular. */
  private static <E> void assertTransforms(Problem<E> problem, Answer<E> answer) {
    if (!problem.transform()) {
      return;
    }
    PolynomialMatrix<E> a = problem.matrix();
    Polynomial<E> zero = Polynomial.zero(a.field());
    if (problem.operation() == Operation.SMITH) {
      List<Polynomial<E>> factors = answer.factors().orElseThrow();
      assertThat(
              unimodular(answer.left().orElseThrow())
                  .multiply(a)
                  .multiply(unimodular(answer.right().orElseThrow())))
          .isEqualTo(
              PolynomialMatrix.of(
                  a.field(),
                  a.rows(),
                  a.columns(),
                  (i, j) -> i.equals(j) && i < factors.size() ? factors.get(i) : zero));
    } else {
      PolynomialMatrix<E> form = answer.matrix().orElseThrow();
      assertThat(unimodular(answer.transform().orElseThrow()).multiply(a))
          .isEqualTo(
              form.above(PolynomialMatrix.zero(a.field(), a.rows() - form.rows(), a.columns())));
    }
  }

  private static <E> PolynomialMatrix<E> unimodular(PolynomialMatrix<E> transform) {
    assertThat(Forms.isUnimodular(transform)).as("%s is unimodular", transform).isTrue();
    return transform;
  }
}
