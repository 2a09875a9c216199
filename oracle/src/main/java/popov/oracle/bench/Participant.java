package popov.oracle.bench;

import java.time.Duration;
import java.util.function.Supplier;
import popov.oracle.Answer;
import popov.oracle.Form;
import popov.oracle.Problem;

/** Something that is timed. */
interface Participant {
  /**
   * One computation.
   *
   * @param seconds its time, without reading and writing unless the note says so
   * @param answer reads the answer, which most runs never need
   */
  record TimedRun<E>(double seconds, Supplier<Answer<E>> answer, Form form, String note) {}

  /** A problem that has been read, and can be solved again and again. */
  @FunctionalInterface
  interface Trial<E> {
    /**
     * Solves it once.
     *
     * @throws NoAnswerException if no answer comes
     */
    TimedRun<E> run(Duration timeout);
  }

  String name();

  /** Tells whether it runs in this JVM, whose compiler needs time. */
  boolean isEngine();

  /** Returns the participant that gives only the rows of a basis up to this s-degree. */
  default Participant upToDegree(long degree) {
    return new AnsatzParticipant(this, degree);
  }

  /**
   * Does all that comes before the computation.
   *
   * @throws NoAnswerException to decline the problem
   */
  <E> Trial<E> prepare(Problem<E> problem);
}
