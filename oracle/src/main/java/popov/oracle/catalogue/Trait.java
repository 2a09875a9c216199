package popov.oracle.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import popov.oracle.InvalidInputException;
import popov.oracle.io.SourceText;

/** One choice along one axis of the catalogue. A vector carries a tag for each of its traits. */
public interface Trait {
  /** Returns the name of the constant. */
  String name();

  /** Returns the bug that problems with this trait are meant to catch. */
  String note();

  /** Returns what the tags of this axis start with. */
  String prefix();

  /** Returns the tag, such as {@code shift-ties}. */
  default String tag() {
    return prefix() + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the traits of one axis that have these tags, with or without their prefix.
   *
   * @throws InvalidInputException for another tag; the message lists those that exist
   */
  static <T extends Trait> List<T> withTags(T[] axis, List<String> tags) {
    return tags.stream().map(tag -> withTag(axis, tag.strip().toLowerCase(Locale.ROOT))).toList();
  }

  private static <T extends Trait> T withTag(T[] axis, String tag) {
    for (T trait : axis) {
      if (trait.tag().equals(tag) || trait.tag().equals(trait.prefix() + tag)) {
        return trait;
      }
    }
    List<String> known = Arrays.stream(axis).map(Trait::tag).toList();
    throw new InvalidInputException(
        SourceText.quote(tag) + " is none of " + String.join(", ", known));
  }
}
