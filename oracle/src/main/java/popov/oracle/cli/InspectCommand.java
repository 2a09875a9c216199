package popov.oracle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Engine;
import popov.oracle.Format;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.claim.OrientedProblem;

/** The {@code inspect} command. */
@Command(
    description = "Show the degrees and pivots, the rank, sigma(A), and the forms a matrix is in.",
    footer = {
      "%nExample:",
      "  echo '[[x^2+1, x], [3, x+2]]' | popov inspect - --field 7 --shift 0,2"
    })
final class InspectCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private EngineOptions engines = new EngineOptions();

  @Option(names = "--format", paramLabel = "NAME", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    if (format != Format.TEXT && format != Format.JSON) {
      throw new InvalidInputException("inspect writes text or json, and not " + format);
    }
    Engine engine = engines.engine();
    OrientedProblem<?> asked = input.read(Operation.POPOV);
    Inspection inspection;
    Progress progress = engines.progress("inspect");
    try (progress) {
      inspection = Inspection.of(asked, engine);
    }
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    if (format == Format.JSON) {
      out.append(inspection.toJson()).append('\n');
    } else {
      inspection.writeText(out);
    }
    return ExitStatus.OK;
  }
}
