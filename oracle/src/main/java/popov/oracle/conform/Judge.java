package popov.oracle.conform;

import java.util.List;
import java.util.Optional;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.adapter.Reply;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.JsonObject;
import popov.oracle.problem.Comparison;

/**
 * Judges one reply to one case. An answer passes if it equals the expected one, or, where the
 * answer is not unique or none is expected, if the exact checker accepts it.
 */
public final class Judge {
  private Judge() {}

  /** Judges an adapter's reply at the form that the adapter declares. */
  public static Judgement judge(Case asked, Reply reply, Form form) {
    boolean invalid = asked.expectsInvalidInput() || asked.problem().isEmpty();
    if (reply instanceof Reply.Result result) {
      String got = result.result();
      Judgement judgement =
          invalid
              ? answersInvalidInput(asked)
              : read(asked, asked.problem().orElseThrow(), got, form);
      return judgement.passed() ? judgement : judgement.withGot(got);
    }
    if (reply instanceof Reply.Rejected) {
      return invalid
          ? Judgement.PASS
          : Judgement.of(Status.ERROR, "refuses valid input: " + reply.message());
    }
    if (reply instanceof Reply.Failed) {
      String instead = invalid ? "fails instead of saying invalid-input: " : "";
      return Judgement.of(Status.ERROR, instead + reply.message());
    }
    if (reply instanceof Reply.Crashed crashed) {
      return Judgement.of(Status.CRASH, reply.message()).withLog(crashed.log());
    }
    if (reply instanceof Reply.TimedOut timedOut) {
      return Judgement.of(Status.TIMEOUT, "no reply in time", reply.message())
          .withLog(timedOut.log());
    }
    return Judgement.of(Status.UNSUPPORTED, reply.message());
  }

  /** Judges an answer to the case's own problem. */
  private static <E> Judgement judge(Case asked, Problem<E> problem, Answer<E> answer, Form form) {
    Optional<Answer<E>> expected = asked.expected(problem);
    Comparison comparison =
        expected.map(e -> Comparison.of(problem, e, answer, form)).orElse(Comparison.UNDECIDED);
    if (comparison == Comparison.SAME) {
      return Judgement.PASS;
    }
    Verdict verdict = Checker.exact().check(problem, answer, form);
    if (!verdict.accepted()) {
      return Judgement.of(Status.WRONG, verdict.condition(), verdict.message())
          .withConvention(new Conventions<>(problem, form).explain(answer).orElse(""));
    }
    return comparison == Comparison.UNDECIDED
        ? Judgement.PASS
        : Judgement.of(
            Status.WRONG,
            "differs-from-expected",
            "the answer is not the expected one, yet the checker proves it: the vector is wrong");
  }

  private static <E> Judgement read(Case asked, Problem<E> problem, String result, Form form) {
    Answer<E> answer;
    List<String> misspellings;
    try {
      JsonObject object = JsonObject.parse(result);
      answer = AnswerJson.read(object, problem);
      misspellings = AnswerJson.misspellings(object);
    } catch (InvalidInputException e) {
      return Judgement.of(
          Status.ERROR, "unreadable result", "the result cannot be read: " + e.getMessage());
    }
    Judgement judgement = judge(asked, problem, answer, form);
    return judgement.passed() || misspellings.isEmpty()
        ? judgement
        : Judgement.of(
            judgement.status(),
            judgement.cause(),
            judgement.message() + "; " + misspellings.get(0));
  }

  private static Judgement answersInvalidInput(Case asked) {
    return Judgement.of(
        Status.WRONG,
        "answers-invalid-input",
        "the input should be refused: " + asked.invalidReason().orElse("the vector says so"));
  }
}
