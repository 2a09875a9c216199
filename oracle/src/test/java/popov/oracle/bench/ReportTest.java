package popov.oracle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import popov.oracle.InvalidInputException;
import popov.oracle.bench.Timing.AnswerStatus;

/** The sample's times are made up, so that every ratio can be worked out by eye. */
class ReportTest {
  private static final Path SAMPLE =
      Path.of("src/test/resources/popov/oracle/bench/results-v1.json");
  private static final String HOSTILE = "<b>|*x*\u001b[2J\n&";

  private final BenchResults results = SavedBenchmarks.read(SAMPLE);

  @Test
  void versionOneIsStillReadAndWritten() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    assertThat(mapper.readTree(SavedBenchmarks.toJson(results)))
        .isEqualTo(mapper.readTree(SAMPLE.toFile()));
  }

  @Test
  void ratiosStandBesideTheirTargets() {
    assertThat(new BenchReport(results).toMarkdown().lines())
        .contains(
            "| workload | field | fast, s | pml, s | ratio | spread | runs | must | goal | meets | answers |",
            "| product/m64/d64 | GF(2^31-1) | 0.5 | 0.75 | 1.5 | 0.5 to 4 | 3, 3 | 1 | 2 | must | agree |",
            "| popov/m64/d64/amp4096 | GF(65537) | 0.25 | > 30 | > 120 |  | 1, 0 | 20 | 100 | goal | pml timed out |",
            "| hermite/m64/d64 | GF(65537) | 2 | 1 | 0.5 |  | 1, 1 | 1.5 | 5 | SHORT | agree |",
            "| determinant/m64/d64 | GF(65537) | 1 | 8 |  |  | 1, 1 | 1 | 2 | unknown | pml DIFFERS: not the answer of fast |",
            "| smith/m32/d32 | GF(65537) | 0.125 |",
            "| 4 times the degree | GF(2^60-93) | 5 | 6.5 | yes |",
            "| twice the dimension | GF(2^60-93) | > 30 | 10 | NO |");
    assertThat(results.wentWrong()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "MEASURED, 1.99, SHORT",
    "MEASURED, 2, must",
    "MEASURED, 5, goal",
    "AT_LEAST, 1, unknown",
    "AT_LEAST, 3, must",
    "AT_MOST, 1, SHORT",
    "AT_MOST, 9, unknown"
  })
  void aBoundSettlesATargetOnOneSideOnly(Ratio.Bound bound, double ratio, String verdict) {
    assertThat(new Target(2, 5.0).verdict(new Ratio(ratio, ratio, ratio, bound)))
        .isEqualTo(verdict);
  }

  @Test
  void aBoundIsRoundedSoThatItStaysTrue() {
    assertThat(NumberText.of(new Ratio(99.99, 0, 0, Ratio.Bound.AT_LEAST))).isEqualTo("> 99.9");
    assertThat(NumberText.of(new Ratio(0.1001, 0, 0, Ratio.Bound.AT_MOST))).isEqualTo("< 0.101");
  }

  @Test
  void theSpreadIgnoresAnOutlier() {
    Timing timing = new Timing("a", AnswerStatus.AGREES, List.of(9.0, 2.0, 0.1, 4.0, 3.0), "");
    assertThat(List.of(timing.lowerQuartile(), timing.median(), timing.upperQuartile()))
        .containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void aPlotHasAMarkForEachTime() throws Exception {
    Map<String, String> plots = Plots.of(results);
    assertThat(plots).containsOnlyKeys("amplitude.svg");
    Document svg = parse(plots.get("amplitude.svg"));
    assertThat(svg.getElementsByTagName("circle").getLength()).as("3 times, 2 names").isEqualTo(5);
    assertThat(svg.getDocumentElement().getTextContent()).contains("15", "960", "timed out");
  }

  @Test
  void anAdaptersWordsStayText() throws Exception {
    Timing timing = new Timing(HOSTILE, AnswerStatus.UNCHECKED, List.of(1.0), HOSTILE);
    BenchResults hostile =
        results.with(new ResultRow(Section.DEGREE, "popov/m2/d2", "QQ", List.of(timing), Map.of()));
    assertThat(new BenchReport(hostile).toText()).contains("<b>|*x*U+001B[2J &");
    assertThat(new BenchReport(hostile).toMarkdown()).contains("\\<b>\\|\\*x\\*U+001B\\[2J \\&");
    assertThat(parse(Plots.of(hostile).get("degree.svg")).getDocumentElement().getTextContent())
        .contains("<b>|*x*U+001B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"version\": 1; \"version\": 2; version 2",
        "popov-bench; other; does not hold",
        "\"timings\"; \"other\"; damaged: rows[0].timings is missing",
        "0.125; -1; damaged",
        "0.125; null; damaged",
        "\"note\": \"\"; \"note\": null; damaged",
        "timed-out; late; status is missing, or has a value",
        "0.125; 0.1.25; damaged: it is not JSON at line"
      })
  void aDamagedFileIsRefused(String good, String bad, String cause, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.writeString(folder.resolve("run.json"), Files.readString(SAMPLE).replace(good, bad));
    assertThatThrownBy(() -> SavedBenchmarks.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void numbersMayStandInStrings(@TempDir Path folder) throws Exception {
    String quoted =
        Files.readString(SAMPLE).replaceAll("(?<=[ \\[])([\\d.]+)(?=[,\\]}])", "\"$1\"");
    assertThat(quoted).contains("\"version\": \"1\"", "\"0.125\"");
    assertThat(SavedBenchmarks.read(Files.writeString(folder.resolve("run.json"), quoted)))
        .isEqualTo(results);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }
}
