package popov.oracle.conform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ReportsTest {
  private static final String[] MIXED = {
    "crash", "hostile", "ok/a", "ok/b", "skip", "wrong/a", "wrong/b"
  };

  @TempDir Path directory;

  private static String query(Path xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile()));
  }

  @Test
  void anAdaptersTextStaysText() throws Exception {
    Path html = directory.resolve("r.html");
    Path xml = directory.resolve("r.xml");
    Path json = directory.resolve("r.json");
    String text =
        Obedient.with(directory, "hostile")
            .conform("--report", html, "--report", xml, "--report", json)
            .out();
    assertThat(text).contains("U+001B[2JU+0000U+D800").doesNotContain("\u001b", "\nPASSED");
    assertThat(Files.readString(html))
        .contains("&lt;script&gt;alert(1)", "obedient &lt;1&gt;")
        .doesNotContain("<script", "<1>", "http:", "https:");
    assertThat(query(xml, "//error/@message")).startsWith("<script>alert(1)</script>]]>&U+001B");
    JsonNode saved = Invocation.of("conform", "--merge", json, "--format", "json").json();
    assertThat(saved.at("/runs/0/cases/0/message").asText()).endsWith("\u001b[2J\0\ud800\nPASSED");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain/1", "it's $(id) `id` *", "two\nlines\u001b", "-x"})
  void theCommandThatRepeatsACaseSurvivesAShell(String word) throws IOException {
    String script =
        "popov() { printf '%s|' \"$@\"; }; " + ShellCommands.conform(word, List.of(word));
    Process shell = new ProcessBuilder("bash", "-c", script).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("conform|--id=" + word + "|" + word + "|");
  }

  @Test
  void junitCountsMatchItsTests() throws Exception {
    Path xml = directory.resolve("r.xml");
    Obedient.with(directory, MIXED).conform("--report", xml);
    assertThat(query(xml, "concat(//@tests, //@failures, //@errors, //@skipped)"))
        .isEqualTo("7221");
    assertThat(
            query(
                xml,
                "concat(count(//testcase), count(//failure), count(//error), count(//skipped))"))
        .isEqualTo("7221");
    Obedient.with(directory, "skip").conform("--report", xml);
    assertThat(query(xml, "//error/@message")).contains("no case was tested");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "junit", "html"})
  void mergedShardsGiveTheReportOfTheWholeRun(String format) {
    Obedient suite = Obedient.with(directory, MIXED);
    Object[] shards = new Object[3];
    for (int i = 0; i < shards.length; i++) {
      shards[i] = directory.resolve(i + ".json");
      suite.conform("--shard", (3 - i) + "/3", "--report", shards[i]);
    }
    Invocation merged = Invocation.of("conform", "--format", format, "--merge", shards);
    assertThat(merged.status()).isEqualTo(1);
    assertThat(merged.out().replace("[1,2,3],\"shardCount\":3", "[1],\"shardCount\":1"))
        .isEqualTo(suite.conform("--format", format).out());
  }

  @Test
  void aMissingOrRepeatedShardDoesNotPass() {
    Path first = directory.resolve("1.json");
    Invocation alone =
        Obedient.with(directory, "ok/a", "ok/b").conform("--shard=1/2", "--report", first);
    assertThat(alone.status()).isZero();
    Invocation merged = Invocation.of("conform", "--merge", first);
    assertThat(merged.status()).isEqualTo(3);
    assertThat(merged.out()).contains("only the shards [1] of 2");
    assertThat(Invocation.of("conform", "--merge", first, first).err()).contains("given twice");

    Path foreign = directory.resolve("2.json");
    Obedient.with(directory, "ok/c", "ok/d").conform("--shard=2/2", "--report", foreign);
    assertThat(Invocation.of("conform", "--merge", first, foreign).status()).isEqualTo(3);
  }

  @Test
  void opensTheSavedRunOfVersionOneBesideAnother() {
    Path other = directory.resolve("other.json");
    Obedient.with(directory, "ok").conform("--report", other);
    String page =
        Invocation.of("conform", "--format=html", "--merge", Obedient.resource("run-1.json"), other)
            .out();
    assertThat(page)
        .containsSubsequence(">sage:weak<", ">9.5<", "href=\"#run-0-op-0\"", "obedient", "1 / 1")
        .containsSubsequence(
            "id=\"run-0-op-0\"", "expected, ", "class=\"pivot\"", "got, ", "differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "popov-conform"   | "other"          | not a JSON report
          "version":1       | "version":2      | reads version 1, not 2
          "status":"pass"   | "status":"fine"  | no such status
          "shardCount":1    | "shardCount":0   | not from 1
          "vector":         | "lost":          | needs its vector
          """)
  void refusesADamagedSavedRun(String good, String bad, String message) throws IOException {
    Path file = directory.resolve("damaged.json");
    Files.writeString(file, Files.readString(Obedient.resource("run-1.json")).replace(good, bad));
    Invocation run = Invocation.of("conform", "--merge", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("damaged.json", "line", message);
  }
}
