package popov.oracle.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import popov.oracle.conform.ConformanceRun;
import popov.oracle.conform.FailureGroup;
import popov.oracle.conform.Judgement;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Status;
import popov.oracle.conform.Tally;
import popov.oracle.io.Printable;
import popov.reference.Polynomial;

/** The report for a terminal: the smallest failure of each cause, then the counts. */
public final class TextReport {
  private static final int LABEL_WIDTH = 14;
  private static final int LOG_LINES = 12;

  private TextReport() {}

  static String of(List<ConformanceRun> runs) {
    return runs.stream().map(TextReport::of).collect(Collectors.joining("\n"));
  }

  private static String of(ConformanceRun run) {
    StringBuilder text = new StringBuilder(Printable.line(run.title()) + "\n\n");
    for (FailureGroup group : FailureGroup.of(run)) {
      text.append(Printable.line(group.heading())).append('\n');
      Outcome smallest = group.smallest();
      if (smallest.known()) {
        text.append(field("smallest", smallest.id()));
      } else {
        List<String> notes = group.clues().stream().map(FailureGroup.Clue::text).toList();
        text.append(failure(smallest, notes, run.repeat(smallest)));
      }
      text.append('\n');
    }
    text.append(row("operation", Stream.of(Status.values()).map(Status::key)));
    Summary.operations(List.of(run)).forEach(op -> text.append(row(op, run.tally(op))));
    text.append(row("all", run.tally())).append('\n');
    Summary.remarks(run).forEach(remark -> text.append(Printable.line(remark)).append('\n'));
    return text.append(Summary.conclusion(run)).append('\n').toString();
  }

  /** Returns the indented lines that show one failure. */
  public static String failure(Outcome failure, List<String> notes, String repeat) {
    Judgement judgement = failure.judgement();
    StringBuilder text = new StringBuilder(field("case", failure.id()));
    for (FailureDetail detail : FailureDetail.of(failure)) {
      text.append(
          field(detail.label(), detail.text() + detail.figure().map(TextReport::draw).orElse("")));
    }
    text.append(
        field(failure.status() == Status.WRONG ? "broken" : "message", judgement.message()));
    text.append(field("convention", judgement.convention()));
    List<String> log = judgement.log().lines().toList();
    text.append(
        field(
            "log",
            String.join("\n", log.subList(Math.max(0, log.size() - LOG_LINES), log.size()))));
    notes.forEach(note -> text.append(field("tag", note)));
    return text.append(field("repeat", repeat)).toString();
  }

  /** Indents every line of the value, so that none can pass for a line of the report. */
  private static String field(String label, String value) {
    String indented = Printable.of(value).replace("\n", "\n" + " ".repeat(LABEL_WIDTH + 2));
    return value.isEmpty() ? "" : "  " + padded(label, LABEL_WIDTH) + indented + "\n";
  }

  private static String draw(FailureDetail.Figure figure) {
    boolean small = figure.isSmall();
    List<List<String>> cells =
        IntStream.range(0, figure.shownRows())
            .mapToObj(i -> figure.matrix().row(i).subList(0, figure.shownColumns()))
            .map(
                row -> row.stream().map(entry -> small ? entry.toString() : degree(entry)).toList())
            .toList();
    int[] widths = new int[figure.shownColumns()];
    for (List<String> row : cells) {
      IntStream.range(0, widths.length)
          .forEach(j -> widths[j] = Math.max(widths[j], row.get(j).length()));
    }
    StringBuilder text = new StringBuilder(small ? "" : ", degrees");
    for (List<String> row : cells) {
      text.append(
          IntStream.range(0, widths.length)
              .mapToObj(j -> padded(row.get(j), widths[j]))
              .collect(Collectors.joining(small ? " | " : " ", "\n[ ", " ]")));
    }
    return text.toString();
  }

  static String degree(Polynomial<?> entry) {
    return entry.isZero() ? "." : Integer.toString(entry.degree());
  }

  private static String row(String label, Tally tally) {
    return row(label, Stream.of(Status.values()).map(s -> Long.toString(tally.count(s))));
  }

  private static String row(String label, Stream<String> cells) {
    return padded(Printable.line(label), LABEL_WIDTH)
        + cells.map("%12s"::formatted).collect(Collectors.joining())
        + "\n";
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
