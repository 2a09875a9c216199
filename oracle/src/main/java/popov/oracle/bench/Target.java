package popov.oracle.bench;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The least ratio of another participant's time to ours that we accept, and the one we aim at. */
record Target(double must, @Nullable Double goal) {
  /** Reads the "targets" of an object, by the name of the participant. */
  static Map<String, Target> allIn(JsonPlace owner) {
    return owner.map("targets", (targets, name) -> read(targets.child(name)));
  }

  private static Target read(JsonPlace target) {
    return new Target(
        target.number("must"), target.object().has("goal") ? target.number("goal") : null);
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
