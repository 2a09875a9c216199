package popov.oracle.check;

import java.util.Arrays;
import java.util.List;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** A short notation for the checker's tests: {@code x+1, x; 0, 3}. */
public record Typed<E>(Field<E> field) {
  public Polynomial<E> polynomial(String text) {
    return new PolynomialReader<>(field).polynomial(text);
  }

  public List<Polynomial<E>> row(String text) {
    return Arrays.stream(text.split(",", -1)).map(this::polynomial).toList();
  }

  public PolynomialMatrix<E> matrix(String text) {
    var rows = Arrays.stream(text.split(";", -1)).map(this::row).toList();
    return PolynomialMatrix.ofRows(field, rows.get(0).size(), rows);
  }
}
