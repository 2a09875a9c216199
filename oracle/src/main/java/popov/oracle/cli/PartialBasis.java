package popov.oracle.cli;

import java.math.BigInteger;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Implementation;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.engine.LowRows;
import popov.oracle.io.Numbers;
import popov.oracle.io.SourceText;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;

/** What {@code --up-to-degree} asks for: the rows of a basis whose s-degree is at most this. */
record PartialBasis(BigInteger degree) {
  static final String OPTION = "--up-to-degree";

  /**
   * Reads the option's value, which is any integer.
   *
   * @throws InvalidInputException if it is none, or the operation gives no basis
   */
  static PartialBasis parse(String text, Operation operation) {
    if (!Signature.of(operation).gives(ResultKind.BASIS)) {
      throw new InvalidInputException("the op " + operation.key() + " takes no " + OPTION);
    }
    String plain = text.strip().replace('−', '-');
    int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
    if (!Numbers.isNatural(plain, start, plain.length())) {
      throw new InvalidInputException(
          OPTION + ": " + SourceText.quote(text) + " is not an integer");
    }
    return new PartialBasis(new BigInteger(plain));
  }

  /** Computes only these rows, unless the degree is too long for the engines to be asked. */
  <E> Answer<E> solve(Engine engine, Problem<E> problem) {
    return degree.bitLength() < Long.SIZE
        ? engine.solveUpToDegree(problem, degree.longValue())
        : selectFrom(engine, problem);
  }

  /** Computes the whole basis, and keeps these rows. */
  <E> Answer<E> selectFrom(Implementation solver, Problem<E> problem) {
    return LowRows.of(problem, solver.solve(problem), degree);
  }
}
