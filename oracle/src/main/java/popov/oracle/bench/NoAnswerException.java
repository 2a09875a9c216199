package popov.oracle.bench;

/** A participant gave no answer. The run goes on without it. */
final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Timing.AnswerStatus status;
  private final String reason;

  NoAnswerException(Timing.AnswerStatus status, String reason) {
    super(reason);
    this.status = status;
    this.reason = reason;
  }

  Timing.AnswerStatus status() {
    return status;
  }

  String reason() {
    return reason;
  }
}
