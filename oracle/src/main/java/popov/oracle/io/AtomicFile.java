package popov.oracle.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a UTF-8 file whole or not at all: a failure leaves what was there before. */
public final class AtomicFile {
  /** What goes in the file. */
  @FunctionalInterface
  public interface Text {
    /** Writes the text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes the text, as {@link #write(Path, Text)} does. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /**
   * Replaces or creates a file in a folder that exists, or adds to a pipe, a device or a
   * descriptor. {@link Outputs} is for the paths that users name.
   *
   * @throws UncheckedIOException with a message for the user, which names the file and the cause
   */
  public static void write(Path file, Text content) {
    try {
      LinkTarget target = LinkTarget.of(file);
      if (target.isStream()) {
        append(file, content);
      } else {
        replace(target.path(), content);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Returns the failure to write a file, with a message for the user. */
  public static UncheckedIOException failure(Path file, IOException e) {
    return new UncheckedIOException("cannot write " + file + ": " + TextFiles.cause(e), e);
  }

  /** Returns a new name for a file that is not finished. */
  static Path draftIn(Path folder) {
    Path draft =
        folder.resolve(
            ".popov-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit();
    return draft;
  }

  static void append(Path stream, Text content) throws IOException {
    try (Writer out = Files.newBufferedWriter(stream, UTF_8, StandardOpenOption.APPEND)) {
      content.writeTo(out);
    }
  }

  static void replace(Path file, Text content) throws IOException {
    Path draft = draftIn(file.resolveSibling(""));
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyPermissions(file, draft);
        Writer out =
            new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }
}
