package popov.oracle.bench;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Form;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.io.Limits;
import popov.oracle.random.Lists;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The small rows of an order basis by linear algebra: each coefficient of a row is an unknown, and
 * each term that must vanish an equation. The solver is asked for the kernel of that constant
 * matrix, as an ordinary kernel basis, and only that is timed.
 *
 * @param degree the greatest s-degree of a row
 */
record AnsatzParticipant(Participant solver, long degree) implements Participant {
  /** The coefficient of x^power in one entry of a row. */
  private record Term(int entry, int power) {}

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public boolean isEngine() {
    return solver.isEngine();
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    if (problem.operation() != Operation.ORDER_BASIS) {
      throw new NoAnswerException(
          Timing.AnswerStatus.UNSUPPORTED, "only an order basis is given an ansatz");
    }
    List<Integer> lengths = lengths(problem);
    List<Term> unknowns = terms(lengths);
    List<Term> equations = terms(problem.orders());
    Field<E> field = problem.field();
    PolynomialMatrix<E> system =
        PolynomialMatrix.of(
            field,
            unknowns.size(),
            equations.size(),
            (u, e) -> coefficient(problem.matrix(), unknowns.get(u), equations.get(e)));
    Trial<E> kernel = solver.prepare(Problem.kernelBasis(system, Problem.zeroShift(system.rows())));
    return timeout -> {
      TimedRun<E> run = kernel.run(timeout);
      return new TimedRun<>(
          run.seconds(),
          () -> smallRows(run.answer().get(), problem, lengths, timeout),
          Form.POPOV,
          run.note());
    };
  }

  /** Returns how many coefficients each entry of a row may have. */
  private List<Integer> lengths(Problem<?> problem) {
    List<BigInteger> lengths =
        problem.shift().stream()
            .map(s -> BigInteger.valueOf(degree + 1).subtract(BigInteger.valueOf(s)))
            .map(BigInteger.ZERO::max)
            .toList();
    BigInteger equations =
        BigInteger.valueOf(problem.orders().stream().mapToLong(order -> order).sum());
    BigInteger unknowns = lengths.stream().reduce(BigInteger.ZERO, BigInteger::add);
    if (unknowns.multiply(unknowns.max(equations)).doubleValue() > Limits.COEFFICIENTS) {
      throw new NoAnswerException(
          Timing.AnswerStatus.UNSUPPORTED,
          "the ansatz would have " + unknowns + " unknowns and " + equations + " equations");
    }
    return lengths.stream().map(BigInteger::intValue).toList();
  }

  private static List<Term> terms(List<Integer> lengths) {
    return IntStream.range(0, lengths.size())
        .boxed()
        .flatMap(entry -> Lists.of(lengths.get(entry), power -> new Term(entry, power)).stream())
        .toList();
  }

  private static <E> Polynomial<E> coefficient(PolynomialMatrix<E> f, Term unknown, Term equation) {
    int power = equation.power() - unknown.power();
    return power < 0
        ? Polynomial.zero(f.field())
        : Polynomial.of(
            f.field(), List.of(f.get(unknown.entry(), equation.entry()).coefficient(power)));
  }

  /** Returns the Popov form of the rows that the kernel's vectors spell. */
  private static <E> Answer<E> smallRows(
      Answer<E> reply, Problem<E> problem, List<Integer> lengths, Duration timeout) {
    int unknowns = lengths.stream().mapToInt(length -> length).sum();
    PolynomialMatrix<E> kernel =
        reply
            .matrix()
            .filter(vectors -> vectors.degree() <= 0 && vectors.columns() == unknowns)
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        Timing.AnswerStatus.FAILED, "its answer is no constant kernel"));
    List<List<Polynomial<E>>> rows = new ArrayList<>();
    for (List<Polynomial<E>> vector : kernel.entries()) {
      Iterator<Polynomial<E>> constants = vector.iterator();
      rows.add(
          Lists.of(
              lengths.size(),
              entry ->
                  Polynomial.of(
                      problem.field(),
                      Lists.of(lengths.get(entry), power -> constants.next().coefficient(0)))));
    }
    PolynomialMatrix<E> spanning = PolynomialMatrix.ofRows(problem.field(), lengths.size(), rows);
    return Answer.ofMatrix(
        Watchdog.within(timeout, () -> Engine.fast().popovForm(spanning, problem.shift())));
  }
}
