package popov.oracle.conform;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import popov.oracle.InvalidInputException;
import popov.oracle.io.SourceText;

/** One of several equal shares of a run, counted from 1. */
public record Shard(int index, int count) {
  /** The whole run. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** The most shards of one run. */
  public static final int MOST = 999_999;

  private static final Pattern SYNTAX = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Refuses an index out of range. */
  public Shard {
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "there is no shard " + index + "/" + count + ": in i/n, i runs from 1 to n");
    }
  }

  /** Reads {@code 2/5}. */
  public static Shard parse(String text) {
    Matcher matcher = SYNTAX.matcher(text.strip());
    if (!matcher.matches()) {
      throw new InvalidInputException("a shard is written as 2/5, not " + SourceText.quote(text));
    }
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /** Returns every n-th item, so that each shard gets its part of every family. */
  public <T> List<T> of(List<T> items) {
    return IntStream.range(0, items.size())
        .filter(k -> k % count == index - 1)
        .mapToObj(items::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
