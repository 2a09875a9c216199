package popov.fast;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import popov.fast.run.Technique;
import popov.fast.run.Tracer;
import popov.fast.run.WorkerThreads;

/** The choices of a {@link Solver}. */
record Settings(boolean shortcuts, long seed, int threads, @Nullable Consumer<String> lines) {
  /** Runs a computation on these threads. A trace ends with the techniques that were chosen. */
  <T> T run(Supplier<T> computation) {
    if (lines == null) {
      return WorkerThreads.using(threads, computation);
    }
    Set<Technique> used = EnumSet.noneOf(Technique.class);
    T result = Technique.collect(used, () -> WorkerThreads.using(threads, computation));
    if (!used.isEmpty()) {
      lines.accept(
          used.stream()
              .map(Technique::toString)
              .collect(Collectors.joining(", ", "techniques: ", "")));
    }
    return result;
  }

  Tracer newTrace() {
    return lines == null ? Tracer.silent() : Tracer.to(lines);
  }
}
