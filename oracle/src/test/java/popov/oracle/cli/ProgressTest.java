package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream terminal = new PrintStream(screen, true, UTF_8);

  @Test
  @Timeout(60)
  void showsTheShareThatIsDoneAndErasesItself() throws InterruptedException {
    assertThat(screenAfterOneStep(2, "1/2"))
        .matches("(\rtask +5?0% \\[[=> ]+] [01]/2 [^\r]*)+\r\r +\r");
  }

  @Test
  @Timeout(60)
  void showsTheTimeWhereThereIsNoTotal() throws InterruptedException {
    assertThat(screenAfterOneStep(Progress.UNKNOWN, "1 done"))
        .matches("(\rtask: (1 done, )?\\d+ s so far)+\r\r +\r");
  }

  private String screenAfterOneStep(long total, String awaited) throws InterruptedException {
    try (Progress progress = Progress.start("task", total, terminal, Duration.ZERO)) {
      progress.step();
      while (!screen.toString(UTF_8).contains(awaited)) {
        Thread.sleep(20);
      }
    }
    return screen.toString(UTF_8);
  }

  @Test
  void shortWorkShowsNothing() {
    Progress.start("task", 2, terminal, Duration.ofHours(1)).close();
    assertThat(screen.size()).isZero();
  }
}
