import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DynamicTest;
import popov.fast.PopovBasis;
import popov.fast.Solver;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.Checker;
import popov.oracle.Engine;
import popov.oracle.Form;
import popov.oracle.Format;
import popov.oracle.Formats;
import popov.oracle.Implementation;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.UnsupportedProblemException;
import popov.oracle.Verdict;
import popov.oracle.junit.Conformance;
import popov.oracle.junit.Problems;
import popov.oracle.junit.Vectors;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;
import popov.reference.Reference;
import popov.reference.Shift;

/** A user's program, written against this release's four packages. It is never edited. */
public final class Client {
  private static final Field<BigInteger> GF7 = Field.prime(7);
  private static final PolynomialMatrix<BigInteger> A =
      Formats.parseMatrix("[[x^2+1, x], [3, x+2]]", GF7);
  private static final List<Long> SHIFT = List.of(0L, 2L);

  private final StringBuilder out = new StringBuilder();

  /** Prints the transcript. */
  public static void main(String[] args) throws Throwable {
    System.out.print(run());
  }

  /** Returns the transcript, which has only what is unique. */
  public static String run() throws Throwable {
    Client client = new Client();
    client.solveAndCheck();
    client.useFast();
    client.useTheKit();
    return client.out.toString();
  }

  /** Neither switch has a default. */
  private static Problem<BigInteger> problem(Operation operation) {
    return switch (operation) {
      case POPOV -> Problem.popov(A, SHIFT);
      case HERMITE -> Problem.hermite(A, Triangle.LOWER);
      case SOLUTION_BASIS ->
          Problem.solutionBasis(
              A, List.of(Formats.parsePolynomial("x^2+1", GF7), Polynomial.of(GF7, 0, 1)), SHIFT);
      case ORDER_BASIS -> Problem.orderBasis(A, List.of(2, 1), SHIFT);
      case KERNEL_BASIS -> Problem.kernelBasis(A.above(A), Problem.zeroShift(4));
      case SMITH -> Problem.smith(A);
      case DETERMINANT -> Problem.determinant(A);
      case PRODUCT -> Problem.product(A, A.transpose());
    };
  }

  private static Shift hermiteShift(Problem<?> problem) {
    return switch (problem.triangle()) {
      case UPPER -> Shift.upperHermite(problem.matrix().columns());
      case LOWER -> Shift.lowerHermite(problem.matrix().columns());
    };
  }

  private void solveAndCheck() {
    for (Operation operation : Operation.values()) {
      Problem<BigInteger> problem = problem(operation);
      for (Engine engine : List.of(Engine.fast(), Engine.paper(), Engine.named("reference"))) {
        Answer<BigInteger> answer = engine.withSeed(1).withThreads(2).solve(problem);
        String json = Formats.write(answer, GF7, Format.JSON);
        Verdict verdict = Checker.exact().check(problem, Formats.parseAnswer(json, problem));
        Verdict proof = Checker.quick().checkCertificate(engine.certify(problem, answer));
        print(operation.key(), engine.name(), answer, verdict.accepted(), proof.condition());
      }
      print(Case.parse(Case.of("case", problem).toJson()).requestJson());
    }
    Problem<BigInteger> popov = problem(Operation.POPOV);
    print(Checker.exact().check(popov, Answer.ofMatrix(A), Form.WEAK_POPOV).condition());
    for (String name : List.of("TEXT", "JSON", "SAGE", "GP", "MAGMA", "JULIA", "LATEX")) {
      print(Formats.write(A, Format.valueOf(name)));
    }
    try {
      Problem.popov(A, List.of(0L));
    } catch (InvalidInputException e) {
      print("refused");
    }
  }

  private void useFast() {
    var field = popov.fast.Field.prime(7);
    var a = popov.fast.PolynomialMatrix.of(field, new long[][][] {{{1, 0, 1}, {0, 1}}, {{3}, {2, 1}}});
    var shift = popov.fast.Shift.of(0, 2);
    PopovBasis basis = Solver.fast().popovForm(a, shift);
    print(basis.matrix(), basis.pivotIndices(), basis.pivotDegrees(), basis.rank());
    var transform = Solver.paper().popovDecomposition(a, shift).transform();
    print(transform.multiply(a).equals(basis.matrix()), popov.fast.Forms.isUnimodular(transform));
    print(Solver.fast().determinant(a).numerators(), Solver.fast().smithDecomposition(a).factors());
    var half =
        popov.fast.Polynomial.of(
            popov.fast.Field.rationals(), List.of(BigInteger.ONE, BigInteger.TEN), BigInteger.TWO);
    print(popov.fast.PolynomialMatrix.of(half.field(), 1, 2, (i, j) -> half.multiply(half).monic()));
  }

  /** A library that knows the Hermite form over this release's fields, and nothing else. */
  private void useTheKit() throws Throwable {
    List<Field<?>> fields = new ArrayList<>();
    Implementation library =
        new Implementation() {
          @Override
          public <E> Answer<E> solve(Problem<E> problem) {
            if (problem.operation() != Operation.HERMITE) {
              throw new UnsupportedProblemException("only the Hermite form");
            }
            fields.add(problem.field());
            return Answer.ofMatrix(
                new Reference().popovForm(problem.matrix(), hermiteShift(problem)));
          }
        };
    Vectors vectors =
        Vectors.published()
            .operations(Operation.HERMITE)
            .filter(vector -> vector.id().matches("hermite/scalar/[1-5]"));
    for (DynamicTest test : vectors.against(library).toList()) {
      test.getExecutable().execute();
    }
    print(vectors.cases(), fields.subList(0, vectors.cases().size()));
    Problem<BigInteger> drawn =
        Problems.of(Operation.HERMITE)
            .upToDimension(3)
            .over(GF7)
            .generator(10)
            .next(new Random(1))
            .value();
    Conformance.assertCorrect(drawn, library.solve(drawn));
  }

  private void print(Object... values) {
    out.append(List.of(values)).append('\n');
  }
}
