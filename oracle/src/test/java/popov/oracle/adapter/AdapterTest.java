package popov.oracle.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import popov.oracle.Form;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.reference.Field;

@EnabledOnOs({OS.LINUX, OS.MAC})
class AdapterTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final Duration BRIEF = Duration.ofMillis(500);
  private static final String GREET = "echo '{\"protocol\":1,\"ops\":{\"popov\":{}}}'; ";

  private static AdapterCommand shell(String script) {
    return AdapterCommand.of(List.of("sh", "-c", script));
  }

  /** An adapter that answers the case "good", and runs the script on any other. */
  private static Adapter misbehaving(String script) {
    return Adapter.start(
        shell(
            GREET
                + "while read -r line; do case $line in *good*)"
                + " echo '{\"id\":\"good\",\"result\":{},\"seconds\":0.5}';; *) "
                + script
                + ";; esac; done"));
  }

  private static Reply ask(Adapter adapter, String id, Duration timeout) {
    return adapter.ask(id, "{\"id\":\"" + id + "\"}", timeout);
  }

  private static void assertAnswersAgain(Adapter adapter) {
    assertThat(ask(adapter, "good", PATIENT))
        .isEqualTo(new Reply.Result("{}", OptionalDouble.of(0.5)));
  }

  @Test
  void readsTheGreetingAfterABanner() {
    String script =
        """
        echo 'Welcome'; echo '[1, 2]'; echo '{ not json'; echo noise >&2
        echo '{"protocol":1,"name":"lib","version":"2.1","later":0,"ops":{"future":{},
        "popov":{"form":"weak-popov"},"smith":{}},"fields":{"QQ":false,"primeBits":3}}' | tr -d '\\n'
        printf '\\r\\n'; cat
        """;
    try (Adapter adapter = Adapter.start(shell(script))) {
      Greeting greeting = adapter.greeting();
      assertThat(greeting.name() + greeting.version()).isEqualTo("lib2.1");
      assertThat(greeting.form(Operation.POPOV)).isEqualTo(Form.WEAK_POPOV);
      assertThat(greeting.declines(Operation.SMITH, Field.prime(7))).isEmpty();
      assertThat(greeting.declines(Operation.SMITH, Field.prime(11))).isPresent();
      assertThat(greeting.declines(Operation.SMITH, Field.rationals())).isPresent();
      assertThat(greeting.declines(Operation.HERMITE, Field.prime(7))).isPresent();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"name":"x"}                                                    | no "protocol"
          {"protocol":2,"ops":{"popov":{}}}                               | speaks protocol 2
          {"protocol":1,"ops":["popov"]}                                  | "ops" must be an object
          {"protocol":1,"ops":{"popof":{}}}                               | no operation
          {"protocol":1,"ops":{"popov":"weak-popov"}}                     | must be an object
          {"protocol":1,"ops":{"popov":{"form":"weak"}}}                  | the form "weak"
          {"protocol":1,"ops":{"popov":{}},"fields":{"QQ":"no"}}          | true or false
          {"protocol":1,"ops":{"popov":{}},"fields":{"primeBits":"many"}} | whole number
          """)
  void namesWhatIsWrongWithAGreeting(String greeting, String message) {
    assertThatThrownBy(() -> Adapter.start(shell("echo '" + greeting + "'; cat")))
        .isInstanceOf(AdapterException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhyAnAdapterDidNotStart() {
    assertThatThrownBy(() -> Adapter.start(shell("echo no module named x >&2; exit 4")))
        .hasMessageContainingAll("ended with status 4", "no module named x");
    assertThatThrownBy(() -> Adapter.start(shell("sleep 600"), BRIEF))
        .hasMessageContaining("no greeting in 0.5 s");
    assertThatThrownBy(() -> Adapter.start(AdapterCommand.of(List.of("./no-such-adapter"))))
        .hasMessageContaining("no executable file ./no-such-adapter");
    assertThatThrownBy(() -> AdapterCommand.named("sage:strong"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("sage:weak");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "error":"invalid-input","message":"m" | Rejected[message=m]
          "error":"failed","message":"m"        | Failed[message=m]
          "error":"oops"                        | Failed[message=oops]
          "unsupported":"m"                     | Unsupported[message=m]
          "matrix":[]                           | Failed[message=the reply has none
          """)
  void readsEachKindOfReplyWithoutARestart(String keys, String reply) {
    try (Adapter adapter = misbehaving("echo note; echo '{\"id\":\"bad\"," + keys + "}'")) {
      assertThat(ask(adapter, "bad", PATIENT).toString()).startsWith(reply);
      assertThat(adapter.isStopped()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exit 7                            | ended with status 7
          kill -s SEGV $$                   | ended with status 139
          sleep 600 & exit 8                | ended with status 8
          echo '{"id":"other","result":{}}' | answered the wrong id, "other"
          echo '{"result":{}}'              | no id
          cat /dev/zero                     | flooded its output
          yes $(printf %0999d 0)            | flooded its output
          """)
  void aBrokenAdapterCostsOneCase(String script, String message) {
    try (Adapter adapter = misbehaving(script)) {
      Reply reply = ask(adapter, "bad", PATIENT);
      assertThat(reply).isInstanceOf(Reply.Crashed.class);
      assertThat(reply.message()).contains(message);
      assertThat(adapter.isStopped()).isTrue();
      assertAnswersAgain(adapter);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 600", "yes >&2"})
  void aSilentAdapterTimesOut(String script) {
    try (Adapter adapter = misbehaving(script)) {
      assertThat(ask(adapter, "bad", BRIEF)).isInstanceOf(Reply.TimedOut.class);
      assertAnswersAgain(adapter);
    }
  }

  @Test
  void anAdapterThatDoesNotReadCannotBlockUs() {
    try (Adapter adapter = Adapter.start(shell(GREET + "sleep 600"))) {
      String beyondThePipe = "{\"id\":\"big\",\"padding\":\"" + "x".repeat(1 << 20) + "\"}";
      assertThat(adapter.ask("big", beyondThePipe, BRIEF)).isInstanceOf(Reply.TimedOut.class);
    }
  }

  @Test
  void aCrashComesWithTheLogOfItsOwnCase() {
    try (Adapter adapter = misbehaving("echo 'out of range' >&2; exit 1")) {
      assertThat(((Reply.Crashed) ask(adapter, "bad", PATIENT)).log()).isEqualTo("out of range");
    }
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "(sleep 600 & echo $! >FILE); exit 1",
        "(sleep 600 & echo $! >FILE); echo '{\"id\":\"bad\",\"result\":{}}'",
        "setsid sleep 600 & echo $! >FILE; echo '{\"id\":\"bad\",\"result\":{}}'"
      })
  void noOrphanOutlivesTheAdapter(String script, @TempDir Path directory) throws Exception {
    Path file = directory.resolve("pid");
    try (Adapter adapter = misbehaving(script.replace("FILE", file.toString()))) {
      ask(adapter, "bad", PATIENT);
    }
    Path status = Path.of("/proc", Files.readString(file).strip(), "status");
    for (int tries = 0; tries < 200 && isRunning(status); tries++) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
    assertThat(isRunning(status)).isFalse();
  }

  /** A killed orphan stays a zombie where no init process collects it, as in a container. */
  private static boolean isRunning(Path status) {
    try {
      return !Files.readString(status).contains("(zombie)");
    } catch (IOException gone) {
      return false;
    }
  }
}
