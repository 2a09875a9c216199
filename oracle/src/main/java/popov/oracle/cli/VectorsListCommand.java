package popov.oracle.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Case;
import popov.oracle.corpus.Corpus;
import popov.oracle.format.json.Json;

/** The {@code vectors list} command. */
@Command(
    name = "list",
    description = "List vectors, or their tags with the bug that each targets.",
    footer = {
      "%nExamples:",
      "  popov vectors list --tags",
      "  popov vectors list --tag core --format json > core.jsonl"
    })
final class VectorsListCommand implements Callable<Integer> {
  private enum Style {
    TEXT,
    JSON
  }

  @Spec private @Nullable CommandSpec spec;
  @Mixin private SelectionOptions selection = new SelectionOptions();

  @Option(names = "--tags", description = "List each tag, its number of vectors and its note.")
  private boolean byTag;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (the default), with tabs, or json: whole vectors, one a line.")
  private Style format = Style.TEXT;

  @Override
  public Integer call() {
    Corpus corpus = selection.corpus();
    List<Case> vectors = selection.select(corpus);
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    if (byTag) {
      Map<String, Integer> counts = new TreeMap<>();
      vectors.forEach(vector -> vector.tags().forEach(tag -> counts.merge(tag, 1, Integer::sum)));
      counts.forEach(
          (tag, count) -> out.append(line(tag, count, corpus.note(tag).orElse(""))).append('\n'));
    } else {
      vectors.forEach(vector -> out.append(line(vector)).append('\n'));
    }
    return ExitStatus.OK;
  }

  private String line(Case vector) {
    if (format == Style.JSON) {
      return vector.toJson();
    }
    String size =
        vector.problem().map(p -> p.matrix().rows() + "x" + p.matrix().columns()).orElse("invalid");
    return columns(
        vector.id(), vector.fieldName().orElse(""), size, String.join(",", vector.tags()));
  }

  private String line(String tag, int count, String note) {
    return format == Style.TEXT
        ? columns(tag, Integer.toString(count), note)
        : Json.object(
            json -> {
              json.writeStringField("tag", tag);
              json.writeNumberField("vectors", count);
              json.writeStringField("note", note);
            });
  }

  private static String columns(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replaceAll("\\p{Cc}", " "))
        .collect(Collectors.joining("\t"));
  }
}
