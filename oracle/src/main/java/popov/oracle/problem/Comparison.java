package popov.oracle.problem;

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
    ResultKind kind = Signature.of(problem).result();
    if (kind.mainPart(expected).isEmpty()) {
      return UNDECIDED;
    }
    if (!kind.mainPart(expected).equals(kind.mainPart(got))) {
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
