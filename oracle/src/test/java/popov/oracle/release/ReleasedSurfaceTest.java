package popov.oracle.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.Case;
import popov.oracle.generate.Published;

/** A program written against a release keeps working. */
class ReleasedSurfaceTest {
  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void theApiIsKept(Path release) throws Exception {
    assertKept(release.resolve("api.txt"), Surface.api());
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void theCommandsAndTheirOptionsAreKept(Path release) throws IOException {
    assertKept(release.resolve("commands.txt"), Surface.commands());
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void everyVectorKeepsItsIdItsInputAndItsAnswer(Path release) throws Exception {
    assertKept(release.resolve("vectors.txt"), Surface.vectors(Path.of("../test-vectors/vectors")));
    // A file that left the manifest would be on disk, and in nobody's run.
    Set<String> served =
        Published.CORPUS.cases().stream().map(Case::id).collect(Collectors.toSet());
    assertThat(Files.readAllLines(release.resolve("vectors.txt")))
        .filteredOn(line -> !served.contains(line.substring(0, line.indexOf(' '))))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Releases.ALL)
  void itsClientCompilesAndPrintsWhatItDid(Path release, @TempDir Path classes) throws Exception {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      classes.toString(),
      release.resolve("Client.java").toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(loader.loadClass("Client").getMethod("run").invoke(null))
          .isEqualTo(Files.readString(release.resolve("client.txt")));
    }
  }

  @Test
  void aFingerprintCoversAllButTagsTransformsAndLayout() throws Exception {
    String vector =
        "{'id':'a','shift':[9007199254740993],'expected':{'matrix':1,'transform':2},'tags':[3]}";
    String print = fingerprint(vector);
    assertThat(fingerprint("{'expected':{'matrix':1}, 'shift':[9007199254740993], 'id':'a'}"))
        .isEqualTo(print);
    assertThat(
            List.of(
                fingerprint(vector.replace("993", "992")),
                fingerprint(vector.replace(":1", ":0")),
                fingerprint(vector.replace("'a'", "'b'"))))
        .doesNotContain(print);
  }

  private static String fingerprint(String vector) throws Exception {
    return Surface.fingerprint(vector.replace('\'', '"'));
  }

  private static void assertKept(Path promises, Set<String> today) throws IOException {
    List<String> promised = Files.readAllLines(promises);
    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(line -> !today.contains(line)).toList())
        .as("lines of %s that no longer hold", promises)
        .isEmpty();
  }
}
