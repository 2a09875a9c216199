package popov.oracle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import popov.oracle.format.json.JsonObject;
import popov.reference.Field;

/**
 * The published workloads and the ratios that they are held to, as the resource {@code suite.json}
 * lists them. A workload has its section's "fields" unless it gives its own, and its section's
 * "targets" and "peers" beside its own. A peer runs only where it is named, and only over the
 * fields that "peerFields" gives it, if any; a section may have "peerFields" of its own.
 *
 * <p>"growth" comes after the sweeps, because a first time that is still cold would flatter every
 * ratio. The target against {@code paper} is 1/1.2: {@code fast} may be 20% slower.
 */
final class BenchSuite {
  static final String FAST = "fast";
  static final String PAPER = "paper";

  /** A change of input, and the most that it may multiply the time of {@code paper} by. */
  record Growth(String change, String from, String to, double limit) {
    String verdict(Ratio ratio) {
      boolean within = ratio.median() <= limit;
      if (ratio.bound() == (within ? Ratio.Bound.AT_LEAST : Ratio.Bound.AT_MOST)) {
        return "unknown";
      }
      return within ? "yes" : "NO";
    }
  }

  private static final JsonPlace FILE = load();

  private BenchSuite() {}

  static List<Workload> workloads() {
    return FILE
        .list("sections", section -> section.list("workloads", entry -> workloads(section, entry)))
        .stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .toList();
  }

  static List<Workload> cliffs() {
    return FILE.list("cliffs", Cliffs::of).stream().flatMap(List::stream).toList();
  }

  /** Tells whether a workload is one of those that stand for all dense input. */
  static boolean isHeadline(Workload workload) {
    JsonPlace headline = FILE.child("headline");
    return workload.section() == Section.TARGETS
        && headline.strings("workloads").contains(workload.name())
        && fields(headline, "fields").contains(workload.field());
  }

  static List<Growth> growth() {
    return FILE.list(
        "growth",
        pair ->
            new Growth(
                pair.string("change"),
                pair.string("from"),
                pair.string("to"),
                pair.number("limit")));
  }

  /** Returns one line of the file over each of its fields. */
  private static List<Workload> workloads(JsonPlace group, JsonPlace entry) {
    Section section = group.constant("section", Section.values(), Section::key);
    WorkloadSpec spec = WorkloadSpec.parse(entry.string("name"));
    Map<String, Target> targets = new HashMap<>();
    Set<String> peers = new HashSet<>();
    for (JsonPlace place : List.of(group, entry)) {
      targets.putAll(place.object().has("targets") ? Target.allIn(place) : Map.of());
      peers.addAll(place.object().has("peers") ? place.strings("peers") : List.of());
    }
    Map<String, List<Field<?>>> peerFields =
        (group.object().has("peerFields") ? group : FILE).map("peerFields", BenchSuite::fields);
    Optional<Yardstick> yardstick =
        entry.optionalChild("yardstick").map(place -> Yardstick.read(place, spec));
    return fields(entry.object().has("fields") ? entry : group, "fields").stream()
        .map(
            field ->
                Workload.of(
                    section,
                    spec,
                    field,
                    new Workload.Conditions(targets, leftOut(peerFields, peers, field), yardstick)))
        .toList();
  }

  private static Set<String> leftOut(
      Map<String, List<Field<?>>> peerFields, Set<String> named, Field<?> field) {
    Set<String> leftOut = new HashSet<>();
    peerFields.forEach(
        (peer, fields) -> {
          if (!named.contains(peer) || !(fields.isEmpty() || fields.contains(field))) {
            leftOut.add(peer);
          }
        });
    return leftOut;
  }

  private static List<Field<?>> fields(JsonPlace place, String key) {
    return place.strings(key).stream().<Field<?>>map(SuiteFields::parse).toList();
  }

  private static JsonPlace load() {
    try (InputStream in = BenchSuite.class.getResourceAsStream("suite.json")) {
      return new JsonPlace(
          JsonObject.parse(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
