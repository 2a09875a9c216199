package popov.oracle.format.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sum of monomials in any order, where x^1000000 takes one term. Mutable. */
final class Terms<E> {
  private final List<E> coefficients = new ArrayList<>(1);
  private int[] degrees = new int[1];
  private int highest;

  static <E> Terms<E> of(E coefficient, int degree) {
    Terms<E> terms = new Terms<>();
    terms.add(coefficient, degree);
    return terms;
  }

  void add(E coefficient, int degree) {
    if (size() == degrees.length) {
      degrees = Arrays.copyOf(degrees, 2 * size());
    }
    degrees[size()] = degree;
    coefficients.add(coefficient);
    highest = Math.max(highest, degree);
  }

  int size() {
    return coefficients.size();
  }

  E coefficient(int term) {
    return coefficients.get(term);
  }

  int degree(int term) {
    return degrees[term];
  }

  /** Returns the highest degree of a term, and 0 if there is none. */
  int highest() {
    return highest;
  }
}
