package popov.oracle.io;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a path's symbolic links lead. They are followed no further than an open file descriptor, as
 * behind {@code /dev/stdout}, because the file beyond that belongs to whoever opened it.
 *
 * @param path absolute, and real as far as its folders exist
 */
record LinkTarget(Path path) {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTOR =
      Pattern.compile("(?:/dev|/proc/(\\d++)(?:/task/\\d++)?)/fd/(\\d++)");

  static LinkTarget of(Path given) throws IOException {
    Path path = given.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      path = inRealFolder(path);
      LinkTarget target = new LinkTarget(path);
      if (target.isDescriptor() || !Files.isSymbolicLink(path)) {
        return target;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many levels of symbolic links");
  }

  private static Path inRealFolder(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null) {
      return path;
    }
    Path real = Files.isDirectory(folder) ? folder.toRealPath() : inRealFolder(folder).normalize();
    return real.resolve(path.getFileName());
  }

  /** Refuses what exists and cannot be written, and tells whether it can only be added to. */
  boolean isStream() throws IOException {
    if (isDescriptor()
        && !Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new IOException("the descriptor is not open for writing");
    }
    if (Files.isDirectory(path) || !path.equals(path.normalize())) {
      throw new IOException("it is a directory");
    }
    try {
      path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
    } catch (NoSuchFileException absent) {
      return false;
    }
    return isDescriptor() || !Files.isRegularFile(path);
  }

  /**
   * Tells whether this is the descriptor with this number in this very process, or the regular file
   * that is open there.
   */
  boolean leadsTo(int number) throws IOException {
    Path descriptor = Path.of("/dev/fd/" + number);
    return isOwnDescriptor(number)
        || (Files.isRegularFile(path)
            && Files.isRegularFile(descriptor)
            && Files.isSameFile(path, descriptor));
  }

  boolean isDescriptor() {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  private boolean isOwnDescriptor(int number) {
    Matcher descriptor = DESCRIPTOR.matcher(path.toString());
    return descriptor.matches()
        && descriptor.group(2).equals(Integer.toString(number))
        && (descriptor.group(1) == null
            || descriptor.group(1).equals(Long.toString(ProcessHandle.current().pid())));
  }
}
