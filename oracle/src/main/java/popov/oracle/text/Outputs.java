package popov.oracle.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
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
  private final Set<Path> files = new HashSet<>();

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
      if (target.isOwnDescriptor(STANDARD_OUTPUT) || target.isOwnDescriptor(STANDARD_ERROR)) {
        PrintWriter stream = target.isOwnDescriptor(STANDARD_OUTPUT) ? out : err;
        return new Output(
            path,
            true,
            content -> {
              content.writeTo(stream);
              stream.flush();
            });
      }
      return isStream(target) ? stream(path) : regularFile(path, target.path());
    } catch (IOException e) {
      throw WholeFile.failure(path, e);
    }
  }

  /** Refuses a folder that cannot be created, or cannot take a new file. */
  public void requireFolder(Path folder) {
    try {
      tryNewFileIn(folder.toAbsolutePath());
    } catch (IOException e) {
      throw WholeFile.failure(folder, e);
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
      throw WholeFile.failure(folder, e);
    }
    err.println("popov: note: created the folder " + folder.toAbsolutePath().normalize());
  }

  /** Refuses what exists and cannot be written, and tells whether it can only be added to. */
  private static boolean isStream(LinkTarget target) throws IOException {
    Path path = target.path();
    if (target.isDescriptor()
        && !Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new IOException("the descriptor is not open for writing");
    }
    BasicFileAttributes existing;
    try {
      existing = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (NoSuchFileException absent) {
      return false;
    }
    if (existing.isDirectory()) {
      throw new IOException("it is a directory");
    }
    path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
    return target.isDescriptor() || !existing.isRegularFile();
  }

  private static Output stream(Path path) {
    return new Output(
        path,
        true,
        content -> {
          try (Writer writer = Files.newBufferedWriter(path, UTF_8, StandardOpenOption.APPEND)) {
            content.writeTo(writer);
          }
        });
  }

  private Output regularFile(Path path, Path target) throws IOException {
    Path folder = target.resolveSibling("");
    tryNewFileIn(folder);
    if (!files.add(target.normalize())) {
      throw new InvalidInputException(
          path + " is named for two outputs, and one would replace the other");
    }
    return new Output(
        path,
        false,
        content -> {
          createFolder(folder);
          WholeFile.replace(target, content);
        });
  }

  /**
   * Permissions do not show a read-only disk, so a file is made in the nearest folder that exists.
   */
  private static void tryNewFileIn(Path folder) throws IOException {
    Path existing = folder;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new IOException(existing + " is not a directory");
    }
    Files.delete(Files.createFile(WholeFile.draftIn(existing)));
  }
}
