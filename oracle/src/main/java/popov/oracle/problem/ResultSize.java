package popov.oracle.problem;

import popov.oracle.InvalidInputException;
import popov.oracle.Problem;

/** Refuses a problem whose result is too large to hold, which its dimensions alone show. */
public final class ResultSize {
  /**
   * The entries of the largest matrix that can be read back, which is the limit for a file's job.
   */
  public static final int READABLE = 100_000_000;

  private ResultSize() {}

  /**
   * Returns the problem, if no matrix of its result is bound to have more entries than this.
   *
   * @throws InvalidInputException with the size of the matrix that has
   */
  public static <E> Problem<E> requireAtMost(long entries, Problem<E> problem) {
    long m = problem.matrix().rows();
    long n = problem.matrix().columns();
    Part result =
        switch (problem.operation()) {
          case SOLUTION_BASIS, ORDER_BASIS -> new Part("the basis", m, m, "");
          case KERNEL_BASIS -> new Part("the basis", m - n, m, "at least ");
          case PRODUCT -> new Part("the product", m, problem.right().columns(), "");
          case POPOV, HERMITE, SMITH, DETERMINANT -> new Part("the result", 0, 0, "");
        };
    result.requireAtMost(entries, problem);
    if (problem.transform()) {
      long side = Signature.of(problem).gives(ResultKind.FACTORS) ? Math.max(m, n) : m;
      new Part("a transform", side, side, "").requireAtMost(entries, problem);
    }
    return problem;
  }

  private record Part(String name, long rows, long columns, String qualifier) {
    void requireAtMost(long entries, Problem<?> problem) {
      if (rows * columns > entries) {
        throw new InvalidInputException(
            "for a %sx%s matrix, %s would be %s%sx%s, which is over the limit of %s entries"
                .formatted(
                    problem.matrix().rows(),
                    problem.matrix().columns(),
                    name,
                    qualifier,
                    rows,
                    columns,
                    entries));
      }
    }
  }
}
