package popov.oracle.bench;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The greatest ratio of a time to its yardstick's that we accept, and the one we aim at. */
record Ceiling(double must, @Nullable Double goal) {
  /** Reads the "must" and the "goal" of an object, if it has them. */
  static Optional<Ceiling> in(JsonPlace place) {
    return place
        .optionalNumber("must")
        .map(must -> new Ceiling(must, place.optionalNumber("goal").orElse(null)));
  }

  /** Says which figure a ratio keeps within. */
  String verdict(Ratio ratio) {
    return new Target(1 / must, goal == null ? null : 1 / goal).verdict(ratio.inverse());
  }
}
