package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Operation;
import popov.oracle.format.json.JsonCursor;
import popov.oracle.format.json.JsonObject;

class ServeCommandTest {
  private static final String PRODUCT =
      "{\"id\":7,\"op\":\"product\",\"field\":\"QQ\",\"matrix\":[[\"x\",1]],\"right\":[[2],[\"1/2\"]]}";
  private static final String RESULT =
      "{\"matrix\":{\"rows\":1,\"cols\":1,\"entries\":[[[\"1/2\",\"2\"]]]}}";

  @Test
  void greetsWithEveryOperationAndEndsWithItsInput() {
    Invocation run = Invocation.of("", "serve");
    JsonObject greeting = JsonObject.parse(run.out());
    assertThat(run.status()).isEqualTo(ExitStatus.OK);
    assertThat(greeting.raw("protocol")).contains("1");
    assertThat(greeting.string("engine")).contains("fast");
    assertThat(greeting.object("ops").orElseThrow().keys()).hasSameSizeAs(Operation.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper", "reference"})
  void answersWithTheIdAndTheSeconds(String engine) {
    JsonObject reply = replies(Invocation.of(PRODUCT, "serve", "--engine", engine)).get(0);
    assertThat(reply.raw("id")).contains("7");
    assertThat(reply.raw("result")).contains(RESULT);
    assertThat(reply.require("seconds", JsonCursor::decimal)).isNotNegative();
  }

  @Test
  void carriesOnAfterAnyBadLine() {
    List<String> bad =
        List.of(
            "{\"id\":\"a\",\"op\":\"popov\",\"field\":\"GF(6)\",\"matrix\":[]}",
            "{\"id\":\"a\",\"op\":\"popov\",\"field\":7,\"matrix\":[[\"x^99999999999\"]]}",
            "{\"id\":\"a\",\"op\":\"order-basis\",\"field\":7,\"matrix\":[[1]],\"orders\":[2000000000]}",
            "{\"id\":\"a\",\"matrix\":" + "[".repeat(200_000),
            "{\"id\":\"a\",\"op\":",
            "[1]",
            "hello");
    List<JsonObject> replies =
        replies(Invocation.of(String.join("\n\n", bad) + "\n" + PRODUCT, "serve"));
    assertThat(replies).hasSize(bad.size() + 1);
    for (int i = 0; i < bad.size(); i++) {
      assertThat(replies.get(i).string("error")).contains("invalid-input");
      assertThat(replies.get(i).string("message").orElseThrow()).startsWith("line " + (2 * i + 1));
      assertThat(replies.get(i).has("id")).isEqualTo(bad.get(i).startsWith("{"));
    }
    assertThat(replies.get(bad.size()).raw("result")).contains(RESULT);
  }

  /** No engine ends this case within hours. */
  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference"})
  void aCaseThatTakesTooLongFailsAndTheNextIsServed(String engine) {
    String endless =
        "{\"id\":\"a\",\"op\":\"order-basis\",\"field\":\"QQ\",\"matrix\":[[\"3+x\"],[5]],\"orders\":[200000],\"shift\":[0,900000]}\n";
    List<JsonObject> replies =
        replies(
            Invocation.of(
                endless + "[\n" + PRODUCT, "serve", "--timeout", "1.5", "--engine", engine));
    assertThat(replies).hasSize(3);
    assertThat(replies.get(0).raw("id")).contains("\"a\"");
    assertThat(replies.get(0).string("error")).contains("failed");
    assertThat(replies.get(0).string("message")).contains("timed out after 1.5 s (--timeout)");
    assertThat(replies.get(1).string("error")).contains("invalid-input");
    assertThat(replies.get(2).raw("result")).contains(RESULT);
  }

  @Test
  void aTimeLimitChangesNoOtherReply() {
    String zeroModulus = "{\"op\":\"solution-basis\",\"field\":7,\"matrix\":[[1]],\"moduli\":[0]}";
    assertThat(Invocation.of(zeroModulus, "serve", "--timeout", "600"))
        .isEqualTo(Invocation.of(zeroModulus, "serve"));
    assertThat(Invocation.of("", "serve", "--timeout", "0"))
        .isEqualTo(
            new Invocation(
                ExitStatus.BAD_INPUT,
                "",
                "popov: --timeout must be a positive number of seconds\n"));
  }

  @Test
  void aJobThatIgnoresItsInterruptHoldsNobodyUp() throws Exception {
    Semaphore release = new Semaphore(0);
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    TimeLimit limit = new TimeLimit(Duration.ofSeconds(1));
    Supplier<Boolean> deaf =
        () -> {
          release.acquireUninterruptibly();
          return interrupted.complete(Thread.currentThread().isInterrupted());
        };
    assertThatThrownBy(() -> limit.run(deaf)).isInstanceOf(TimeoutException.class);
    assertThat(limit.run(() -> "next")).isEqualTo("next");
    release.release();
    assertThat(interrupted.get()).isTrue();
    limit.stop();
  }

  @Test
  void readsWhatAWindowsShellPipes() {
    byte[] input = (PRODUCT + "\r\n\r\n" + PRODUCT + "\r\n").getBytes(UTF_16);
    assertThat(replies(Invocation.of(input, "serve")))
        .extracting(reply -> reply.raw("result").orElseThrow())
        .containsExactly(RESULT, RESULT);
  }

  private static List<JsonObject> replies(Invocation run) {
    return run.out().lines().skip(1).map(JsonObject::parse).toList();
  }
}
