package popov.oracle.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import popov.oracle.io.Outputs;

/** The standard streams of one run. */
record Streams(InputStream in, PrintWriter out, PrintWriter err) {
  Outputs outputs() {
    return new Outputs(out, err);
  }

  static Streams of(CommandSpec spec) {
    return new Streams(
        Main.standardInput(spec), spec.commandLine().getOut(), spec.commandLine().getErr());
  }
}
