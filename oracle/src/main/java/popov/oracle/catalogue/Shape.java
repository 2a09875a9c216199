package popov.oracle.catalogue;

import popov.oracle.random.Rng;

/** The proportions of a matrix. */
public enum Shape implements Trait {
  SQUARE("As many rows as columns: the case that has its own, faster, code."),
  WIDE("More columns than rows: columns without a pivot, and more equations than unknowns."),
  TALL("More rows than columns: rows must vanish, and the kernel is not zero."),
  VERY_WIDE("At least 3 times as many columns as rows: the two dimensions confused."),
  VERY_TALL("At least 3 times as many rows as columns: the two dimensions confused."),
  NO_ROWS("0 x n, 0 x 0 included: the maximum of nothing raises, or the width is forgotten."),
  NO_COLUMNS("m x 0: the first entry of a row is read; a basis is not the identity.");

  private final String note;

  Shape(String note) {
    this.note = note;
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "shape-";
  }

  /** Returns the shape of a matrix. */
  public static Shape of(int rows, int columns) {
    if (rows == 0 || columns == 0) {
      return rows == 0 ? NO_ROWS : NO_COLUMNS;
    }
    if (rows < columns) {
      return columns >= 3 * rows ? VERY_WIDE : WIDE;
    }
    return rows == columns ? SQUARE : rows >= 3 * columns ? VERY_TALL : TALL;
  }

  /** Draws dimensions of which the larger is given, as near to this shape as that allows. */
  MatrixSize draw(Rng rng, int larger, int degree) {
    int third = larger / 3;
    int smaller =
        switch (this) {
          case SQUARE -> larger;
          case WIDE, TALL -> larger < 2 ? larger : rng.between(third + 1, larger - 1);
          case VERY_WIDE, VERY_TALL -> third == 0 ? Math.min(larger, 1) : rng.between(1, third);
          case NO_ROWS, NO_COLUMNS -> 0;
        };
    return switch (this) {
      case NO_ROWS -> new MatrixSize(0, rng.oneIn(4) ? 0 : larger, degree);
      case SQUARE, WIDE, VERY_WIDE -> new MatrixSize(smaller, larger, degree);
      case TALL, VERY_TALL, NO_COLUMNS -> new MatrixSize(larger, smaller, degree);
    };
  }
}
