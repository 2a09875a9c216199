package popov.oracle;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import popov.oracle.certificate.Certificate;
import popov.oracle.engine.FastEngine;
import popov.oracle.engine.LowRows;
import popov.oracle.engine.ReferenceEngine;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.ResultSize;
import popov.oracle.problem.Signature;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;
import popov.reference.Reference;

/**
 * One of this project's own implementations, with its settings. Immutable and thread-safe.
 *
 * <pre>{@code
 * PolynomialMatrix<BigInteger> p = Engine.fast().popovForm(a, List.of(0L, 2L));
 * Answer<BigInteger> answer = Engine.fast().solve(Problem.popov(a, List.of(0L, 2L)).withTransform());
 * }</pre>
 *
 * <p>Each operation has a method that returns its result. {@link #solve} also gives the pivots, and
 * the transforms if they are asked for. Input that has no answer gives an {@link
 * InvalidInputException}.
 *
 * <p>No setting changes a canonical answer. If the thread is interrupted, a computation ends with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Engine implements Implementation {
  private static final String FAST = "fast";
  private static final String PAPER = "paper";
  private static final String REFERENCE = "reference";
  private static final List<String> NAMES = List.of(FAST, PAPER, REFERENCE);

  private final String name;
  private final @Nullable Long seed;
  private final int threads;
  private final @Nullable Consumer<String> trace;

  private Engine(String name, @Nullable Long seed, int threads, @Nullable Consumer<String> trace) {
    this.name = name;
    this.seed = seed;
    this.threads = threads;
    this.trace = trace;
  }

  /** Returns the names that {@link #named} accepts. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Returns the engine with this name, on one thread and without a trace.
   *
   * @throws InvalidInputException if there is none
   */
  public static Engine named(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidInputException(
          "there is no engine '" + name + "'; the engines are " + String.join(", ", NAMES));
    }
    return new Engine(name, null, 1, null);
  }

  /** Returns the engine that takes the quickest correct route for its input. */
  public static Engine fast() {
    return named(FAST);
  }

  /** Returns the engine that takes every step of the paper, and no shortcut. */
  public static Engine paper() {
    return named(PAPER);
  }

  /** Returns the slow, transparent engine, which uses elementary row operations. */
  public static Engine reference() {
    return named(REFERENCE);
  }

  /** Returns a copy whose random choices repeat. The reference makes none. */
  public Engine withSeed(long seed) {
    return new Engine(name, seed, threads, trace);
  }

  /**
   * Returns a copy that may use this many threads. The reference uses one.
   *
   * @throws InvalidInputException if the number is not positive
   */
  public Engine withThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
    }
    return new Engine(name, seed, threads, trace);
  }

  /** Returns a copy that reports its work, one line for each step. */
  public Engine withTrace(Consumer<String> trace) {
    return new Engine(name, seed, threads, trace);
  }

  /** Returns the name that {@link #named} takes. */
  public String name() {
    return name;
  }

  @Override
  public <E> Answer<E> solve(Problem<E> problem) {
    return prepare(problem).run().answer();
  }

  /**
   * Returns only the rows of a solution, order or kernel basis whose s-degree is at most {@code
   * degree}, with their pivots. They generate every solution of at most that s-degree, and there
   * may be none. Over Q, {@code fast} and {@code paper} never lift the other rows, so a small
   * relation costs little even where the whole basis is huge.
   *
   * <p>Unless every row is that small, this is not the answer to the problem, and {@link Checker}
   * rejects it as one.
   *
   * @throws InvalidInputException if the problem asks for none of those three bases
   */
  public <E> Answer<E> solveUpToDegree(Problem<E> problem, long degree) {
    return prepareUpToDegree(problem, degree).run().answer();
  }

  /** Returns the s-Popov form, without zero rows. The shift has one entry for each column. */
  public <E> PolynomialMatrix<E> popovForm(PolynomialMatrix<E> matrix, List<Long> shift) {
    return solve(Problem.popov(matrix, shift)).matrix().orElseThrow();
  }

  /** Returns the Hermite form, without zero rows. */
  public <E> PolynomialMatrix<E> hermiteForm(PolynomialMatrix<E> matrix, Triangle triangle) {
    return solve(Problem.hermite(matrix, triangle)).matrix().orElseThrow();
  }

  /**
   * Returns the s-Popov basis of the rows p with pF = 0 modulo one nonzero polynomial for each
   * column. The shift has one entry for each row.
   */
  public <E> PolynomialMatrix<E> solutionBasis(
      PolynomialMatrix<E> f, List<Polynomial<E>> moduli, List<Long> shift) {
    return solve(Problem.solutionBasis(f, moduli, shift)).matrix().orElseThrow();
  }

  /** Returns the {@link #solutionBasis} for the moduli x^order. */
  public <E> PolynomialMatrix<E> orderBasis(
      PolynomialMatrix<E> f, List<Integer> orders, List<Long> shift) {
    return solve(Problem.orderBasis(f, orders, shift)).matrix().orElseThrow();
  }

  /** Returns the s-Popov basis of the rows p with pF = 0. The shift has one entry for each row. */
  public <E> PolynomialMatrix<E> kernelBasis(PolynomialMatrix<E> f, List<Long> shift) {
    return solve(Problem.kernelBasis(f, shift)).matrix().orElseThrow();
  }

  /** Returns the nonzero monic invariant factors, ones included, each dividing the next. */
  public <E> List<Polynomial<E>> invariantFactors(PolynomialMatrix<E> matrix) {
    return solve(Problem.smith(matrix)).factors().orElseThrow();
  }

  /** Returns the determinant of a square matrix. */
  public <E> Polynomial<E> determinant(PolynomialMatrix<E> matrix) {
    return solve(Problem.determinant(matrix)).determinant().orElseThrow();
  }

  /** Returns left·right. */
  public <E> PolynomialMatrix<E> product(PolynomialMatrix<E> left, PolynomialMatrix<E> right) {
    return solve(Problem.product(left, right)).matrix().orElseThrow();
  }

  /** Converts a problem to this engine's own representation, so that its solution can be timed. */
  public <E> Computation<E> prepare(Problem<E> problem) {
    ResultSize.requireAtMost(Integer.MAX_VALUE, problem);
    if (!name.equals(REFERENCE)) {
      return new Computation<>(fastEngine().prepare(problem));
    }
    return byReference(problem, whole -> whole);
  }

  /**
   * Prepares {@link #solveUpToDegree}, so that it can be timed.
   *
   * @throws InvalidInputException if the problem asks for no solution, order or kernel basis
   */
  public <E> Computation<E> prepareUpToDegree(Problem<E> problem, long degree) {
    if (!Signature.of(problem).gives(ResultKind.BASIS)) {
      throw new InvalidInputException(
          "the op " + problem.operation().key() + " gives no basis to cut at a degree");
    }
    ResultSize.requireAtMost(Integer.MAX_VALUE, problem);
    if (!name.equals(REFERENCE)) {
      return new Computation<>(fastEngine().prepareUpToDegree(problem, degree));
    }
    return byReference(problem, whole -> LowRows.of(problem, whole, BigInteger.valueOf(degree)));
  }

  private <E> Computation<E> byReference(Problem<E> problem, UnaryOperator<Answer<E>> wanted) {
    ReferenceEngine reference =
        new ReferenceEngine(trace == null ? new Reference() : new Reference(trace));
    return new Computation<>(
        () -> {
          Answer<E> answer = wanted.apply(reference.solve(problem));
          return () -> answer;
        });
  }

  /**
   * Returns the text of a certificate for {@link Checker#checkCertificate}, given the answer that
   * {@link #solve} gave. For the form of a nonsingular matrix, {@code fast} and {@code paper} add
   * witnesses, which cost about as much again.
   */
  public <E> String certify(Problem<E> problem, Answer<E> answer) {
    Certificate<E> certificate =
        name.equals(REFERENCE)
            ? new Certificate<>(problem, answer, Optional.empty())
            : fastEngine().certify(problem, answer);
    return certificate.toJson();
  }

  private FastEngine fastEngine() {
    return new FastEngine(name.equals(PAPER), seed, threads, trace);
  }

  @Override
  public String toString() {
    return name;
  }
}
