package popov.fast.run;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the work of one computation as indented lines. Not for several threads at once. */
public final class Tracer {
  private static final Tracer SILENT = new Tracer(null);

  private final @Nullable Consumer<String> lines;
  private int depth;

  private Tracer(@Nullable Consumer<String> lines) {
    this.lines = lines;
  }

  /** Returns the trace that shows nothing, which any thread may use. */
  public static Tracer silent() {
    return SILENT;
  }

  /** Returns a trace that hands each line to a consumer. */
  public static Tracer to(Consumer<String> lines) {
    return new Tracer(lines);
  }

  /** Shows one line. */
  public void note(Supplier<String> line) {
    if (lines != null) {
      lines.accept("  ".repeat(depth) + line.get());
    }
  }

  /** Runs a step between a line with its sizes, and a line with its outcome and time. */
  public <T> T step(
      String name, Supplier<String> sizes, Supplier<T> work, Function<T, String> outcome) {
    if (lines == null) {
      return work.get();
    }
    note(() -> name + ": " + sizes.get());
    long start = System.nanoTime();
    depth++;
    try {
      T result = work.get();
      double millis = (double) (System.nanoTime() - start) / 1e6;
      note(() -> String.format(Locale.ROOT, "%s (%.1f ms)", outcome.apply(result), millis));
      return result;
    } finally {
      depth--;
    }
  }
}
