package popov.oracle.manual;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page without its fenced code, for reading its links and headings. */
record Page(String prose) {
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
  private static final Pattern INLINE_LINK = Pattern.compile("]\\(([^)\\s]+)");
  private static final Pattern LINK_DEFINITION = Pattern.compile("(?m)^\\[[^]]+]: *(\\S+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)");

  static Page read(Path file) throws IOException {
    return new Page(FENCED_CODE.matcher(Files.readString(file)).replaceAll(""));
  }

  /** The targets of the links and images that name no scheme. */
  List<URI> relativeLinks() {
    String text = INLINE_CODE.matcher(prose).replaceAll("code");
    return Stream.of(INLINE_LINK, LINK_DEFINITION)
        .flatMap(syntax -> syntax.matcher(text).results())
        .map(link -> URI.create(link.group(1)))
        .filter(target -> !target.isAbsolute())
        .toList();
  }

  /** The anchors that GitHub gives to the headings. A repeated one gets a number. */
  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (var heading : HEADING.matcher(prose).results().toList()) {
      String title = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String first = title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String anchor = first;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = first + "-" + repeat;
      }
    }
    return anchors;
  }
}
