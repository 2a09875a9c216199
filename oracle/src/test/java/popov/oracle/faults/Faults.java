package popov.oracle.faults;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import popov.oracle.Answer;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.problem.ProblemParts;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The vocabulary in which faults are written. */
abstract class Faults<E> {
  /** A crash that is the fault, as opposed to a mistake in writing the fault. */
  static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  abstract List<Fault<E>> list();

  Fault<E> fault(
      String name,
      Operation operation,
      Predicate<Problem<E>> scope,
      Function<Problem<E>, Answer<E>> path) {
    return new Fault<>(
        operation.key() + ": " + name, p -> p.operation() == operation && scope.test(p), path);
  }

  Answer<E> right(Problem<E> problem) {
    return Engine.named("reference").solve(problem);
  }

  PolynomialMatrix<E> form(Problem<E> problem) {
    return right(problem).matrix().orElseThrow();
  }

  Answer<E> raise(Problem<E> problem) {
    throw new Crash();
  }

  /** Answers rightly, then damages the matrix. */
  Answer<E> damaged(Problem<E> problem, UnaryOperator<PolynomialMatrix<E>> damage) {
    Answer<E> answer = right(problem);
    return answer.withMatrix(damage.apply(answer.matrix().orElseThrow()));
  }

  /** Returns the same problem about another matrix and shift. */
  Problem<E> changed(Problem<E> p, PolynomialMatrix<E> matrix, List<Long> shift) {
    return ProblemParts.of(p).withMatrix(matrix).withShift(shift).problem();
  }

  /** Answers rightly, but about a matrix whose entries were misread. */
  Answer<E> misread(Problem<E> p, UnaryOperator<Polynomial<E>> entry) {
    return right(changed(p, entries(p.matrix(), entry), p.shift()));
  }

  PolynomialMatrix<E> entries(PolynomialMatrix<E> a, UnaryOperator<Polynomial<E>> entry) {
    return PolynomialMatrix.of(
        a.field(), a.rows(), a.columns(), (i, j) -> entry.apply(a.get(i, j)));
  }

  PolynomialMatrix<E> rows(PolynomialMatrix<E> a, List<List<Polynomial<E>>> rows) {
    return PolynomialMatrix.ofRows(a.field(), a.columns(), rows);
  }

  PolynomialMatrix<E> lastRowTimes(PolynomialMatrix<E> a, Polynomial<E> factor) {
    return PolynomialMatrix.of(
        a.field(),
        a.rows(),
        a.columns(),
        (i, j) -> i == a.rows() - 1 ? a.get(i, j).multiply(factor) : a.get(i, j));
  }

  Polynomial<E> x(Problem<E> p) {
    return Polynomial.of(p.field(), 0, 1);
  }

  Polynomial<E> truncated(Polynomial<E> f, int length) {
    return Polynomial.of(f.field(), f.coefficients().stream().limit(length).toList());
  }

  boolean square(Problem<E> p) {
    return p.matrix().rows() == p.matrix().columns();
  }

  boolean isZero(List<Polynomial<E>> row) {
    return row.stream().allMatch(Polynomial::isZero);
  }

  /** Tells whether 2^low < p < 2^high. */
  boolean primeBetween(Problem<E> p, int low, int high) {
    int bits = p.field().characteristic().bitLength();
    return bits > low && bits <= high;
  }

  boolean over(Problem<E> p, int characteristic) {
    return p.field().characteristic().equals(BigInteger.valueOf(characteristic));
  }

  static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
