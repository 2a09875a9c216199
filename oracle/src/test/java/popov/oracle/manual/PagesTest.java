package popov.oracle.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static popov.oracle.manual.Checkout.ROOT;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that each Markdown page is short, and that its links work here and in the archive. */
class PagesTest {
  private static final long MOST_BYTES = 14_000;

  static List<Path> pages() throws IOException {
    return Checkout.files().stream().filter(PagesTest::isPage).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void pageIsShort(Path page) throws IOException {
    assertThat(Files.size(ROOT.resolve(page)))
        .as("bytes in %s", page)
        .isLessThanOrEqualTo(MOST_BYTES);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksAndAnchorsResolve(Path page) throws IOException {
    for (URI link : links(page)) {
      Path target = ROOT.resolve(target(page, link));
      assertThat(target).as("%s links to %s", page, link).exists();
      if (link.getFragment() != null) {
        assertThat(Page.read(target).anchors())
            .as("%s links to %s", page, link)
            .contains(link.getFragment());
      }
    }
  }

  @Test
  void archiveHoldsWhatItsPagesLinkTo() throws Exception {
    List<Path> packed = Checkout.packedFiles();
    assertThat(packed).contains(Path.of("README.md"));
    for (Path page : packed.stream().filter(PagesTest::isPage).toList()) {
      for (URI link : links(page)) {
        Path fileOrFolder = target(page, link);
        assertThat(packed.stream().anyMatch(file -> file.startsWith(fileOrFolder)))
            .withFailMessage("%s links to %s, which archive.xml does not pack", page, link)
            .isTrue();
      }
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md");
  }

  private static List<URI> links(Path page) throws IOException {
    return Page.read(ROOT.resolve(page)).relativeLinks();
  }

  private static Path target(Path page, URI link) {
    return link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
  }
}
