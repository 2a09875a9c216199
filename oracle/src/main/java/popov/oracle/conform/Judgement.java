package popov.oracle.conform;

import popov.oracle.io.Printable;

/**
 * The verdict on one reply. A text that does not apply is empty.
 *
 * @param cause the same for failures that are probably one fault: the condition broken, or the
 *     message without its numbers
 * @param message what is wrong in this case, with the witness
 * @param convention how the answer would be right under another convention
 * @param got the result of a failure, as JSON
 * @param log the end of the log of an adapter that had to be stopped
 */
public record Judgement(
    Status status, String cause, String message, String convention, String got, String log) {
  /** The verdict on a right answer. */
  public static final Judgement PASS = new Judgement(Status.PASS, "", "", "", "", "");

  private static final int MESSAGE_LIMIT = 2000;
  private static final int CAUSE_LIMIT = 100;
  private static final int RESULT_LIMIT = 1 << 20;

  /** Returns the verdict whose cause is its message, less what varies from case to case. */
  public static Judgement of(Status status, String message) {
    String kept = Printable.clipped(message, MESSAGE_LIMIT);
    String firstLine = kept.strip().lines().findFirst().orElse("no message");
    String cause =
        status.isSkip()
            ? firstLine
            : firstLine
                .replaceAll("\"[^\"]*\"", "\"...\"")
                .replaceAll("\\[.*\\]", "[...]")
                .replaceAll("(?<!status )(?<![\\w.])-?(0x\\p{XDigit}+|\\d+)", "N")
                .replaceAll("\\bNx\\d+", "NxN");
    return of(status, cause.substring(0, Math.min(cause.length(), CAUSE_LIMIT)), kept);
  }

  static Judgement of(Status status, String cause, String message) {
    return new Judgement(status, cause, Printable.clipped(message, MESSAGE_LIMIT), "", "", "");
  }

  /** Tells whether the case passed. */
  public boolean passed() {
    return status == Status.PASS;
  }

  /** Returns the message, and the other convention if there is one. */
  public String explanation() {
    return convention.isEmpty()
        ? message
        : message + "; right under another convention: " + convention;
  }

  Judgement withConvention(String other) {
    return new Judgement(status, cause, message, other, got, log);
  }

  /** Returns a copy with the result, unless that is vast: a run keeps every failure. */
  Judgement withGot(String result) {
    return new Judgement(
        status, cause, message, convention, result.length() > RESULT_LIMIT ? "" : result, log);
  }

  Judgement withLog(String tail) {
    return new Judgement(status, cause, message, convention, got, tail);
  }
}
