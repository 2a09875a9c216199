package popov.oracle.io;

import java.util.concurrent.ExecutionException;

/** Brings what a job threw on another thread back to the thread that waited for it. */
public final class Jobs {
  private Jobs() {}

  /** Returns the exception that the job threw, for the caller to throw. An error is thrown here. */
  public static RuntimeException failure(ExecutionException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
  }
}
