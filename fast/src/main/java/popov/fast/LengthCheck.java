package popov.fast;

/** Checks the lists that go with the rows or the columns of a matrix. */
final class LengthCheck {
  private LengthCheck() {}

  static void requireOneForEach(String list, int size, String line, int count) {
    if (size != count) {
      throw new IllegalArgumentException(
          "%s needs one entry for each %s of the matrix: %s, not %s"
              .formatted(list, line, count, size));
    }
  }
}
