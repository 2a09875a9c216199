package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;

/** Runs the common commands once, so that the start script can archive the classes they load. */
public final class ClassArchiveTraining {
  private static final String CASE =
      """
      {"id":"a","op":"popov","field":"GF(7)","shift":[0,2],"matrix":\
      {"rows":2,"cols":2,"entries":[[["1","1"],["0","1"]],[[],["3"]]]}}
      """;
  private static final String TEXT = "[[x^2+1, x], [3, x+2]]";

  private ClassArchiveTraining() {}

  /** Runs them, and discards their output. */
  public static void main(String[] args) {
    run(CASE, "serve");
    run(CASE, "form - --format json");
    run(TEXT, "form - --field 7 --shift 0,2");
    run(TEXT, "form - --field 1152921504606846883 --format sage");
    run("# field: GF(7)\n[x^2 + 1  2x]\n[3  x]", "form -");
    run("x/2,1\n2,x", "form - --shift 0,2");
    run("", "form no-such-file");
    run(TEXT, "inspect - --field 7");
    run(TEXT, "hermite -");
    run(TEXT, "smith - --field 7");
    run(TEXT, "determinant - --field 7");
    run(TEXT, "order-basis - --field 7 --orders 2");
    run(TEXT, "solution-basis - --field 7 --moduli x^2+1");
    run(TEXT, "kernel-basis - --field 7");
  }

  private static void run(String input, String command) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, command.split(" "));
  }
}
