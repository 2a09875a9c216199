package popov.oracle.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import popov.oracle.InvalidInputException;

/**
 * The files and folders that one command is asked to write. Each is tried before the work, and
 * nothing is created or changed until it is written.
 *
 * <p>A place that cannot be written gives an {@link UncheckedIOException} with a message for the
 * user.
 */
public final class Outputs {
  private static final int STANDARD_OUTPUT = 1;
  private static final int STANDARD_ERROR = 2;

  private final PrintWriter out;
  private final PrintWriter err;

  /** The regular files so far, and whether each is only added to. */
  private final Map<Path, Boolean> files = new HashMap<>();

  /** Takes the command's standard output, and its standard error, which also gets the notes. */
  public Outputs(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /**
   * Returns a file, or else a stream: an open descriptor, a pipe or a device.
   *
   * @throws InvalidInputException if the command already writes something else to this file
   */
  public Output file(Path path) {
    try {
      LinkTarget target = LinkTarget.of(path);
      if (target.leadsTo(STANDARD_OUTPUT)) {
        return new Output(path, true, this::toStandardOutput);
      }
      if (target.leadsTo(STANDARD_ERROR)) {
        return new Output(path, true, this::toStandardError);
      }
      return target.isStream() ? stream(path) : regularFile(path, target.path());
    } catch (IOException e) {
      throw AtomicFile.failure(path, e);
    }
  }

  /** Refuses a folder that cannot be created, or cannot take a new file. */
  public void requireFolder(Path folder) {
    try {
      tryNew(folder.toAbsolutePath().resolve(".popov"));
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
  }

  /** Creates a folder if it is missing, and then says so. */
  public void createFolder(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    err.println("popov: note: created the folder " + folder.toAbsolutePath().normalize());
  }

  private void toStandardOutput(AtomicFile.Text content) throws IOException {
    content.writeTo(out);
    out.flush();
  }

  /**
   * Writes to standard error and checks it, since it is not looked at again when the command ends.
   */
  private void toStandardError(AtomicFile.Text content) throws IOException {
    content.writeTo(err);
    if (err.checkError()) {
      throw new IOException("the write failed");
    }
  }

  private Output stream(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      reserve(path, path.toRealPath(), true);
    }
    return new Output(path, true, content -> AtomicFile.append(path, content));
  }

  private void reserve(Path path, Path file, boolean addedTo) {
    files.forEach(
        (other, otherAddedTo) -> {
          if ((file.startsWith(other) || other.startsWith(file)) && !(addedTo && otherAddedTo)) {
            throw new InvalidInputException(
                path + " is named for two outputs, and one would replace the other");
          }
        });
    files.put(file, addedTo);
  }

  private Output regularFile(Path path, Path target) throws IOException {
    Path folder = target.resolveSibling("");
    tryNew(target);
    reserve(path, target, false);
    return new Output(
        path,
        false,
        content -> {
          createFolder(folder);
          AtomicFile.replace(target, content);
        });
  }

  /**
   * Tests that a file can be made, by making one in the nearest folder that exists. Permissions do
   * not show a read-only disk.
   */
  private static void tryNew(Path file) throws IOException {
    Path existing = file.resolveSibling("");
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new IOException(existing + " is not a directory");
    }
    Files.delete(Files.createFile(AtomicFile.draftIn(existing)));
    for (Path name : existing.relativize(file)) {
      try {
        Files.readAttributes(existing.resolve(name), BasicFileAttributes.class);
      } catch (NoSuchFileException absent) {
        // A name that is too long gives another error.
      }
    }
  }
}
