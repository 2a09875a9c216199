package popov.oracle.format.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import popov.oracle.Answer;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.Limits;
import popov.oracle.io.Numbers;
import popov.oracle.io.SourceText;

/** What a written answer says beside its parts: pivots, which are judged, and other remarks. */
final class AnswerRemarks {
  private static final Pattern PIVOTS =
      Pattern.compile(
          AnswerHeading.COMMENT_MARK
              + "pivot ?(indices|degrees)\\h*+[:=](?=.*\\d)([-\\d\\h,;\\[\\]()]*+)$",
          Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

  /** The name of a part before what may be its value, but not as Julia's variable. */
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)(?<!R, )\\b(?:pivot[ _]?(?:indices|degrees)|factors|determinant|transform|left|right)\\h*+[:=].*+");

  private AnswerRemarks() {}

  /** Returns the answer with the pivots that the text's comments give. */
  static <E> Answer<E> withPivots(String text, Answer<E> parts) {
    Answer<E> answer = parts;
    for (MatchResult line : PIVOTS.matcher(text).results().toList()) {
      String kind = line.group(1).toLowerCase(Locale.ROOT);
      boolean indices = kind.equals("indices");
      if ((indices ? answer.pivotIndices() : answer.pivotDegrees()).isPresent()) {
        throw new SyntaxException(line.start(), "'pivot " + kind + "' is given twice");
      }
      List<Integer> values = SyntaxException.at(line.start(2), () -> integers(line.group(2)));
      answer = indices ? answer.withPivotIndices(values) : answer.withPivotDegrees(values);
    }
    return answer;
  }

  /**
   * Gives a note on each place that names a part, and is neither a heading nor a list of pivots.
   */
  static void noteUnjudged(String text, List<AnswerHeading> headings, Consumer<String> notes) {
    List<MatchResult> pivots = PIVOTS.matcher(text).results().toList();
    for (MatchResult mention : MENTION.matcher(text).results().toList()) {
      int at = mention.start();
      if (headings.stream().noneMatch(heading -> heading.start() <= at && at < heading.value())
          && pivots.stream().noneMatch(line -> line.start() <= at && at < line.end())) {
        notes.accept(
            SourceText.quote(mention.group()) + " is taken for a remark, and is not judged");
      }
    }
  }

  private static List<Integer> integers(String list) {
    return Stream.of(list.split("[\\s,;\\[\\]()]+", -1))
        .filter(word -> !word.isEmpty())
        .map(Numbers::signed64)
        .map(Limits::index)
        .toList();
  }
}
