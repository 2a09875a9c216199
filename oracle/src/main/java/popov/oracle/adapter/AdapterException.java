package popov.oracle.adapter;

import popov.oracle.io.Printable;

/** An adapter cannot be started, so nothing can be asked of it. The message says what to do. */
public final class AdapterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, with a message for the user. */
  public AdapterException(String message) {
    super(Printable.of(message));
  }
}
