package popov.oracle.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.conform.ConformanceRun;

/** The reports of a conformance run. */
public enum ReportFormat {
  /** For a terminal. */
  TEXT(".txt"),
  /** For programs, and for merging later. */
  JSON(".json"),
  /** JUnit XML, for CI servers. */
  JUNIT(".xml"),
  /** One self-contained page. */
  HTML(".html");

  private final String extension;

  ReportFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that a file's extension names, or throws an InvalidInputException. */
  public static ReportFormat of(Path file) {
    return Stream.of(values())
        .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the name of the report " + file + " must end in .txt, .json, .xml or .html"));
  }

  /** Returns the report of some runs. */
  public String render(List<ConformanceRun> runs) {
    return switch (this) {
      case TEXT -> TextReport.of(runs);
      case JSON -> SavedRuns.of(runs);
      case JUNIT -> JunitReport.of(runs);
      case HTML -> HtmlReport.of(runs);
    };
  }
}
