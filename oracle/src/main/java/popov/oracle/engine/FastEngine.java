package popov.oracle.engine;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import popov.fast.Solver;
import popov.oracle.Answer;
import popov.oracle.Problem;
import popov.oracle.certificate.Certificate;

/**
 * The {@code fast} module behind this module's types.
 *
 * @param followsPaper whether it takes every step of the paper, and no shortcut
 */
public record FastEngine(
    boolean followsPaper, @Nullable Long seed, int threads, @Nullable Consumer<String> trace) {
  /** Waits until the vector kernels, if there are any, are compiled and in use. */
  public static void warmUp() {
    Solver.warmUp();
  }

  /**
   * Converts the input. Each call of the result computes, and gives in turn what converts the
   * answer back, so that the computation can be timed alone.
   */
  public <E> Supplier<Supplier<Answer<E>>> prepare(Problem<E> problem) {
    return new FastComputation<>(solver(), problem).computation();
  }

  /** Does the same for the rows of a basis whose s-degree is at most this. */
  public <E> Supplier<Supplier<Answer<E>>> prepareUpToDegree(Problem<E> problem, long degree) {
    return new FastComputation<>(solver(), problem).upToDegree(degree);
  }

  /** Returns the certificate of a right answer, with witnesses if it is a nonsingular form. */
  public <E> Certificate<E> certify(Problem<E> problem, Answer<E> answer) {
    return WitnessFinder.certify(solver(), problem, answer);
  }

  private Solver solver() {
    Solver solver = (followsPaper ? Solver.paper() : Solver.fast()).withThreads(threads);
    Solver seeded = seed == null ? solver : solver.withSeed(seed);
    return trace == null ? seeded : seeded.withTrace(trace);
  }
}
