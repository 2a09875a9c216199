package popov.oracle.format.read;

import java.util.regex.Matcher;

/** A range of a text, from start up to end. */
record TextRange(int start, int end) {
  /** Returns where a group of a match stands. */
  static TextRange of(Matcher match, int group) {
    return new TextRange(match.start(group), match.end(group));
  }

  boolean isEmpty() {
    return start >= end;
  }

  /** Returns what is between the first and the last character. */
  TextRange inside() {
    return new TextRange(start + 1, end - 1);
  }

  TextRange from(int newStart) {
    return new TextRange(newStart, end);
  }

  TextRange upTo(int newEnd) {
    return new TextRange(start, newEnd);
  }

  /** Returns what lies between this range and a later one. */
  TextRange gapTo(TextRange later) {
    return from(end).upTo(later.start());
  }
}
