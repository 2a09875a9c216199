package popov.oracle.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import popov.oracle.bench.BenchSuite.Growth;
import popov.oracle.bench.Timing.AnswerStatus;
import popov.oracle.io.Printable;

/** Results as tables. */
public final class BenchReport {
  private static final int LONGEST_NOTE = 120;

  private final BenchResults results;

  /** Prepares the tables of these results. */
  public BenchReport(BenchResults results) {
    this.results = results;
  }

  /** Returns aligned tables for a terminal. */
  public String toText() {
    return join(facts().map(fact -> Printable.line(fact) + "\n"), Table::toText);
  }

  /** Returns the tables as the documentation holds them. */
  public String toMarkdown() {
    return join(facts().map(fact -> "- " + Table.markdown(fact) + "\n"), Table::toMarkdown);
  }

  /** Returns one line on the workload that was timed last. */
  public String latest() {
    List<ResultRow> rows = results.rows();
    ResultRow row = rows.get(rows.size() - 1);
    Stream<String> times =
        Stream.concat(
            row.timings().stream().map(timing -> timing.participant() + " " + outcome(timing)),
            row.yardstick().stream().map(easy -> "yardstick " + outcome(easy.timing())));
    return Printable.line(
        row.workload() + " " + field(row) + ": " + times.collect(Collectors.joining(", ")));
  }

  private static String outcome(Timing timing) {
    return timing.hasTime() ? NumberText.of(timing) + " s" : timing.status().key();
  }

  private String join(Stream<String> facts, Function<Table<?>, String> writer) {
    return Stream.concat(
            Stream.of(facts.collect(Collectors.joining())), tables().stream().map(writer))
        .collect(Collectors.joining("\n"));
  }

  private Stream<String> facts() {

    return Stream.concat(
        Stream.of(
            "Machine: " + results.machine().describe(),
            "Started " + results.started() + ", seed " + results.seed()),
        results.adapters().entrySet().stream().map(each -> each.getKey() + ": " + each.getValue()));
  }

