package popov.oracle.format.read;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import popov.oracle.format.polynomial.SyntaxException;

/**
 * Where a written answer names one of its parts: a comment such as {@code # transform:}, or a
 * statement such as {@code left = …}.
 *
 * @param name the part's key in a result object
 * @param start the start of the heading's line
 * @param value where the part's value may start
 * @param isStatement whether the value must start there
 */
record AnswerHeading(String name, int start, int value, boolean isStatement) {
  static final String FACTORS = "factors";
  static final String DETERMINANT = "determinant";

  /** What starts a comment, in any of the formats. */
  static final String COMMENT_MARK = "(?:[#%]++|//|\\\\\\\\)\\h*+";

  private static final String COMMENT = "(?im)^\\h*+" + COMMENT_MARK;

  private static final Pattern IN_COMMENT =
      Pattern.compile(
          COMMENT
              + "(?:(?:invariant )?(factors)\\h*+:(?:\\h*+none)?|(transform|left|right|determinant)\\h*+:)\\h*+$");
  private static final Pattern HIDDEN_VALUE =
      Pattern.compile(COMMENT + "(?:transform|left|right)\\h*+:?[:=]\\h*+(?=[\\[{<\\\\]|\\w++\\()");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?m)^\\h*+(factors|determinant|transform|left|right)_?\\h*+:?=(?!=|\\h*+(?i:true|false)\\b)");

  /** Returns the headings of a text in their order, given that text without its comments. */
  static List<AnswerHeading> allIn(String text, ScannedText scanned) {
    Matcher hidden = HIDDEN_VALUE.matcher(text);
    if (hidden.find()) {
      throw new SyntaxException(
          hidden.end(), "a transform inside a comment is not read: write it on the lines below");
    }
    return Stream.concat(
            IN_COMMENT.matcher(text).results().map(match -> of(match, false)),
            STATEMENT.matcher(scanned.text()).results().map(match -> of(match, true)))
        .sorted(Comparator.comparingInt(AnswerHeading::start))
        .toList();
  }

  private static AnswerHeading of(MatchResult match, boolean isStatement) {
    String name = match.group(match.start(1) >= 0 ? 1 : 2);
    return new AnswerHeading(
        name.toLowerCase(Locale.ROOT), match.start(), match.end(), isStatement);
  }
}
