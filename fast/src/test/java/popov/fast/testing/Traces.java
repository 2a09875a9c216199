package popov.fast.testing;

import java.util.List;
import popov.fast.run.Tracer;

public final class Traces {
  private Traces() {}

  /** Collects the lines of a trace without their indentation and their times. */
  public static Tracer into(List<String> lines) {
    return Tracer.to(line -> lines.add(line.strip().replaceAll(" \\(\\S+ ms\\)", "")));
  }
}
