package popov.oracle.cli;

import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code completion} command. */
@Command(
    description = "Print the completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(popov completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    String script = AutoComplete.bash("popov", Main.commandLine(InputStream.nullInputStream(), ""));
    Objects.requireNonNull(spec).commandLine().getOut().print(script);
    return ExitStatus.OK;
  }
}
