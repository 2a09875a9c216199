package popov.oracle.io;

import popov.oracle.InvalidInputException;

/**
 * Text that is being read, which turns an offset into the line and the column of a message.
 *
 * @param firstLine the number, in its file, of the text's first line
 */
public record SourceText(String text, int firstLine) {
  private static final int QUOTED_CHARACTERS = 40;

  /** Takes the text of a whole file. */
  public SourceText(String text) {
    this(text, 1);
  }

  /** Returns the refusal of what stands at this offset. */
  public InvalidInputException error(int offset, String cause) {
    int end = Math.max(0, Math.min(offset, text.length()));
    int lineStart = text.lastIndexOf('\n', end - 1) + 1;
    long line = firstLine + text.chars().limit(lineStart).filter(c -> c == '\n').count();
    int column = text.codePointCount(lineStart, end) + 1;
    return new InvalidInputException("line " + line + ", column " + column + ": " + cause);
  }

  /** Quotes a user's text for a message: short, on one line, without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(QUOTED_CHARACTERS)
        .forEach(c -> quoted.append(isVisible(c) ? Character.toString(c) : "U+%04X".formatted(c)));
    boolean cut = text.codePointCount(0, text.length()) > QUOTED_CHARACTERS;
    return quoted.append(cut ? "...'" : "'").toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
