package popov.oracle.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders that {@code .ci/record-release} has written, one for each released commit. */
final class Releases {
  static final String ALL = "popov.oracle.release.Releases#all";

  private static final Path FOLDER = Path.of("src/test/releases");

  private Releases() {}

  static List<Path> all() throws IOException {
    return filesIn(FOLDER).stream().filter(Files::isDirectory).toList();
  }

  /** Fails for an empty folder, in which nothing would be tested. */
  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> sorted = files.sorted().toList();
      assertThat(sorted).as("%s", folder).isNotEmpty();
      return sorted;
    }
  }
}
