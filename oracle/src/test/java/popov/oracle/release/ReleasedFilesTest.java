package popov.oracle.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.certificate.Certificate;
import popov.oracle.cli.Main;
import popov.oracle.conform.Invocation;
import popov.oracle.corpus.Corpus;
import popov.oracle.format.json.JsonObject;

/**
 * What a release wrote opens, whole. Each file is read and written again, because a reader passes
 * over a key that it no longer knows.
 */
class ReleasedFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void certificates(Path release) throws IOException {
    for (Path file : Releases.filesIn(release.resolve("certificates"))) {
      String stored = Files.readString(file);
      assertKeeps(stored, Certificate.read(JsonObject.parse(stored)).toJson());
      assertKeeps(
          "{\"accepted\":true,\"condition\":\"accepted\"}",
          succeeding("check", file, "--format=json"));
    }
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void resultsInEveryFormat(Path release) throws IOException {
    for (Path file : Releases.filesIn(release.resolve("results"))) {
      String op = file.getFileName().toString().replaceFirst("\\..*", "");
      assertThat(
              succeeding("check", release.resolve("matrix.txt"), file, "--transform", "--op", op))
          .startsWith("accepted");
    }
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void aCorpus(Path release) throws IOException {
    Path corpus = release.resolve("corpus");
    List<String> stored = Files.readAllLines(corpus.resolve("vectors.jsonl"));
    assertThat(succeeding("vectors", "verify", corpus)).contains("checked: " + stored.size() + ",");
    Corpus read = Corpus.read(corpus);
    assertKeepsEach(
        Files.readAllLines(release.resolve("understood.jsonl")),
        read.cases().stream().map(Surface::understood).toList());
    JSON.readTree(corpus.resolve("manifest.json").toFile())
        .get("tags")
        .properties()
        .forEach(tag -> assertThat(read.note(tag.getKey())).contains(tag.getValue().asText()));
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void aSavedRun(Path release) throws IOException {
    Path file = release.resolve("run.json");
    Invocation merged = Invocation.of("conform", "--merge", file, "--format=json");
    assertKeeps(Files.readString(file), merged.out(), "groups");
    assertThat(merged.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void aSavedBenchmark(Path release) throws IOException {
    Path file = release.resolve("benchmark.json");
    assertKeeps(Files.readString(file), succeeding("bench", "--load", file, "--format=json"));
    assertThat(succeeding("bench", "--load", file)).contains("agree");
  }

  /** The adapter fails in several ways, and the known failures list exactly those. */
  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void anAdapterWithItsKnownFailures(Path release, @TempDir Path scratch) throws IOException {
    Path requests = scratch.resolve("requests.jsonl");
    String report =
        succeeding(
            "conform",
            "--vectors",
            release.resolve("corpus"),
            "--known-failures",
            release.resolve("known-failures.txt"),
            "--format=json",
            "--",
            "sh",
            release.resolve("adapter.sh"),
            requests);
    assertThat(JSON.readTree(report).findValues("status"))
        .isEqualTo(JSON.readTree(release.resolve("run.json").toFile()).findValues("status"));
    assertThat(Files.readAllLines(requests))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(release.resolve("requests.jsonl")));
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void theRepliesOfServe(Path release) throws IOException {
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    try (InputStream cases = Files.newInputStream(release.resolve("corpus/vectors.jsonl"))) {
      assertThat(Main.run(cases, replies, replies, "serve")).isZero();
    }
    assertKeepsEach(
        Files.readAllLines(release.resolve("replies.jsonl")),
        replies.toString(UTF_8).lines().toList(),
        "version",
        "seconds",
        "message",
        "transform",
        "left",
        "right");
  }

  @Test
  void aKeyThatIsLostOrChangedIsFound() {
    assertThatThrownBy(() -> assertKeeps("{\"a\":[{\"b\":1}]}", "{\"a\":[{\"c\":1}]}", "b"))
        .hasMessageContaining("/a/0/b");
    assertThatThrownBy(() -> assertKeeps("{\"a\":[1]}", "{\"a\":[2]}"))
        .hasMessageContaining("/a/0");
    assertThatThrownBy(() -> assertKeeps("{\"a\":[1]}", "{\"a\":[1,1]}"))
        .hasMessageContaining("/a");
  }

  private static String succeeding(Object... arguments) {
    Invocation run = Invocation.of(arguments);
    assertThat(run.status()).as("%s: %s", List.of(arguments), run).isZero();
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  private static void assertKeepsEach(List<String> stored, List<String> today, String... free)
      throws IOException {
    assertKeeps(stored.toString(), today.toString(), free);
  }

  /** Today's JSON may have more keys, and other values under the free ones. */
  private static void assertKeeps(String stored, String today, String... free) throws IOException {
    assertKeeps("", JSON.readTree(stored), JSON.readTree(today), List.of(free));
  }

  private static void assertKeeps(String path, JsonNode stored, JsonNode today, List<String> free) {
    assertThat(today.getNodeType()).as("the value at %s", path).isEqualTo(stored.getNodeType());
    if (free.contains(path.substring(path.lastIndexOf('/') + 1))) {
      return;
    }
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              member ->
                  assertKeeps(
                      path + "/" + member.getKey(),
                      member.getValue(),
                      today.path(member.getKey()),
                      free));
    } else if (stored.isArray()) {
      assertThat(today.size()).as("the length at %s", path).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertKeeps(path + "/" + i, stored.get(i), today.get(i), free);
      }
    } else {
      assertThat(today.asText()).as("the value at %s", path).isEqualTo(stored.asText());
    }
  }
}
