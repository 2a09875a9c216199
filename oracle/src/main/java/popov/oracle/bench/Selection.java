package popov.oracle.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import popov.oracle.InvalidInputException;
import popov.oracle.io.SourceText;
import popov.reference.Field;

/** Turns the words of a command line into workloads. */
public final class Selection {
  /** The selector of the workloads that compare engines with peers. */
  public static final String SUITE = "suite";

  private static final Map<String, Predicate<Section>> GROUPS =
      Map.of(SUITE, Selection::isInSuite, "plots", Section::isSweep, "all", section -> true);

  private final List<Workload> published = BenchSuite.workloads();
  private final List<Field<?>> fields;

  private Selection(List<Field<?>> fields) {
    this.fields = fields;
  }

  /**
   * Returns the workloads, each once. A selector is a section, a group of sections, a whole name,
   * or some parts of the suite's names. Any fields that are given replace the usual ones.
   *
   * @throws InvalidInputException for a selector that chooses nothing
   */
  public static List<Workload> of(List<String> selectors, List<Field<?>> fields) {
    Selection selection = new Selection(fields);
    Map<String, Workload> chosen = new LinkedHashMap<>();
    selectors.stream()
        .flatMap(selector -> selection.choose(selector).stream())
        .flatMap(selection::overGivenFields)
        .forEach(workload -> chosen.putIfAbsent(workload.toString(), workload));
    return List.copyOf(chosen.values());
  }

  private List<Workload> choose(String selector) {
    Optional<Predicate<Section>> group = group(selector.toLowerCase(Locale.ROOT));
    if (group.isPresent()) {
      return published.stream().filter(workload -> group.get().test(workload.section())).toList();
    }
    if (WorkloadSpec.isSized(selector)) {
      WorkloadSpec spec = WorkloadSpec.parse(selector);
      List<Workload> named = inSuite(name -> name.equals(spec.name()));
      return !named.isEmpty()
          ? named
          : SuiteFields.THREE_PRIMES.stream()
              .map(field -> Workload.of(Section.OWN, spec, field, Workload.Conditions.NONE))
              .toList();
    }
    List<Workload> matching =
        inSuite(name -> WorkloadSpec.parts(name).containsAll(WorkloadSpec.parts(selector)));
    if (matching.isEmpty()) {
      throw new InvalidInputException(
          "no workload matches "
              + SourceText.quote(selector)
              + ". Give a size, as in popov/m20/d50, or see bench all --list; a file of cases goes"
              + " after --cases");
    }
    return matching;
  }

  private static boolean isInSuite(Section section) {
    return section == Section.TARGETS || section == Section.NO_SHORTCUT;
  }

  private static Optional<Predicate<Section>> group(String word) {
    return Arrays.stream(Section.values())
        .filter(section -> section != Section.OWN && section.key().equals(word))
        .<Predicate<Section>>map(section -> section::equals)
        .findFirst()
        .or(() -> Optional.ofNullable(GROUPS.get(word)));
  }

  private List<Workload> inSuite(Predicate<String> name) {
    return published.stream()
        .filter(workload -> isInSuite(workload.section()) && name.test(workload.name()))
        .toList();
  }

  private Stream<Workload> overGivenFields(Workload workload) {
    return fields.isEmpty()
        ? Stream.of(workload)
        : fields.stream().map(field -> over(workload, field));
  }

  /**
   * Returns a workload over another field. Targets hold only over the fields that they were set
   * for.
   */
  private Workload over(Workload workload, Field<?> field) {
    Section section = workload.section();
    Predicate<Section> alike = isInSuite(section) ? Selection::isInSuite : section::equals;
    Section otherwise = isInSuite(section) ? Section.OWN : section;
    return published.stream()
        .filter(other -> alike.test(other.section()) && other.name().equals(workload.name()))
        .filter(other -> other.field().equals(field))
        .findFirst()
        .orElseGet(
            () ->
                Workload.of(
                    otherwise,
                    WorkloadSpec.parse(workload.name()),
                    field,
                    Workload.Conditions.NONE));
  }
}
