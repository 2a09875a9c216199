package popov.oracle.generate;

/** A vector that must not be written, since its judges differ. The message ends with the input. */
public final class DisagreementException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  DisagreementException(PendingVector pending, String cause) {
    super(pending.asked().id() + ": " + cause + "\n" + pending.asked().requestJson());
  }
}
