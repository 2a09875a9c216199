package popov.oracle.io;

import java.util.ArrayDeque;
import java.util.Deque;

/** Builds HTML or XML. Text and attribute values are always escaped. */
public final class Markup {
  private final StringBuilder out;
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts with a prologue of our own, which is not escaped. */
  public Markup(String prologue) {
    out = new StringBuilder(prologue);
  }

  /** Opens an element; the attributes are names and values in turn. */
  public Markup open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      out.append(' ').append(attributes[k]).append("=\"");
      text(attributes[k + 1].toString());
      out.append('"');
    }
    out.append('>');
    open.push(tag);
    return this;
  }

  /** Adds text. */
  public Markup text(String text) {
    out.append(
        Printable.of(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  /** Closes the element opened last. */
  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** Adds an element that holds only text. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
