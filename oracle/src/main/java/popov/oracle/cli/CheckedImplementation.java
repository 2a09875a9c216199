package popov.oracle.cli;

import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.Verdict;

/** An implementation whose answers must pass the exact checker, as {@code --check} asks. */
record CheckedImplementation(Implementation unchecked) implements Implementation {
  /** A result that the checker rejects, which can only be a fault. */
  static final class WrongResultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongResultException(Verdict verdict) {
      super(
          "the checker rejects the result (%s): %s. This is a fault in popov; please report it with the input"
              .formatted(verdict.condition(), verdict.message()));
    }
  }

  @Override
  public <E> Answer<E> solve(Problem<E> problem) {
    Answer<E> answer = unchecked.solve(problem);
    Verdict verdict = Checker.exact().check(problem, answer);
    if (!verdict.accepted()) {
      throw new WrongResultException(verdict);
    }
    return answer;
  }
}
