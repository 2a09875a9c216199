package popov.oracle.conform;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Problem;

/** What comparing an answer with the expected one decides, without the checker. */
public enum Comparison {
  SAME,
  DIFFERENT,
  UNDECIDED;

  /** Compares the parts that are unique. Only {@link #SAME} spares the checker. */
  public static <E> Comparison of(
      Problem<E> problem, Answer<E> expected, Answer<E> got, Form form) {
    Function<Answer<E>, Optional<?>> result =
        switch (problem.operation()) {
          case SMITH -> Answer::factors;
          case DETERMINANT -> Answer::determinant;
          case POPOV, HERMITE, SOLUTION_BASIS, ORDER_BASIS, KERNEL_BASIS, PRODUCT -> Answer::matrix;
        };
    if (result.apply(expected).isEmpty()) {
      return UNDECIDED;
    }
    if (!result.apply(expected).equals(result.apply(got))) {
      return form == Form.POPOV ? DIFFERENT : UNDECIDED;
    }
    List<Function<Answer<E>, Optional<?>>> extras =
        List.of(
            Answer::pivotIndices,
            Answer::pivotDegrees,
            Answer::transform,
            Answer::left,
            Answer::right);
    boolean extrasAgree =
        extras.stream()
            .allMatch(
                part -> part.apply(got).isEmpty() || part.apply(got).equals(part.apply(expected)));
    return extrasAgree && !problem.transform() ? SAME : UNDECIDED;
  }
}
