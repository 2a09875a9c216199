package popov.oracle.claim;

import java.util.List;
import java.util.stream.Stream;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;

/** Judges all the answers that one file gives to a problem. */
public record ClaimCheck<E>(OrientedProblem<E> asked, Checker checker, Form form) {
  /** Returns the first rejection, or else the acceptance of one or more claims. */
  public Verdict all(List<ClaimReader.Claim<E>> claims) {
    return firstRejection(
        claims.stream()
            .map(
                claim ->
                    claims.size() > 1
                        ? within("'" + claim.key() + "'", one(claim.answer()))
                        : one(claim.answer()))
            .toList());
  }

  /** Returns the verdict, with the place of the fault if it is a rejection. */
  public static Verdict within(String place, Verdict verdict) {
    return verdict.accepted()
        ? verdict
        : new Verdict(verdict.condition(), "in " + place + ", " + verdict.message());
  }

  private Verdict one(Answer<E> answer) {
    Problem<E> problem = asked.problem();
    if (!Signature.of(problem).gives(ResultKind.FACTORS) || answer.matrix().isEmpty()) {
      return checker.check(problem, answer, form);
    }
    SmithMatrix<E> smith = new SmithMatrix<>(answer.matrix().get());
    return smith
        .wrongShape(asked)
        .orElseGet(
            () ->
                firstRejection(
                    Stream.concat(Stream.of(smith.factors()), answer.factors().stream())
                        .distinct()
                        .map(factors -> checker.check(problem, answer.withFactors(factors)))
                        .toList()));
  }

  private static Verdict firstRejection(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(verdict -> !verdict.accepted())
        .findFirst()
        .orElse(verdicts.get(0));
  }
}
