package popov.oracle.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Limits;

/** An adapter's line must mean what a reader that builds a tree takes it for. */
class CompactJsonTest {
  private static final ObjectMapper TREES =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  @ParameterizedTest
  @ValueSource(
      strings = {
        " { \"a\" : [ 1 , [ ] , { } , null , true ] } ",
        "{\"a\":1,\"b\":2,\"a\":{\"c\":3,\"c\":4},\"A\":5}",
        "[1.0,0.00,-0.0,100.0,1e3,2.50,1e-7,12345678901234567891.0,123456789012345678901234567890]",
        "{\"\\u0041\\n\":\"\\\"\\\\\\/\\u0001\\ud800é\"}",
        "\"text\""
      })
  void agreesWithATree(String text) throws IOException {
    assertThat(CompactJson.of(text)).isEqualTo(TREES.readTree(text).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{", "{\"a\"", "{\"a\":[1,", "{\"a\":1} 2", "{a:1}", "[NaN]", "[1e99999999999]"})
  void refusesWhatIsNotJson(String text) {
    assertThatThrownBy(() -> CompactJson.of(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("it is not JSON");
  }

  @Test
  void exactKeysDifferByCaseAtEveryDepth() {
    JsonObject line =
        JsonObject.parseExact("{\"id\":\"a\",\"ID\":1,\"o\":{\"k\":1,\"K\":2}}").orElseThrow();
    assertThat(line.stringOnly("id")).contains("a");
    assertThat(line.stringOnly("ID")).isEmpty();
    assertThat(line.has("Id")).isFalse();
    assertThat(line.object("o").orElseThrow().raw("K")).contains("2");
    assertThat(JsonObject.parseExact("[]")).isEmpty();
  }

  @Test
  void aMemberThatIsNeverReadMayBePastTheLimits() {
    String deep = "[".repeat(2 * Limits.NESTING) + "]".repeat(2 * Limits.NESTING);
    assertThat(JsonObject.parseExact("{\"debug\":" + deep + "}").orElseThrow().raw("debug"))
        .contains(deep);
  }
}
