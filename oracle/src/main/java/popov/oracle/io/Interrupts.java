package popov.oracle.io;

import java.util.concurrent.CancellationException;

/** Lets a long loop end when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was interrupted");
    }
  }
}
