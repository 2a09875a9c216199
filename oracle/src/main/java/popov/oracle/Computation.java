package popov.oracle;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * A problem in an engine's own representation, ready to be timed any number of times.
 *
 * <pre>{@code
 * Duration time = Engine.fast().prepare(problem).run().time();
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class Computation<E> {
  private final Supplier<Supplier<Answer<E>>> work;

  Computation(Supplier<Supplier<Answer<E>>> work) {
    this.work = work;
  }

  /** Computes the answer afresh. */
  public Run<E> run() {
    long start = System.nanoTime();
    Supplier<Answer<E>> answer = work.get();
    return new Run<>(Duration.ofNanos(System.nanoTime() - start), answer);
  }

  /**
   * The outcome of one run.
   *
   * @param <E> the type of the coefficients
   */
  public static final class Run<E> {
    private final Duration time;
    private final Supplier<Answer<E>> answer;

    private Run(Duration time, Supplier<Answer<E>> answer) {
      this.time = time;
      this.answer = answer;
    }

    /** Returns the time of the computation, without any conversion. */
    public Duration time() {
      return time;
    }

    /** Converts the answer from the engine's own representation. */
    public Answer<E> answer() {
      return answer.get();
    }
  }
}
