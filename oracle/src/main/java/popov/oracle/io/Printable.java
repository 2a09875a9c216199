package popov.oracle.io;

/** Makes an adapter's text safe to show: it cannot steer a terminal or break an XML file. */
public final class Printable {
  private Printable() {}

  /** Returns the text with each invisible character but the newline written as U+XXXX. */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.replace("\t", "    ")
        .codePoints()
        .forEach(c -> shown.append(isShown(c) ? Character.toString(c) : "U+%04X".formatted(c)));
    return shown.toString();
  }

  /** Returns the printable text on one line. */
  public static String line(String text) {
    return of(text.replaceAll("\\R", " "));
  }

  /** Returns the start of a text that is longer than the limit, and otherwise the text. */
  public static String clipped(String text, int limit) {
    return text.length() <= limit
        ? text
        : text.substring(0, limit) + "... (" + (text.length() - limit) + " more characters)";
  }

  private static boolean isShown(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c == '\n';
      case Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
