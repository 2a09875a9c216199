package popov.oracle;

import java.security.SecureRandom;
import popov.oracle.certificate.Certificate;
import popov.oracle.check.AnswerCheck;
import popov.oracle.check.Rejection;
import popov.oracle.check.Sampling;
import popov.oracle.format.json.JsonObject;

/**
 * Decides anyone's answer from the definitions: its form, that its rows belong to the module, and
 * that they generate it. It needs no expected answer and runs none of the engines. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Verdict verdict = Checker.exact().check(problem, answer, Form.WEAK_POPOV);
 * if (!verdict.accepted()) throw new AssertionError(verdict.message());
 * }</pre>
 *
 * <p>For an m×m matrix of degree d, a check costs up to about m³d² field operations. If the thread
 * is interrupted, it ends with a {@link java.util.concurrent.CancellationException}.
 */
public final class Checker {
  private final Sampling sampling;
  private final Verdict acceptance;

  private Checker(Sampling sampling, String assurance) {
    this.sampling = sampling;
    this.acceptance = new Verdict(Verdict.ACCEPTED, "the answer is right (" + assurance + ")");
  }

  /** Returns the deterministic checker, which is never wrong. */
  public static Checker exact() {
    return new Checker(Sampling.exact(), "checked exactly");
  }

  /**
   * Returns a checker for large input. It never rejects a right answer, and accepts a wrong one
   * with probability at most 2^−64, over every field. Its randomness comes from the operating
   * system and cannot be seeded, so that no answer can be made to suit it.
   */
  public static Checker quick() {
    return new Checker(Sampling.sampling(new SecureRandom()), "error probability at most 2^-64");
  }

  /** Decides an answer that claims to be the canonical one. */
  public <E> Verdict check(Problem<E> problem, Answer<E> answer) {
    return check(problem, answer, Form.POPOV);
  }

  /**
   * Decides an answer. Every part of the operation's result that it gives is checked, and a
   * transform must be given if the problem asks for one. Parts that only other operations have are
   * not looked at.
   *
   * @param form what is promised of a Popov form or a basis; the other operations ignore it
   */
  public <E> Verdict check(Problem<E> problem, Answer<E> answer, Form form) {
    return verdict(() -> new AnswerCheck<>(problem, answer, sampling).run(form));
  }

  /**
   * Decides a certificate, given as the text of the file that {@code --certificate} writes.
   *
   * @throws InvalidInputException if the text is not a certificate of a known version, or its
   *     result has a part that its operation does not have
   */
  public Verdict checkCertificate(String json) {
    Certificate<?> certificate = Certificate.read(JsonObject.parse(json));
    return verdict(() -> certificate.check(sampling));
  }

  private Verdict verdict(Runnable check) {
    try {
      check.run();
      return acceptance;
    } catch (Rejection rejection) {
      return rejection.verdict();
    }
  }
}
