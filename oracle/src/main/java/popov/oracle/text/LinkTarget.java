package popov.oracle.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a path's symbolic links lead. They are followed no further than an open file descriptor, as
 * behind {@code /dev/stdout}, because the file beyond that belongs to whoever opened it.
 *
 * @param path absolute, with a real folder if that exists
 */
record LinkTarget(Path path) {
  private static final int MOST_LINKS = 40;
  private static final Pattern DESCRIPTOR =
      Pattern.compile("(?:/dev|/proc/(\\d++)(?:/task/\\d++)?)/fd/(\\d++)");

  static LinkTarget of(Path given) throws IOException {
    Path path = given.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = path.getParent();
      if (folder != null && Files.isDirectory(folder)) {
        path = folder.toRealPath().resolve(path.getFileName());
      }
      LinkTarget target = new LinkTarget(path);
      if (target.isDescriptor() || !Files.isSymbolicLink(path)) {
        return target;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many levels of symbolic links");
  }

  boolean isDescriptor() {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  /** Tells whether this is the descriptor with this number in this very process. */
  boolean isOwnDescriptor(int number) {
    Matcher descriptor = DESCRIPTOR.matcher(path.toString());
    return descriptor.matches()
        && descriptor.group(2).equals(Integer.toString(number))
        && (descriptor.group(1) == null
            || descriptor.group(1).equals(Long.toString(ProcessHandle.current().pid())));
  }
}
