package popov.oracle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import popov.oracle.format.json.Json;
import popov.oracle.io.Interrupts;

/**
 * One line of the protocol, held until it is whole. It is kept in pieces, because a growing string
 * would take four times its size.
 */
final class ReplyLine extends Writer {
  private final List<String> pieces = new ArrayList<>();

  private ReplyLine() {}

  /** Returns the line of the object with these members. An interrupt ends the writing. */
  static ReplyLine of(Json.Content members) {
    ReplyLine line = new ReplyLine();
    try {
      Json.write(
          line,
          json -> {
            json.writeStartObject();
            members.writeTo(json);
            json.writeEndObject();
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line;
  }

  void sendTo(PrintWriter out) {
    pieces.forEach(out::write);
    out.write('\n');
    out.flush();
  }

  @Override
  public void write(char[] text, int start, int length) {
    Interrupts.check();
    pieces.add(new String(text, start, length));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
