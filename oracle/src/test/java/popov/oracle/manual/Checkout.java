package popov.oracle.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The project's files, and those of them that the release archive holds. Paths start at ROOT. */
final class Checkout {
  static final Path ROOT = Path.of("..");

  private static final Path DESCRIPTOR = ROOT.resolve("oracle/src/assembly/archive.xml");
  private static final Set<String> GENERATED = Set.of(".git", "target");

  private Checkout() {}

  static List<Path> files() throws IOException {
    return filesIn(ROOT);
  }

  /** The files that the descriptor's one file set packs, each under its path in the checkout. */
  static List<Path> packedFiles() throws IOException, ParserConfigurationException, SAXException {
    NodeList fileSets =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(DESCRIPTOR.toFile())
            .getElementsByTagName("fileSet");
    assertThat(fileSets.getLength()).as("file sets in %s", DESCRIPTOR).isOne();
    Element fileSet = (Element) fileSets.item(0);
    assertThat(texts(fileSet, "directory")).containsExactly("${project.basedir}/..");
    assertThat(texts(fileSet, "outputDirectory")).containsExactly("");
    PathMatcher included = anyOf(texts(fileSet, "include"));
    PathMatcher excluded = anyOf(texts(fileSet, "exclude"));
    return files().stream()
        .filter(file -> included.matches(file) && !excluded.matches(file))
        .toList();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (!Files.isDirectory(entry)) {
          files.add(ROOT.relativize(entry));
        } else if (!GENERATED.contains(entry.getFileName().toString())) {
          files.addAll(filesIn(entry));
        }
      }
    }
    return files;
  }

  private static List<String> texts(Element parent, String tag) {
    NodeList elements = parent.getElementsByTagName(tag);
    return IntStream.range(0, elements.getLength())
        .mapToObj(i -> elements.item(i).getTextContent().strip())
        .toList();
  }

  private static PathMatcher anyOf(List<String> globs) {
    return FileSystems.getDefault().getPathMatcher("glob:{" + String.join(",", globs) + "}");
  }
}
