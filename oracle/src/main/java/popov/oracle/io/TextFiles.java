package popov.oracle.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import popov.oracle.InvalidInputException;

/** Reads text as editors and spreadsheets save it: any Unicode encoding, any line ending. */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final int SNIFFED_BYTES = 256;

  private TextFiles() {}

  /**
   * Returns the decoded text of a file.
   *
   * @throws InvalidInputException if it cannot be read; the message names the file and the cause
   */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Limits.requireBytes(Files.size(file));
      return read(in);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + cause(e));
    }
  }

  /** Returns the decoded text of a stream, which it leaves open. */
  public static String read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.BYTES + 1);
    Limits.requireBytes(bytes.length);
    return decode(bytes);
  }

  /**
   * Returns the text without byte-order mark, with \n for every line ending. A byte from a legacy
   * code page becomes U+FFFD: harmless in a comment, and refused in a matrix.
   */
  public static String decode(byte[] bytes) {
    return normalize(new String(bytes, charset(bytes)));
  }

  /** Returns the text without byte-order mark, with \n for every line ending. */
  public static String normalize(String text) {
    int start = 0;
    while (text.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    int end = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
    String body = text.substring(start, end);
    return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Says in a few words why a file operation failed. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0) ? UTF_16BE : UTF_8;
  }

  /**
   * Tells whether most even, or odd, bytes are zero, as for ASCII text in UTF-16 without a mark.
   */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return 4 * zeros > length;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
