package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The quick way to read arguments must never differ from picocli's. */
class PlainArgumentsTest {
  private static final String MATRIX = "[[x^2+1, x], [3, x+2]]";
  private static final List<String> COMMANDS =
      List.of("form hermite solution-basis order-basis kernel-basis smith determinant".split(" "));
  private static final List<String> PIECES =
      List.of(
          ("--field 7|--field 7|--field gf(5)|--field=7|--field|--field 6|--shift -1,2|--shift hermite"
                  + "|--shift --columns|--moduli x^2+1|--moduli -x|--orders 2|--triangle Lower"
                  + "|--triangle left|--transform|--columns|--format SAGE|--format json|--format x"
                  + "|--engine paper|--engine none|--seed -4|--seed x|--threads 1|--threads 0"
                  + "|--up-to-degree 1|--up-to-degree -1"
                  + "|--|-|-5|--feld 7|--help")
              .split("\\|"));

  @Test
  void agreesWithPicocli() {
    Random random = new Random(5);
    int plain = 0;
    int trials = 400;
    for (int trial = 0; trial < trials; trial++) {
      List<String> words = new ArrayList<>(List.of(COMMANDS.get(trial % COMMANDS.size())));
      int count = 1 + random.nextInt(4);
      int operand = random.nextInt(count);
      for (int i = 0; i < count; i++) {
        String piece = i == operand ? "-" : PIECES.get(random.nextInt(PIECES.size()));
        words.addAll(List.of(piece.split(" ")));
      }
      String[] args = words.toArray(String[]::new);
      assertThat(Invocation.of(MATRIX, args)).as("%s", words).isEqualTo(throughPicocli(args));
      plain += isPlain(words) ? 1 : 0;
    }
    assertThat(plain).isBetween(trials / 4, 3 * trials / 4);
  }

  @Test
  void knowsEveryOption() {
    CommandLine root = Main.commandLine(InputStream.nullInputStream(), "form");
    for (OptionSpec option : root.getSubcommands().get("form").getCommandSpec().options()) {
      Object[] constants = option.type().getEnumConstants();
      String value = constants == null ? "1" : constants[0].toString();
      for (String name : option.names()) {
        List<String> words =
            option.arity().max() == 0
                ? List.of("form", "-", name)
                : List.of("form", "-", name, value);
        assertThat(isPlain(words)).as(name).isEqualTo(!option.usageHelp());
      }
    }
  }

  private static boolean isPlain(List<String> words) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Streams streams = new Streams(InputStream.nullInputStream(), nowhere, nowhere);
    return OperationCommand.plain(words, streams).isPresent();
  }

  private static Invocation throughPicocli(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine(new ByteArrayInputStream(MATRIX.getBytes(UTF_8)), args[0])
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args);
    return new Invocation(
        status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }
}
