package popov.oracle.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import popov.oracle.Engine;
import popov.oracle.Problem;
import popov.oracle.adapter.Adapter;
import popov.oracle.adapter.AdapterCommand;

/** Who is timed on which workload. Closing it stops the adapters. */
public final class Participants implements AutoCloseable {
  /**
   * What the user asked for.
   *
   * @param engines their names, or none for the usual ones of each section
   * @param everywhere whether PML and SageMath also run where the suite leaves them out
   */
  public record Request(
      List<String> engines,
      List<AdapterCommand> adapters,
      int threads,
      long seed,
      boolean everywhere) {}

  /** An adapter that a yardstick names, and the user did not. */
  private record AbsentParticipant(String name) implements Participant {
    @Override
    public boolean isEngine() {
      return false;
    }

    @Override
    public <E> Trial<E> prepare(Problem<E> problem) {
      throw new NoAnswerException(Timing.AnswerStatus.UNSUPPORTED, "it needs --adapter " + name);
    }
  }

  /** The adapter for constant matrices, which would decline every workload of the suite. */
  private static final String LINEAR_ALGEBRA = "sage:constant";

  private final Request request;
  private final List<AdapterParticipant> adapters = new ArrayList<>();

  private Participants(Request request) {
    this.request = request;
  }

  /**
   * Starts the adapters.
   *
   * @throws popov.oracle.InvalidInputException for an unknown engine
   * @throws popov.oracle.adapter.AdapterException if an adapter does not start
   */
  public static Participants start(Request request) {
    Participants participants = new Participants(request);
    try {
      // An unknown engine is refused before the slow start of an adapter.
      participants.engines(Section.OWN);
      request.adapters().forEach(command -> participants.add(Adapter.start(command)));
      return participants;
    } catch (RuntimeException e) {
      participants.close();
      throw e;
    }
  }

  private void add(Adapter adapter) {
    String own = adapter.greeting().name();
    String name = own;
    for (int copy = 2; isTaken(name); copy++) {
      name = own + " (" + copy + ")";
    }
    adapters.add(new AdapterParticipant(name, adapter));
  }

  private boolean isTaken(String name) {
    return Engine.names().contains(name)
        || name.equals(FolkloreParticipant.NAME)
        || adapters.stream().anyMatch(adapter -> adapter.name().equals(name));
  }

  /** Returns the participants, with the base of the ratios first. */
  List<Participant> on(Workload workload) {
    List<Participant> invited = invited(workload);
    return workload
        .spec()
        .filter(spec -> spec.has(WorkloadSpec.Numbered.UPTO))
        .map(spec -> spec.value(WorkloadSpec.Numbered.UPTO))
        .map(degree -> invited.stream().map(each -> each.upToDegree(degree)).toList())
        .orElse(invited);
  }

  private List<Participant> invited(Workload workload) {
    Optional<WorkloadSpec.Flag> check = workload.spec().flatMap(WorkloadSpec::check);
    List<Participant> engines = engines(workload.section());
    if (check.isPresent()) {
      Engine solver =
          engines.get(0) instanceof EngineParticipant own ? own.engine() : Engine.fast();
      return List.of(new CheckingParticipant(engines.get(0).name(), solver, check.get()));
    }
    if (workload.conditions().yardstick().isPresent()) {
      return engines.subList(0, 1);
    }
    Set<String> leftOut = request.everywhere() ? Set.of() : workload.conditions().leftOut();
    Stream<AdapterParticipant> invited =
        adapters.stream()
            .filter(adapter -> workload.section() != Section.THREADS)
            .filter(adapter -> !leftOut.contains(system(adapter)))
            .filter(
                adapter -> !adapter.name().equals(LINEAR_ALGEBRA) || wantsLinearAlgebra(workload));
    return Stream.<Participant>concat(engines.stream(), invited).toList();
  }

  private boolean wantsLinearAlgebra(Workload workload) {
    return request.everywhere()
        || Set.of(Section.OWN, Section.YARDSTICKS).contains(workload.section());
  }

  /** Returns who solves a yardstick: the adapter of this name, or else the first engine. */
  Participant on(Workload yardstick, Optional<String> adapter) {
    List<Participant> all = on(yardstick);
    return adapter
        .map(
            name ->
                all.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElse(new AbsentParticipant(name)))
        .orElse(all.get(0));
  }

  /** Returns the targets that apply. */
  Map<String, Target> targets(Workload workload) {
    return isHeldToTargets(workload) ? workload.conditions().targets() : Map.of();
  }

  /**
   * Tells whether the base is {@code fast} on the number of threads that the targets are set for.
   */
  boolean isHeldToTargets(Workload workload) {
    String intended = label(BenchSuite.FAST, workload.section() == Section.THREADS ? 2 : 1);
    return on(workload).get(0).name().equals(intended);
  }

  /** Returns what each adapter calls its version. */
  Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    adapters.forEach(each -> versions.put(each.name(), each.adapter().greeting().version()));
    return versions;
  }

  long seed() {
    return request.seed();
  }

  private List<Participant> engines(Section section) {
    List<String> names = request.engines().isEmpty() ? usual(section) : request.engines();
    if (section == Section.THREADS) {
      return List.of(engine(names.get(0), Math.max(2, request.threads())), engine(names.get(0), 1));
    }
    return names.stream().distinct().map(name -> engine(name, request.threads())).toList();
  }

  private static List<String> usual(Section section) {
    if (section.isSweep()) {
      return List.of(BenchSuite.FAST, BenchSuite.PAPER, FolkloreParticipant.NAME);
    }
    return section == Section.GROWTH
        ? List.of(BenchSuite.PAPER, BenchSuite.FAST)
        : List.of(BenchSuite.FAST);
  }

  private Participant engine(String name, int threads) {
    if (name.equals(FolkloreParticipant.NAME)) {
      return new FolkloreParticipant(label(name, threads), engine(BenchSuite.FAST, threads));
    }
    Engine engine = Engine.named(name).withSeed(request.seed()).withThreads(threads);
    return new EngineParticipant(label(name, threads), engine);
  }

  private static String label(String engine, int threads) {
    return threads == 1 ? engine : engine + " on " + threads + " threads";
  }

  /** Returns the name without a variant: sage for sage:weak. */
  private static String system(AdapterParticipant adapter) {
    return adapter.name().toLowerCase(Locale.ROOT).replaceFirst("(?s)[: ].*", "");
  }

  @Override
  public void close() {
    adapters.forEach(each -> each.adapter().close());
  }
}
