package popov.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/java-fast.md, which must stand here word for word. */
class GuideTest {
  @Test
  void theGuideShowsThisCode() throws IOException {
    String source = Files.readString(Path.of("src/test/java/popov/fast/GuideTest.java"));
    String guide = Files.readString(Path.of("../docs/java-fast.md"));
    assertThat(Pattern.compile("(?s)```java\\R(.*?)```").matcher(guide).results())
        .hasSize(2)
        .allSatisfy(block -> assertThat(squeeze(source)).contains(squeeze(block.group(1))));
  }

  @Test
  void firstSteps() {
    var a = PolynomialMatrix.of(Field.prime(7), new long[][][] {{{1, 1}, {0, 1}}, {{}, {3}}});
    PopovBasis p = Solver.fast().popovForm(a, Shift.of(0, 2)); // [[x + 1, 0], [0, 1]]
    List<Integer> degrees = p.pivotDegrees(); // [1, 0]

    assertThat(p).hasToString("[[x + 1, 0], [0, 1]]");
    assertThat(degrees).containsExactly(1, 0);

    List<String> steps = new ArrayList<>();
    Solver solver = Solver.paper().withSeed(42).withThreads(2).withTrace(steps::add);

    assertThat(solver.popovForm(a, Shift.of(0, 2))).isEqualTo(p);
    assertThat(steps).isNotEmpty();
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", " ").strip();
  }
}
