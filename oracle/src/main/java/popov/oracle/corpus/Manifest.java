package popov.oracle.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import popov.oracle.InvalidInputException;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonCursor;
import popov.oracle.format.json.JsonObject;
import popov.oracle.io.SourceText;

/**
 * The table of contents of a corpus.
 *
 * @param version the version of the contents, as opposed to that of this format
 * @param notes the note of each tag
 */
public record Manifest(String version, List<Entry> files, Map<String, String> notes) {
  public static final String FILE_NAME = "manifest.json";

  private static final int FORMAT = 1;
  private static final Pattern ESCAPES_ITS_FOLDER =
      Pattern.compile("^/|[\\\\:\\x00]|(^|/)\\.\\.(/|$)");

  /** A file of vectors, by its path from the manifest. */
  public record Entry(String path, long vectors, String sha256) {
    public static Entry of(String path, long vectors, String text) {
      return new Entry(path, vectors, sum(text.getBytes(UTF_8)));
    }
  }

  public static Manifest parse(String text) {
    JsonObject object = JsonObject.parse(text);
    long format = object.require("format", JsonCursor::integer);
    if (format != FORMAT) {
      throw object.error("format", "this version reads format " + FORMAT + ", not " + format);
    }
    Map<String, String> notes = new TreeMap<>();
    object
        .object("tags")
        .ifPresent(
            tags ->
                tags.keys().forEach(tag -> notes.put(tag, tags.require(tag, JsonCursor::string))));
    return new Manifest(
        object.require("version", JsonCursor::string),
        object.require("files", cursor -> cursor.list(Manifest::entry)),
        notes);
  }

  public static String sum(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  public String toJson() {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    return Json.value(
            json -> {
              json.setPrettyPrinter(
                  new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
              json.writeStartObject();
              json.writeNumberField("format", FORMAT);
              json.writeStringField("version", version);
              json.writeArrayFieldStart("files");
              for (Entry file : files) {
                json.writeStartObject();
                json.writeStringField("path", file.path());
                json.writeNumberField("vectors", file.vectors());
                json.writeStringField("sha256", file.sha256());
                json.writeEndObject();
              }
              json.writeEndArray();
              json.writeObjectFieldStart("tags");
              for (Map.Entry<String, String> note : notes.entrySet()) {
                json.writeStringField(note.getKey(), note.getValue());
              }
              json.writeEndObject();
              json.writeEndObject();
            })
        + "\n";
  }

  private static Entry entry(JsonCursor cursor) throws IOException {
    JsonObject file = JsonObject.read(cursor);
    String path = file.require("path", JsonCursor::string);
    if (ESCAPES_ITS_FOLDER.matcher(path).find()) {
      throw new InvalidInputException(SourceText.quote(path) + " is not a path below the manifest");
    }
    return new Entry(
        path,
        file.require("vectors", JsonCursor::integer),
        file.require("sha256", JsonCursor::string));
  }
}
