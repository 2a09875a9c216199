package popov.oracle.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A place that a command writes to, which {@link Outputs} has found to be writable. */
public final class Output {
  /** A way to get the content there. */
  @FunctionalInterface
  interface Delivery {
    void deliver(AtomicFile.Text content) throws IOException;
  }

  private final Path path;
  private final boolean stream;
  private final Delivery delivery;

  Output(Path path, boolean stream, Delivery delivery) {
    this.path = path;
    this.stream = stream;
    this.delivery = delivery;
  }

  /** Returns the path as the user gave it. */
  public Path path() {
    return path;
  }

  /** Tells whether a write adds to what is there, and cannot replace it. */
  public boolean isStream() {
    return stream;
  }

  /** Writes the text, as {@link #write(AtomicFile.Text)} does. */
  public void write(String text) {
    write(out -> out.write(text));
  }

  /**
   * Replaces a file, whole or not at all, or adds to a stream.
   *
   * @throws UncheckedIOException with a message for the user, which names the file and the cause
   */
  public void write(AtomicFile.Text content) {
    try {
      delivery.deliver(content);
    } catch (IOException e) {
      throw AtomicFile.failure(path, e);
    }
  }
}
