package popov.oracle.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import popov.oracle.conform.ConformanceRun;
import popov.oracle.conform.FailureGroup;
import popov.oracle.conform.Outcome;
import popov.oracle.conform.Status;
import popov.oracle.io.Markup;

/** JUnit XML, for CI servers: a suite for each run, and a test for each vector. */
final class JunitReport {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";
  private static final String SKIPPED = "skipped";

  private JunitReport() {}

  static String of(List<ConformanceRun> runs) {
    Markup xml = new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.open("testsuites", "name", "popov conform");
    runs.forEach(run -> suite(xml, run));
    return xml.close().toString();
  }

  private static void suite(Markup xml, ConformanceRun run) {
    // A server that reads only this file must not take a run that stopped short for a pass.
    int incomplete = run.conclusion() == ConformanceRun.Conclusion.INCOMPLETE ? 1 : 0;
    xml.open(
        "testsuite",
        "name",
        run.title(),
        "tests",
        run.outcomes().size() + incomplete,
        "failures",
        count(run, FAILURE),
        "errors",
        count(run, ERROR) + incomplete,
        "skipped",
        count(run, SKIPPED));
    Set<String> smallest =
        FailureGroup.of(run).stream()
            .map(group -> group.smallest().id())
            .collect(Collectors.toSet());
    for (Outcome outcome : run.outcomes()) {
      xml.open("testcase", "classname", run.name() + "." + outcome.op(), "name", outcome.id());
      String mark = mark(outcome);
      if (mark.equals(SKIPPED)) {
        xml.element(mark, "", "message", message(outcome));
      } else if (!mark.isEmpty()) {
        String body =
            smallest.contains(outcome.id())
                ? TextReport.failure(outcome, List.of(), run.repeat(outcome))
                : run.repeat(outcome);
        xml.element(mark, body, "message", message(outcome), "type", outcome.status().key());
      }
      xml.close();
    }
    if (incomplete > 0) {
      xml.open("testcase", "classname", run.name(), "name", "the run is complete");
      xml.element(ERROR, "", "message", Summary.conclusion(run)).close();
    }
    xml.close();
  }

  /** Returns the name of the element inside the test, or nothing for a pass. */
  private static String mark(Outcome outcome) {
    if (outcome.isNewFailure() || outcome.isStale()) {
      return outcome.isStale() || outcome.status() == Status.WRONG ? FAILURE : ERROR;
    }
    return outcome.status() == Status.PASS ? "" : SKIPPED;
  }

  private static String message(Outcome outcome) {
    if (outcome.isStale()) {
      return "listed as a known failure, but passes";
    }
    boolean knownFailure = outcome.known() && outcome.status().isFailure();
    return (knownFailure ? "known failure: " : "") + outcome.judgement().explanation();
  }

  private static long count(ConformanceRun run, String mark) {
    return run.outcomes().stream().filter(outcome -> mark(outcome).equals(mark)).count();
  }
}
