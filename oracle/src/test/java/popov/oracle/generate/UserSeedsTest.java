package popov.oracle.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import popov.oracle.Case;
import popov.oracle.catalogue.Family;
import popov.oracle.conform.Invocation;
import popov.oracle.corpus.Manifest;

/** New families change nothing that a user's seed gives. */
class UserSeedsTest {
  @Test
  void theDefaultsGiveTheBytesOfTheFirstRelease() {
    String vectors = Invocation.of("vectors", "generate", "--count=20").out();
    assertThat(Manifest.sum(vectors.getBytes(UTF_8)))
        .isEqualTo("5b84a67db1297e0a6ef0e19804271a951ddd3e774a21ba6d4856c17c6d69d6ed");
  }

  @Test
  void theStructuredFamiliesComeOnRequest() {
    List<String> tags = Family.STRUCTURED.stream().map(Family::tag).toList();
    assertThat(
            Invocation.of("vectors", "generate", "--count=20", "--family=structured").out().lines())
        .hasSize(20)
        .allMatch(line -> tags.contains(Case.parse(line).tags().get(0)));
  }
}
