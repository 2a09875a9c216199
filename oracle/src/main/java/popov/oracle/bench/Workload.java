package popov.oracle.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import popov.oracle.Case;
import popov.oracle.Implementation;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.corpus.JsonLines;
import popov.reference.Field;

/** One input over one field. It is drawn only when it is timed, since inputs are large. */
public final class Workload {
  /**
   * What the suite says of a workload.
   *
   * @param targets by the name of the participant that they compare with
   * @param leftOut the peers that are too slow for it to be worth the wait
   * @param yardstick what it is timed beside, in place of other participants
   */
  record Conditions(
      Map<String, Target> targets, Set<String> leftOut, Optional<Yardstick> yardstick) {
    static final Conditions NONE = new Conditions(Map.of(), Set.of(), Optional.empty());

    static Conditions beside(Yardstick yardstick) {
      return new Conditions(Map.of(), Set.of(), Optional.of(yardstick));
    }
  }

  /** Gives the input. */
  @FunctionalInterface
  interface Drawing {
    Problem<?> draw(long seed, Implementation multiplier);
  }

  private final Section section;
  private final String name;
  private final String kind;
  private final Field<?> field;
  private final Conditions conditions;
  private final Optional<WorkloadSpec> spec;
  private final Drawing drawing;

  private Workload(Section section, WorkloadSpec spec, Field<?> field, Conditions conditions) {
    this.section = section;
    this.name = spec.name();
    this.kind = spec.kind();
    this.field = field;
    this.conditions = conditions;
    this.spec = Optional.of(spec);
    this.drawing = (seed, multiplier) -> WorkloadGenerator.draw(spec, field, seed, multiplier);
  }

  private Workload(String name, Problem<?> problem) {
    this.section = Section.OWN;
    this.name = name;
    this.kind = problem.operation().key();
    this.field = problem.field();
    this.conditions = Conditions.NONE;
    this.spec = Optional.empty();
    this.drawing = (seed, unused) -> problem;
  }

  /**
   * Returns the workload of a name.
   *
   * @throws InvalidInputException if the field is too small for its family
   */
  static Workload of(Section section, WorkloadSpec spec, Field<?> field, Conditions conditions) {
    WorkloadRules.requireFieldFits(spec, field);
    return new Workload(section, spec, field, conditions);
  }

  /**
   * Returns a workload for each case in a file.
   *
   * @throws InvalidInputException if there is none, or if one has no answer
   */
  public static List<Workload> read(Path file) {
    List<Workload> workloads = new ArrayList<>();
    for (Case each : JsonLines.read(file)) {
      String name = each.id().isEmpty() ? file + "#" + (workloads.size() + 1) : each.id();
      Problem<?> problem =
          each.problem()
              .orElseThrow(
                  () -> new InvalidInputException(name + ": " + each.invalidReason().orElse("")));
      workloads.add(new Workload(name, problem));
    }
    if (workloads.isEmpty()) {
      throw new InvalidInputException(file + " holds no case");
    }
    return workloads;
  }

  Section section() {
    return section;
  }

  String name() {
    return name;
  }

  /** Returns what workloads share when they run the same code, which is then warm. */
  String kind() {
    return kind + " " + field;
  }

  Field<?> field() {
    return field;
  }

  Conditions conditions() {
    return conditions;
  }

  /** Returns what its name stands for. A case from a file has none. */
  Optional<WorkloadSpec> spec() {
    return spec;
  }

  Problem<?> draw(long seed, Implementation multiplier) {
    return drawing.draw(seed, multiplier);
  }

  /** Returns the section, the name and the field. */
  @Override
  public String toString() {
    return section.key() + " " + name + " " + SuiteFields.abbreviate(field.toString());
  }
}
