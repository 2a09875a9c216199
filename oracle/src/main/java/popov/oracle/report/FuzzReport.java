package popov.oracle.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.ShellCommands;
import popov.oracle.conform.Status;
import popov.oracle.format.json.Json;
import popov.oracle.fuzz.Fuzzer.Findings;
import popov.oracle.io.Printable;

/**
 * What the fuzzer found.
 *
 * @param file where the vectors were saved
 * @param arguments the arguments of {@code conform} that replay them
 */
public record FuzzReport(String title, Findings findings, String file, List<String> arguments) {
  /** Returns the smallest failure of each cause, and the counts. */
  public String text() {
    StringBuilder text = new StringBuilder(Printable.line(title) + "\n\n");
    findings.findings().stream()
        .sorted(Comparator.comparingInt(Outcome::size))
        .collect(groupingBy(Outcome::heading, LinkedHashMap::new, toList()))
        .forEach(
            (heading, alike) -> {
              Outcome smallest = alike.get(0);
              String repeat = ShellCommands.conform(smallest.id(), arguments);
              text.append(Printable.line(heading)).append('\n');
              text.append(TextReport.failure(smallest, List.of(), repeat)).append('\n');
            });
    if (!findings.findings().isEmpty()) {
      text.append("shrunk failures saved in " + file + ": " + findings.findings().size() + "\n");
    }
    if (!findings.stopped().isEmpty()) {
      text.append(Printable.line(findings.stopped())).append('\n');
    }
    String counts = statuses().map(s -> findings.count(s) + " " + s.key()).collect(joining(", "));
    String untested = findings.testedAny() ? "" : "no case was tested; ";
    return text + "seed " + findings.seed() + ": " + untested + counts + "\n";
  }

  /** Returns the counts, and every shrunk failure as in the report of {@code conform}. */
  public String json() {
    return Json.object(
            json -> {
              json.writeStringField("format", "popov-fuzz");
              json.writeNumberField("version", 1);
              json.writeStringField("implementation", Printable.line(title));
              json.writeStringField("seed", Long.toString(findings.seed()));
              json.writeStringField("stopped", findings.stopped());
              json.writeObjectFieldStart("counts");
              for (Status status : statuses().toList()) {
                json.writeNumberField(status.key(), findings.count(status));
              }
              json.writeEndObject();
              SavedRuns.writeObjects(
                  json, "failures", findings.findings().stream().map(SavedRuns::members).toList());
            })
        + "\n";
  }

  private static Stream<Status> statuses() {
    return Stream.of(Status.values()).filter(status -> status != Status.NOT_RUN);
  }
}
