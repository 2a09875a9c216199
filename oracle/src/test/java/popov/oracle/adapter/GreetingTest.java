package popov.oracle.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.format.json.JsonObject;

class GreetingTest {
  private static Greeting withPrimeBits(String json) {
    return Greeting.of(
        JsonObject.parseExact(
                "{\"protocol\":1,\"ops\":{\"popov\":{}},\"fields\":{\"primeBits\":" + json + "}}")
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "60, 60",
    "60.0, 60",
    "64.0, 64",
    "2147483647, 2147483647",
    "null, 2147483647"
  })
  void primeBitsIsAnyWholeNumber(String json, int bits) {
    assertThat(withPrimeBits(json).primeBits()).isEqualTo(bits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "60.5", "2147483648", "1e999999999", "\"60\"", "true", "[60]"})
  void anyOtherPrimeBitsIsRefused(String json) {
    assertThatThrownBy(() -> withPrimeBits(json))
        .isInstanceOf(AdapterException.class)
        .hasMessageEndingWith("must be a whole number");
  }
}
