package popov.oracle.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.conform.ConformanceRun;
import popov.oracle.conform.FailureGroup;
import popov.oracle.conform.Judgement;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Shard;
import popov.oracle.conform.Status;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonCursor;
import popov.oracle.format.json.JsonObject;
import popov.oracle.io.TextFiles;

/** The JSON report, which holds all that the other reports need, and so is also the saved run. */
public final class SavedRuns {
  private static final String FORMAT = "popov-conform";
  private static final int VERSION = 1;

  private SavedRuns() {}

  /** Reads a JSON report, or throws an InvalidInputException that names the file and the place. */
  public static List<ConformanceRun> read(Path file) {
    String text = TextFiles.read(file);
    try {
      JsonObject report = JsonObject.parse(text);
      if (!report.string("format").orElse("").strip().equalsIgnoreCase(FORMAT)) {
        throw report.error("format", "this is not a JSON report of popov conform");
      }
      long version = report.require("version", JsonCursor::integer);
      if (version != VERSION) {
        throw report.error("version", "this popov reads version " + VERSION + ", not " + version);
      }
      List<ConformanceRun> runs = report.objects("runs").stream().map(SavedRuns::run).toList();
      if (runs.isEmpty()) {
        throw report.error("runs", "the report has no run");
      }
      return runs;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  static String of(List<ConformanceRun> runs) {
    return Json.object(
            json -> {
              json.writeStringField("format", FORMAT);
              json.writeNumberField("version", VERSION);
              writeObjects(json, "runs", runs.stream().map(SavedRuns::members).toList());
            })
        + "\n";
  }

  /** Returns the members of the object for one case. */
  static Json.Content members(Outcome outcome) {
    Judgement judgement = outcome.judgement();
    return json -> {
      json.writeStringField("id", outcome.id());
      json.writeStringField("op", outcome.op());
      json.writeStringField("status", outcome.status().key());
      if (outcome.known()) {
        json.writeBooleanField("known", true);
      }
      Json.strings(json, "tags", outcome.tags());
      writeUnlessEmpty(json, "cause", judgement.cause());
      writeUnlessEmpty(json, "message", judgement.message());
      writeUnlessEmpty(json, "convention", judgement.convention());
      writeUnlessEmpty(json, "log", judgement.log());
      writeRawUnlessEmpty(json, "vector", outcome.vector());
      writeRawUnlessEmpty(json, "got", judgement.got());
    };
  }

  /** Writes an array with one object a line, which suits diff and grep. */
  static void writeObjects(JsonGenerator json, String key, List<Json.Content> objects)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Json.Content members : objects) {
      json.writeRawValue("\n" + withoutLoneSurrogates(Json.object(members)));
    }
    json.writeEndArray();
  }

  private static Json.Content members(ConformanceRun run) {
    return json -> {
      json.writeStringField("name", run.name());
      json.writeStringField("version", run.version());
      json.writeStringField("conclusion", run.conclusion().name().toLowerCase(Locale.ROOT));
      json.writeObjectFieldStart("counts");
      for (Status status : Status.values()) {
        json.writeNumberField(status.key(), run.tally().count(status));
      }
      json.writeNumberField("known", run.tally().knownFailures());
      json.writeNumberField("stale", run.tally().stale());
      json.writeEndObject();
      json.writeStringField("selection", run.selection());
      Json.integers(json, "shards", run.shards());
      json.writeNumberField("shardCount", run.shardCount());
      Json.strings(json, "arguments", run.arguments());
      writeObjects(
          json, "groups", FailureGroup.of(run).stream().map(g -> members(run, g)).toList());
      writeObjects(
          json,
          "notes",
          new TreeMap<>(run.notes()).entrySet().stream().map(SavedRuns::members).toList());
      writeObjects(json, "cases", run.outcomes().stream().map(SavedRuns::members).toList());
    };
  }

  private static Json.Content members(ConformanceRun run, FailureGroup group) {
    return json -> {
      json.writeStringField("cause", group.smallest().heading());
      json.writeNumberField("count", group.members().size());
      json.writeStringField("smallest", group.smallest().id());
      json.writeStringField("repeat", run.repeat(group.smallest()));
    };
  }

  private static Json.Content members(Map.Entry<String, String> note) {
    return json -> {
      json.writeStringField("tag", note.getKey());
      json.writeStringField("note", note.getValue());
    };
  }

  private static ConformanceRun run(JsonObject run) {
    int count = run.require("shardCount", SavedRuns::smallInteger);
    Map<String, String> notes = new TreeMap<>();
    run.objects("notes").forEach(note -> notes.put(required(note, "tag"), required(note, "note")));
    return new ConformanceRun(
        required(run, "name"),
        required(run, "version"),
        required(run, "selection"),
        run.require("shards", c -> c.list(i -> new Shard(smallInteger(i), count).index())),
        count,
        true,
        run.require("arguments", c -> c.list(JsonCursor::string)),
        notes,
        run.objects("cases").stream().map(SavedRuns::outcome).toList());
  }

  private static Outcome outcome(JsonObject saved) {
    Status status =
        Status.fromKey(required(saved, "status"))
            .orElseThrow(() -> saved.error("status", "there is no such status"));
    Judgement judgement =
        new Judgement(
            status,
            saved.string("cause").orElse(""),
            saved.string("message").orElse(""),
            saved.string("convention").orElse(""),
            saved.raw("got").orElse(""),
            saved.string("log").orElse(""));
    boolean known = saved.get("known", JsonCursor::bool).orElse(false);
    if (status.isFailure()) {
      String vector =
          saved
              .raw("vector")
              .orElseThrow(() -> saved.error("vector", "a failure needs its vector"));
      return Outcome.of(Case.parse(vector), judgement, known);
    }
    List<String> tags = saved.require("tags", c -> c.list(JsonCursor::string));
    return new Outcome(
        required(saved, "id"), required(saved, "op"), tags, 0, "", known, judgement, "");
  }

  private static int smallInteger(JsonCursor cursor) throws IOException {
    long value = cursor.integer();
    if (value < 1 || value > Shard.MOST) {
      throw new InvalidInputException(value + " is not from 1 to " + Shard.MOST);
    }
    return (int) value;
  }

  private static String required(JsonObject owner, String key) {
    return owner.require(key, JsonCursor::string);
  }

  private static void writeUnlessEmpty(JsonGenerator json, String key, String text)
      throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(key, text);
    }
  }

  private static void writeRawUnlessEmpty(JsonGenerator json, String key, String value)
      throws IOException {
    if (!value.isEmpty()) {
      json.writeFieldName(key);
      json.writeRawValue(value);
    }
  }

  /**
   * Escapes each half of a surrogate pair that stands alone. An adapter can send one, and UTF-8
   * cannot hold it.
   */
  private static String withoutLoneSurrogates(String json) {
    StringBuilder escaped = new StringBuilder(json.length());
    json.codePoints()
        .forEach(
            c -> {
              if (Character.getType(c) == Character.SURROGATE) {
                escaped.append("\\u").append(Integer.toHexString(c));
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }
}
