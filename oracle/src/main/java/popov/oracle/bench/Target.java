package popov.oracle.bench;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The least ratio of another participant's time to ours that we accept, and the one we aim at.
 *
 * @param whenQuick a lower "must", for when the other is very quick
 */
record Target(double must, @Nullable Double goal, Optional<Allowance> whenQuick) {
  /** The least ratio that is accepted where the other takes under this many seconds. */
  record Allowance(double under, double must) {}

  Target(double must, @Nullable Double goal) {
    this(must, goal, Optional.empty());
  }

  /** Reads the "targets" of an object, by the name of the participant. */
  static Map<String, Target> allIn(JsonPlace owner) {
    return owner.map("targets", (targets, name) -> read(targets.child(name)));
  }

  private static Target read(JsonPlace target) {
    return new Target(
        target.number("must"),
        target.optionalNumber("goal").orElse(null),
        target
            .optionalChild("whenQuick")
            .map(quick -> new Allowance(quick.number("under"), quick.number("must"))));
  }

  /** Returns the figures that hold against this timing of the other participant. */
  Target given(Optional<Timing> other) {
    Optional<Timing> measured = other.filter(timing -> timing.hasTime() && !timing.timedOut());
    return new Target(
        whenQuick
            .filter(quick -> measured.filter(time -> time.median() < quick.under()).isPresent())
            .map(Allowance::must)
            .orElse(must),
        goal);
  }

  /** Says which figure a ratio reaches. */
  String verdict(Ratio ratio) {
    if (ratio.bound() != Ratio.Bound.AT_MOST) {
      if (goal != null && ratio.median() >= goal) {
        return "goal";
      }
      if (ratio.median() >= must) {
        return "must";
      }
    }
    boolean couldReach = ratio.bound() == Ratio.Bound.AT_LEAST || ratio.median() >= must;
    return couldReach ? "unknown" : "SHORT";
  }
}
