package popov.oracle.format.write;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Text that is written on demand, since a large matrix should not be held as a string. */
@FunctionalInterface
public interface ScriptExpression {
  /** Writes the text. */
  void appendTo(Appendable out) throws IOException;

  /** Returns the expression with this text. */
  static ScriptExpression of(String text) {
    return out -> out.append(text);
  }

  /** Returns the text. */
  default String text() {
    StringBuilder text = new StringBuilder();
    try {
      appendTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
