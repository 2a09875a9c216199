package popov.oracle.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Engine;

/** The options that choose and set up an engine. */
final class EngineOptions {
  /** The names, for the help and for completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Engine.names().iterator();
    }
  }

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "fast (the default), paper or reference.")
  private String name = Engine.names().get(0);

  @Option(names = "--seed", paramLabel = "N", description = "Repeat a run's random choices.")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--trace", description = "Show each step of the work on standard error.")
  private boolean trace;

  private Supplier<Streams> streams = () -> Streams.of(Objects.requireNonNull(spec));

  /** Sets these options from plain arguments, for a command that starts without picocli. */
  void take(PlainArguments arguments, Streams given) {
    streams = () -> given;
    name = arguments.value("--engine").orElse(name);
    seed = arguments.value("--seed").map(Long::valueOf).orElse(null);
    threads = arguments.value("--threads").map(Integer::valueOf).orElse(threads);
    trace = arguments.flag("--trace");
  }

  Engine engine() {
    Engine engine = Engine.named(name.toLowerCase(Locale.ROOT)).withThreads(threads);
    if (seed != null) {
      engine = engine.withSeed(seed);
    }
    if (!trace) {
      return engine;
    }
    PrintWriter err = streams.get().err();
    return engine.withTrace(err::println);
  }

  /** Shows that a long computation goes on, unless the trace does. */
  Progress progress(String task) {
    return trace ? Progress.hidden() : Progress.start(task, Progress.UNKNOWN);
  }
}
