package popov.oracle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.corpus.ScriptExport;
import popov.oracle.format.write.Dialect;

/** The {@code vectors export} command. */
@Command(
    name = "export",
    description = "Write vectors as source code for a project's own tests.",
    footer = {
      "%nExample:",
      "  popov vectors export --format sage --op popov --tag core --out core.sage"
    })
final class VectorsExportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "NAME",
      description = "sage, gp, magma or julia.")
  private Dialect dialect = Dialect.SAGE;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Mixin private SelectionOptions selection = new SelectionOptions();

  @Override
  public Integer call() throws IOException {
    CommandLine line = Objects.requireNonNull(spec).commandLine();
    List<Case> chosen = selection.select(selection.corpus());
    List<Case> valid = chosen.stream().filter(vector -> vector.problem().isPresent()).toList();
    if (valid.isEmpty()) {
      throw new InvalidInputException(
          "nothing to export, since the input is invalid: "
              + chosen.get(0).invalidReason().orElseThrow());
    }
    if (valid.size() < chosen.size()) {
      line.getErr()
          .println(
              "popov: note: vectors of invalid input left out: " + (chosen.size() - valid.size()));
    }
    if (out == null) {
      ScriptExport.write(line.getOut(), dialect, valid);
    } else {
      Streams.of(line.getCommandSpec())
          .outputs()
          .file(out)
          .write(file -> ScriptExport.write(file, dialect, valid));
    }
    return ExitStatus.OK;
  }
}
