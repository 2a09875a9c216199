package popov.oracle.cli;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.oracle.io.Limits;
import popov.oracle.io.Numbers;
import popov.oracle.problem.ProblemParts;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Reads the values of {@code --shift}, {@code --moduli} and {@code --orders}. */
final class OptionLists {
  private OptionLists() {}

  static List<Long> shift(String text, ProblemParts<?> input) {
    return text.strip().equalsIgnoreCase("hermite") ? hermiteShift(input) : integers(text).toList();
  }

  static List<Integer> orders(String text, int columns) {
    return oneOrAll(integers(text).map(Limits::order).toList(), columns);
  }

  static <E> List<Polynomial<E>> moduli(String text, PolynomialReader<E> reader, int columns) {
    return oneOrAll(reader.polynomials(unwrapped(text, "[]{}")), columns);
  }

  /** Returns (0, t, 2t, …), where t exceeds every degree in the Hermite form of the result. */
  private static <E> List<Long> hermiteShift(ProblemParts<E> input) {
    PolynomialMatrix<E> matrix = input.matrix();
    long minors = (long) Math.min(matrix.rows(), matrix.columns()) * Math.max(0, matrix.degree());
    long bound =
        switch (input.signature().parameter()) {
          case MODULI -> input.moduli().stream().mapToLong(Polynomial::degree).sum();
          case ORDERS -> input.orders().stream().mapToLong(n -> n).sum();
          case NONE, TRIANGLE, RIGHT -> minors;
        };
    int size = input.signature().shiftLength(matrix.rows(), matrix.columns());
    return LongStream.range(0, size).mapToObj(j -> j * (bound + 1)).toList();
  }

  private static Stream<Long> integers(String text) {
    String list = unwrapped(text, "[]{}()");
    return list.isEmpty()
        ? Stream.empty()
        : Stream.of(list.split("\\s*[,;]\\s*|\\s+", -1)).map(Numbers::signed64);
  }

  private static String unwrapped(String text, String pairs) {
    String list = text.strip();
    for (int i = 0; i < pairs.length(); i += 2) {
      if (list.startsWith(pairs.substring(i, i + 1))
          && list.endsWith(pairs.substring(i + 1, i + 2))) {
        return list.substring(1, list.length() - 1).strip();
      }
    }
    return list;
  }

  private static <T> List<T> oneOrAll(List<T> given, int columns) {
    return given.size() == 1 ? Collections.nCopies(columns, given.get(0)) : given;
  }
}
