package popov.oracle.catalogue;

/** The dimensions of a matrix, and the degree that its family takes as typical. */
record MatrixSize(int rows, int columns, int degree) {
  /** Returns the largest possible rank. */
  int smaller() {
    return Math.min(rows, columns);
  }
}
