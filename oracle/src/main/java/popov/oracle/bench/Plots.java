package popov.oracle.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The plots of a run: one for each sweep that it holds. */
public final class Plots {
  private record Sweep(
      Section section,
      String axis,
      Function<WorkloadSpec, String> input,
      ToLongFunction<WorkloadSpec> x) {}

  private static final List<Sweep> SWEEPS =
      List.of(
          new Sweep(
              Section.DIMENSION,
              "dimension m",
              spec -> "d = " + spec.degree() + ", Hermite shift",
              WorkloadSpec::rows),
          new Sweep(
              Section.DEGREE,
              "degree d",
              spec -> "m = " + spec.rows() + ", Hermite shift",
              WorkloadSpec::degree),
          new Sweep(
              Section.AMPLITUDE,
              "max(s) − min(s)",
              spec -> "m = " + spec.rows() + ", d = " + spec.degree() + ", evenly rising shift",
              spec -> Math.abs(spec.value(WorkloadSpec.Numbered.GAP)) * (spec.columns() - 1)));

  private Plots() {}

  /** Tells whether timing these workloads gives a plot. */
  public static boolean areAmong(List<Workload> workloads) {
    return workloads.stream().anyMatch(workload -> workload.section().isSweep());
  }

  /** Returns the SVG documents by their file names. */
  public static Map<String, String> of(BenchResults results) {
    Map<String, String> files = new LinkedHashMap<>();
    for (Sweep sweep : SWEEPS) {
      List<ResultRow> rows = results.rowsOf(sweep.section());
      List<String> fields =
          rows.stream().map(row -> SuiteFields.abbreviate(row.field())).distinct().toList();
      List<Plot.Curve> curves =
          fields.stream()
              .flatMap(field -> curves(sweep, rows, field, fields.size() > 1))
              .filter(curve -> !curve.points().isEmpty())
              .toList();
      if (!curves.isEmpty()) {
        String input = sweep.input().apply(WorkloadSpec.parse(rows.get(0).workload()));
        String subtitle = "Popov form, " + input + ", over " + String.join(", ", fields);
        files.put(
            sweep.section().key() + ".svg",
            new Plot(sweep.section().title(), subtitle, sweep.axis(), curves).toSvg());
      }
    }
    return files;
  }

  private static Stream<Plot.Curve> curves(
      Sweep sweep, List<ResultRow> rows, String field, boolean nameField) {
    List<ResultRow> over =
        rows.stream().filter(row -> SuiteFields.abbreviate(row.field()).equals(field)).toList();
    return BenchReport.participants(over).stream()
        .map(
            name ->
                new Plot.Curve(nameField ? name + ", " + field : name, points(sweep, over, name)));
  }

  private static List<Plot.Point> points(Sweep sweep, List<ResultRow> rows, String participant) {
    return rows.stream()
        .flatMap(
            row ->
                row.timing(participant).filter(Timing::hasTime).stream()
                    .map(
                        timing ->
                            new Plot.Point(
                                sweep.x().applyAsLong(WorkloadSpec.parse(row.workload())),
                                timing.median(),
                                timing.timedOut())))
        .filter(point -> point.x() > 0 && point.seconds() > 0)
        .toList();
  }
}
