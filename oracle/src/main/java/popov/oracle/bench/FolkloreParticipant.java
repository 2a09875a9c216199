package popov.oracle.bench;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import popov.oracle.Answer;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/**
 * The method that the paper improves on (Section 1.1). With D = diag(x^s_j), the s-Popov form of A
 * is that of A·D for the zero shift, divided by D. Only the reduction is timed.
 */
record FolkloreParticipant(String name, Participant reducer) implements Participant {
  static final String NAME = "folklore";

  /** The most coefficients that A·D may have when it is stored densely: 160 MB of words. */
  private static final BigInteger LARGEST = BigInteger.valueOf(20_000_000);

  @Override
  public boolean isEngine() {
    return true;
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    if (problem.operation() != Operation.POPOV) {
      throw new NoAnswerException(Timing.AnswerStatus.UNSUPPORTED, "it computes Popov forms only");
    }
    List<Integer> powers = powers(problem);
    Trial<E> reduction =
        reducer.prepare(
            Problem.popov(scaled(problem.matrix(), powers, 1), Problem.zeroShift(powers.size())));
    return timeout -> {
      TimedRun<E> run = reduction.run(timeout);
      return new TimedRun<>(
          run.seconds(),
          () -> Answer.ofMatrix(scaled(run.answer().get().matrix().orElseThrow(), powers, -1)),
          run.form(),
          run.note());
    };
  }

  private static List<Integer> powers(Problem<?> problem) {
    PolynomialMatrix<?> matrix = problem.matrix();
    long least = problem.shift().stream().min(Long::compare).orElse(0L);
    long greatest = problem.shift().stream().max(Long::compare).orElse(0L);
    BigInteger size =
        BigInteger.valueOf(greatest)
            .subtract(BigInteger.valueOf(least))
            .add(BigInteger.valueOf(matrix.degree() + 1L))
            .multiply(BigInteger.valueOf((long) matrix.rows() * matrix.columns()));
    if (size.compareTo(LARGEST) > 0) {
      throw new NoAnswerException(
          Timing.AnswerStatus.UNSUPPORTED,
          "the scaled matrix would have " + size + " coefficients");
    }
    return problem.shift().stream().map(entry -> (int) (entry - least)).toList();
  }

  private static <E> PolynomialMatrix<E> scaled(
      PolynomialMatrix<E> matrix, List<Integer> powers, int sign) {
    return PolynomialMatrix.of(
        matrix.field(),
        matrix.rows(),
        matrix.columns(),
        (i, j) -> timesPower(matrix.get(i, j), sign * powers.get(j)));
  }

  private static <E> Polynomial<E> timesPower(Polynomial<E> entry, int power) {
    List<E> zeros = Collections.nCopies(Math.max(0, power), entry.field().zero());
    Stream<E> kept = entry.coefficients().stream().skip(Math.max(0, -power));
    return Polynomial.of(entry.field(), Stream.concat(zeros.stream(), kept).toList());
  }
}
