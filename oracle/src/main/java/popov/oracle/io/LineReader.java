package popov.oracle.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, as they arrive. After a line too long to hold, the next one is read. */
public final class LineReader {
  private static final int MARK_BYTES = 2;

  private final InputStream in;
  private final char[] buffer = new char[1 << 16];
  private @Nullable Reader reader;
  private int start;
  private int end;
  private int number;
  private boolean midLine;

  /** Takes a stream in UTF-8 or UTF-16, and reads nothing yet. */
  public LineReader(InputStream in) {
    this.in = in;
  }

  /** Returns the number, from 1, of the line that was read last. */
  public int number() {
    return number;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
    while (midLine && fill()) {
      pass(lineEnd());
    }
    if (!fill()) {
      return null;
    }
    number++;
    midLine = true;
    StringBuilder line = new StringBuilder();
    while (midLine && fill()) {
      int stop = lineEnd();
      Limits.requireBytes((long) line.length() + stop - start);
      line.append(new String(buffer, start, stop - start));
      pass(stop);
    }
    return TextFiles.normalize(line.toString());
  }

  private int lineEnd() {
    int stop = start;
    while (stop < end && buffer[stop] != '\n') {
      stop++;
    }
    return stop;
  }

  private void pass(int stop) {
    midLine = stop == end;
    start = midLine ? end : stop + 1;
  }

  private boolean fill() throws IOException {
    if (reader == null) {
      PushbackInputStream stream = new PushbackInputStream(in, MARK_BYTES);
      byte[] mark = stream.readNBytes(MARK_BYTES);
      stream.unread(mark);
      reader = new InputStreamReader(stream, TextFiles.charset(mark));
    }
    if (start == end) {
      start = 0;
      end = Math.max(0, reader.read(buffer));
    }
    return start < end;
  }
}
