package popov.oracle.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import popov.oracle.conform.ConformanceRun;
import popov.oracle.conform.FailureGroup;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Status;
import popov.oracle.conform.Tally;
import popov.oracle.io.Markup;
import popov.oracle.io.Printable;

/** One page, with no script and nothing fetched: a table whose cells open onto their failures. */
final class HtmlReport {
  private static final int LISTED_IDS = 200;
  private static final int TOOLTIP_LIMIT = 200;

  private final List<ConformanceRun> runs;
  private final List<String> operations;
  private final Markup html = new Markup(head());

  private HtmlReport(List<ConformanceRun> runs) {
    this.runs = runs;
    this.operations = Summary.operations(runs);
  }

  static String of(List<ConformanceRun> runs) {
    return new HtmlReport(runs).page();
  }

  private String page() {
    html.open("main").element("h1", "Conformance report");
    html.element(
        "p",
        "Each cell counts the cases that pass, of those tested, and opens onto its failures. A"
            + " matrix is drawn as the degrees of its entries: a dot is zero, a box is a pivot, and"
            + " red differs from what was expected.");
    html.open("div", "class", "scroll").open("table", "class", "results").open("tr");
    html.element("th", "implementation", "scope", "col");
    operations.forEach(op -> html.element("th", op, "scope", "col"));
    html.close();
    for (int r = 0; r < runs.size(); r++) {
      row(r);
    }
    html.close().close();
    for (int r = 0; r < runs.size(); r++) {
      details(r);
    }
    return html.close() + "</body>\n</html>\n";
  }

  private void row(int r) {
    ConformanceRun run = runs.get(r);
    html.open("tr").open("th", "scope", "row").element("a", run.name(), "href", "#run-" + r);
    html.element("small", run.version());
    html.element("small", run.conclusion().name().toLowerCase(Locale.ROOT)).close();
    for (String op : operations) {
      Tally tally = run.tally(op);
      boolean fails = tally.tested() > tally.count(Status.PASS);
      html.open("td", "class", colour(tally));
      if (fails) {
        html.element("a", score(tally), "href", "#" + anchor(r, op));
      } else {
        html.text(tally.tested() == 0 ? "not tested" : score(tally));
      }
      Stream.of(Status.values())
          .filter(status -> status != Status.PASS && tally.count(status) > 0)
          .forEach(status -> html.element("small", tally.count(status) + " " + status.key()));
      html.close();
    }
    html.close();
  }

  private void details(int r) {
    ConformanceRun run = runs.get(r);
    html.element("h2", run.title(), "id", "run-" + r).element("p", Summary.conclusion(run));
    html.open("ul");
    Summary.remarks(run).forEach(remark -> html.element("li", remark));
    html.close();
    List<FailureGroup> groups = FailureGroup.of(run);
    for (String op : operations) {
      List<FailureGroup> own = groups.stream().filter(g -> g.smallest().op().equals(op)).toList();
      if (!own.isEmpty()) {
        html.open("section", "id", anchor(r, op)).open("h3");
        html.element("a", run.title() + ": " + op, "href", "#" + anchor(r, op)).close();
        own.forEach(group -> group(run, group));
        html.close();
      }
    }
  }

  private void group(ConformanceRun run, FailureGroup group) {
    Outcome smallest = group.smallest();
    html.element("h4", group.heading()).open("div", "class", "failure");
    field("smallest", smallest.id());
    List<FailureDetail> details = FailureDetail.of(smallest);
    details.stream().filter(e -> e.figure().isEmpty()).forEach(e -> field(e.label(), e.text()));
    html.open("div", "class", "figures");
    details.forEach(e -> e.figure().ifPresent(f -> figure(e.label() + ", " + e.text(), f)));
    html.close();
    field(smallest.status() == Status.WRONG ? "broken" : "message", smallest.judgement().message());
    field("convention", smallest.judgement().convention());
    field("log", smallest.judgement().log());
    group.clues().forEach(clue -> field("tag", clue.text()));
    field("repeat", run.repeat(smallest));
    List<Outcome> members = group.members();
    html.open("details");
    html.element("summary", members.size() > LISTED_IDS ? "the smallest cases" : "all the cases");
    html.element(
        "pre",
        members.stream().limit(LISTED_IDS).map(Outcome::id).collect(Collectors.joining("\n")));
    html.close().close();
  }

  private void field(String label, String value) {
    if (!value.isEmpty()) {
      html.open("dl").element("dt", label).element("dd", value, "class", label).close();
    }
  }

  private void figure(String caption, FailureDetail.Figure figure) {
    html.open("figure").element("figcaption", caption).open("table", "class", "degrees");
    for (int i = 0; i < figure.shownRows(); i++) {
      html.open("tr");
      for (int j = 0; j < figure.shownColumns(); j++) {
        String marks =
            (figure.isPivot(i, j) ? "pivot " : "") + (figure.differs(i, j) ? "differs" : "");
        String entry = Printable.clipped(figure.matrix().get(i, j).toString(), TOOLTIP_LIMIT);
        html.element(
            "td",
            TextReport.degree(figure.matrix().get(i, j)),
            "class",
            marks.strip(),
            "title",
            entry);
      }
      html.close();
    }
    html.close();
    if (figure.isSmall() && figure.shownRows() > 0) {
      html.element("pre", figure.matrix().toString().replace("], ", "],\n "));
    }
    html.close();
  }

  private String anchor(int r, String op) {
    return "run-" + r + "-op-" + operations.indexOf(op);
  }

  private static String score(Tally tally) {
    return tally.count(Status.PASS) + " / " + tally.tested();
  }

  private static String colour(Tally tally) {
    if (tally.newFailures() > 0 || tally.stale() > 0) {
      return "failed";
    }
    if (tally.knownFailures() > 0) {
      return "known";
    }
    return tally.tested() == 0 ? "skipped" : "passed";
  }

  private static String head() {
    try (InputStream head = HtmlReport.class.getResourceAsStream("head.html")) {
      return new String(Objects.requireNonNull(head).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
