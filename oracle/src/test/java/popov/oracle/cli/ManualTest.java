package popov.oracle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.io.TextFiles;

/**
 * Runs the manual's {@code console} blocks. Each {@code $} line is followed by its standard output
 * and then its standard error; {@code ...} stands for any text, or alone for any lines.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ShellLine.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ShellLine.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .filter(page -> !examples(page).isEmpty())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatTheyShow(Path page, @TempDir Path scratch) {
    for (String example : examples(page)) {
      List<String> lines = example.replace("\\\n", " ").lines().toList();
      Invocation run = ShellLine.run(lines.get(0), scratch);
      assertThat(run.out() + run.err())
          .as("%s: %s", page, lines.get(0))
          .matches(lines.stream().skip(1).map(ManualTest::pattern).collect(Collectors.joining()));
    }
  }

  private static List<String> examples(Path page) {
    return BLOCK
        .matcher(TextFiles.read(page))
        .results()
        .map((MatchResult block) -> block.group(1))
        .flatMap(block -> Stream.of(block.split("(?m)^\\$ ", -1)).skip(1))
        .toList();
  }

  private static String pattern(String line) {
    if (line.strip().equals("...")) {
      return "(?s:.*)";
    }
    return Stream.of(line.split(Pattern.quote("..."), -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*", "", "\n"));
  }
}
