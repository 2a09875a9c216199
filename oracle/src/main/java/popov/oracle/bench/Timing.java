package popov.oracle.bench;

import java.util.List;

/**
 * What came of one participant on one workload.
 *
 * @param seconds each timed run, in order; after a time-out, the time that was allowed
 * @param note what the status leaves unsaid, or nothing
 */
record Timing(String participant, AnswerStatus status, List<Double> seconds, String note) {
  /** Whether there was an answer, and what is known of it. */
  enum AnswerStatus {
    AGREES("agrees"),
    UNCHECKED("unchecked"),
    DIFFERS("differs"),
    TIMED_OUT("timed-out"),
    UNSUPPORTED("unsupported"),
    FAILED("failed");

    private final String key;

    AnswerStatus(String key) {
      this.key = key;
    }

    String key() {
      return key;
    }
  }

  Timing {
    seconds = List.copyOf(seconds);
    if (!seconds.stream().allMatch(time -> time >= 0 && Double.isFinite(time))) {
      throw new IllegalArgumentException("a time is negative or not finite");
    }
  }

  Timing with(AnswerStatus newStatus, String remark) {
    String separator = note.isEmpty() || remark.isEmpty() ? "" : "; ";
    return new Timing(participant, newStatus, seconds, note + separator + remark);
  }

  /** Tells whether there is a time to compare. That of an answer which differs does not count. */
  boolean hasTime() {
    return !seconds.isEmpty() && !wentWrong();
  }

  boolean timedOut() {
    return status == AnswerStatus.TIMED_OUT;
  }

  boolean wentWrong() {
    return status == AnswerStatus.DIFFERS || status == AnswerStatus.FAILED;
  }

  double median() {
    return (ranked((seconds.size() - 1) / 2) + ranked(seconds.size() / 2)) / 2;
  }

  /** Returns the lower quartile. Both round outwards, so up to four runs show their whole range. */
  double lowerQuartile() {
    return ranked((seconds.size() - 1) / 4);
  }

  double upperQuartile() {
    return ranked(seconds.size() - 1 - (seconds.size() - 1) / 4);
  }

  private double ranked(int index) {
    return seconds.stream().sorted().toList().get(index);
  }
}