  private List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    for (Section section : Section.values()) {
      List<ResultRow> rows =
          results.rowsOf(section).stream().filter(row -> row.yardstick().isEmpty()).toList();
      List<ResultRow> measuredAgainst =
          results.rowsOf(section).stream().filter(row -> row.yardstick().isPresent()).toList();
      if (!measuredAgainst.isEmpty()) {
        tables.add(new YardstickTable(measuredAgainst).table());
      }
      // Growth and sweeps compare workloads, and the other sections compare participants.
      boolean byParticipant = section != Section.GROWTH && !section.isSweep();
      Map<Boolean, List<ResultRow>> compared =
          rows.stream()
              .collect(Collectors.partitioningBy(row -> byParticipant && row.timings().size() > 1));
      List<ResultRow> contests = compared.getOrDefault(true, List.of());
      List<ResultRow> others = compared.getOrDefault(false, List.of());
      participants(contests).stream()
          .skip(1)
          .forEach(name -> tables.add(comparison(contests, name)));
      if (section == Section.GROWTH) {
        participants(rows).forEach(name -> growth(rows, name).ifPresent(tables::add));
      }
      if (!others.isEmpty()) {
        tables.add(times(others));
      }
    }
    return tables;
  }

  private static Table<ResultRow> comparison(List<ResultRow> all, String other) {
    List<ResultRow> rows = all.stream().filter(row -> row.timing(other).isPresent()).toList();
    String base = rows.get(0).base().participant();
    Function<ResultRow, Timing> theirs = row -> row.timing(other).orElseThrow();
    Function<ResultRow, Optional<Ratio>> ratio = row -> Ratio.of(theirs.apply(row), row.base());
    Function<ResultRow, Optional<Target>> target =
        row -> Optional.ofNullable(row.targets().get(other));
    return new Table<>(rows.get(0).section().title() + ": " + base + " against " + other, rows)
        .words("workload", ResultRow::workload)
        .words("field", BenchReport::field)
        .numbers(base + ", s", row -> NumberText.of(row.base()))
        .numbers(other + ", s", row -> NumberText.of(theirs.apply(row)))
        .numbers("ratio", row -> ratio.apply(row).map(NumberText::of).orElse(""))
        .numbers("spread", row -> ratio.apply(row).map(NumberText::spread).orElse(""))
        .numbers("runs", row -> runs(row.base(), theirs.apply(row)))
        .numbers("must", row -> target.apply(row).map(t -> NumberText.of(t.must())).orElse(""))
        .numbers("goal", row -> target.apply(row).map(Target::goal).map(NumberText::of).orElse(""))
        .words(
            "meets",
            row ->
                target
                    .apply(row)
                    .map(t -> ratio.apply(row).map(t::verdict).orElse("unknown"))
                    .orElse(""))
        .words("answers", row -> answers(List.of(row.base(), theirs.apply(row))));
  }

  private static Table<ResultRow> times(List<ResultRow> rows) {
    Table<ResultRow> table =
        new Table<>(rows.get(0).section().title() + ": times", rows)
            .words("workload", ResultRow::workload)
            .words("field", BenchReport::field);
    for (String name : participants(rows)) {
      table.numbers(name + ", s", row -> row.timing(name).map(NumberText::of).orElse(""));
    }
    return table.words("answers", row -> answers(row.timings()));
  }

  private static Optional<Table<?>> growth(List<ResultRow> rows, String participant) {
    record Line(Growth growth, ResultRow from, Ratio ratio) {}
    List<Line> lines = new ArrayList<>();
    for (Growth growth : BenchSuite.growth()) {
      for (ResultRow from : named(rows, growth.from())) {
        named(rows, growth.to()).stream()
            .filter(to -> to.field().equals(from.field()))
            .flatMap(to -> to.timing(participant).stream())
            .flatMap(to -> from.timing(participant).flatMap(start -> Ratio.of(to, start)).stream())
            .forEach(ratio -> lines.add(new Line(growth, from, ratio)));
      }
    }
    boolean limited = participant.equals(BenchSuite.PAPER);
    Table<Line> table =
        new Table<>("Growth of the time of " + participant, lines)
            .words("change", line -> line.growth().change())
            .words("field", line -> field(line.from()))
            .numbers("ratio", line -> NumberText.of(line.ratio()))
            .numbers("spread", line -> NumberText.spread(line.ratio()))
            .numbers("at most", line -> limited ? NumberText.of(line.growth().limit()) : "")
            .words("holds", line -> limited ? line.growth().verdict(line.ratio()) : "");
    return lines.isEmpty() ? Optional.empty() : Optional.of(table);
  }

  /** Says "agree" only if two of these answers were compared, and then what is worth adding. */
  static String answers(List<Timing> timings) {
    List<String> remarks = new ArrayList<>();
    if (timings.stream().filter(timing -> timing.status() == AnswerStatus.AGREES).count() > 1) {
      remarks.add("agree");
    }
    for (Timing timing : timings) {
      String status =
          switch (timing.status()) {
            case AGREES, UNCHECKED -> "";
            case DIFFERS -> " DIFFERS";
            case FAILED -> " FAILED";
            case TIMED_OUT -> " timed out";
            case UNSUPPORTED -> " declines";
          };
      String note =
          timing.note().isEmpty() ? "" : ": " + Printable.clipped(timing.note(), LONGEST_NOTE);
      if (!status.isEmpty() || !note.isEmpty()) {
        remarks.add(timing.participant() + status + note);
      }
    }
    return String.join("; ", remarks);
  }

  static List<String> participants(List<ResultRow> rows) {
    return rows.stream()
        .flatMap(row -> row.timings().stream())
        .map(Timing::participant)
        .distinct()
        .toList();
  }

  private static List<ResultRow> named(List<ResultRow> rows, String workload) {
    return rows.stream().filter(row -> row.workload().equals(workload)).toList();
  }

  static String runs(Timing first, Timing second) {
    return runs(first) + ", " + runs(second);
  }

  private static int runs(Timing timing) {
    return timing.timedOut() ? 0 : timing.seconds().size();
  }

  static String field(ResultRow row) {
    return SuiteFields.abbreviate(row.field());
  }
}
