package popov.oracle.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Engine;

/** The {@code serve} command. */
@Command(
    description = "Answer JSON cases from standard input, one a line, as an adapter does.",
    footer = {"%nExample:", "  popov serve --engine paper < cases.jsonl"})
final class ServeCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private EngineOptions engine = new EngineOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Answer failed to a case that takes longer, and go on. Default: no limit.")
  private @Nullable Double timeout;

  @Option(names = "--check", description = "Run the exact checker on each result before replying.")
  private boolean check;

  @Override
  public Integer call() throws IOException {
    Streams streams = Streams.of(Objects.requireNonNull(spec));
    Engine chosen = engine.engine();
    Optional<TimeLimit> limit =
        Optional.ofNullable(timeout)
            .map(seconds -> new TimeLimit(AdapterOptions.seconds("--timeout", seconds)));
    try {
      new Server(chosen.name(), check ? new CheckedImplementation(chosen) : chosen, limit, streams)
          .serve();
    } finally {
      limit.ifPresent(TimeLimit::stop);
    }
    return ExitStatus.OK;
  }
}
