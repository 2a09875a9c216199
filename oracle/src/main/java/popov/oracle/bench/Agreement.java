package popov.oracle.bench;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Implementation;
import popov.oracle.Problem;
import popov.oracle.bench.Participant.TimedRun;
import popov.oracle.bench.Timing.AnswerStatus;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.problem.Signature;
import popov.reference.Forms;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;
import popov.reference.Shift;

/**
 * Compares the answers to one problem with the first of them. A basis in a weaker form must be in
 * that form, and is then brought to Popov form. Equality there shows that the modules are equal,
 * and so are the pivots and their degrees. Transforms are not unique, and are not compared.
 */
final class Agreement<E> {
  private final Problem<E> problem;
  private final Implementation normalizer;
  private final Duration timeout;
  private @Nullable Answer<E> first;
  private String firstName = "";

  Agreement(Problem<E> problem, Implementation normalizer, Duration timeout) {
    this.problem = problem;
    this.normalizer = normalizer;
    this.timeout = timeout;
  }

  /** Returns the timing with the status that its answer earns. The first stays unchecked. */
  Timing check(Timing timing, TimedRun<E> run, boolean isEngine) {
    Optional<Answer<E>> essential = Signature.of(problem).result().mainPart(run.answer().get());
    if (essential.isEmpty()) {
      return timing.with(AnswerStatus.FAILED, "its answer lacks the result");
    }
    Answer<E> answer = essential.get();
    String remark = "";
    if (run.form() != Form.POPOV && Signature.of(problem).hasShift()) {
      PolynomialMatrix<E> basis = answer.matrix().orElseThrow();
      remark = run.form().key() + " form";
      if (basis.columns() != AnswerJson.noRows(problem).columns() || !isIn(run.form(), basis)) {
        return timing.with(AnswerStatus.DIFFERS, "not in " + remark);
      }
      try {
        answer = normalized(basis);
      } catch (NoAnswerException e) {
        return timing.with(
            AnswerStatus.UNCHECKED, remark + ", not normalized: " + e.status().key());
      }
    }
    if (first == null) {
      first = answer;
      firstName = timing.participant();
      return timing.with(AnswerStatus.UNCHECKED, remark);
    }
    if (answer.equals(first)) {
      return timing.with(AnswerStatus.AGREES, remark);
    }
    // The quickest determinants of PML stop there, as its other routines stop at a weak form.
    if (!isEngine
        && answer.determinant().isPresent()
        && monicDeterminant(answer).equals(monicDeterminant(first))) {
      return timing.with(AnswerStatus.AGREES, "up to a constant factor");
    }
    return timing.with(AnswerStatus.DIFFERS, "not the answer of " + firstName);
  }

  /** Returns the name of the participant that the others were compared with. */
  String firstName() {
    return firstName;
  }

  private Answer<E> normalized(PolynomialMatrix<E> basis) {
    Problem<E> reduction = Problem.popov(basis, problem.shift());
    return Answer.ofMatrix(
        Watchdog.within(timeout, () -> normalizer.solve(reduction).matrix().orElseThrow()));
  }

  private boolean isIn(Form form, PolynomialMatrix<E> basis) {
    Shift shift = Shift.of(problem.shift());
    return switch (form) {
      case POPOV -> Forms.isPopov(basis, shift);
      case ORDERED_WEAK_POPOV -> Forms.isOrderedWeakPopov(basis, shift);
      case WEAK_POPOV -> Forms.isWeakPopov(basis, shift);
      case REDUCED -> Forms.isReduced(basis, shift);
    };
  }

  private Optional<Polynomial<E>> monicDeterminant(Answer<E> answer) {
    return answer.determinant().map(Polynomial::monic);
  }
}
