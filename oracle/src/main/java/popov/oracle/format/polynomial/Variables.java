package popov.oracle.format.polynomial;

import java.util.List;
import java.util.Locale;

/** The names of variables, as each language writes them. */
public final class Variables {
  /** The Greek letters by code point, from α. The final sigma is LaTeX's varsigma. */
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  private Variables() {}

  /** Tells whether a word, such as lambda, names a Greek letter. */
  public static boolean isGreek(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    return GREEK.contains(name.startsWith("var") ? name.substring(3) : name);
  }

  /** Spells Greek letters out; a name in another alphabet becomes x. */
  public static String ascii(String name) {
    StringBuilder spelt = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int index = Character.toLowerCase(c) - 'α';
      if (index >= 0 && index < GREEK.size()) {
        String word = GREEK.get(index);
        spelt.append(
            Character.isUpperCase(c) ? Character.toUpperCase(word.charAt(0)) : word.charAt(0));
        spelt.append(word.substring(1));
      } else if (c < 128) {
        spelt.append(c);
      } else {
        return "x";
      }
    }
    return spelt.toString();
  }

  /** Writes a name for LaTeX's math mode. */
  public static String latex(String name) {
    String ascii = ascii(name);
    int underscore = ascii.indexOf('_');
    String base = underscore < 0 ? ascii : ascii.substring(0, underscore);
    String index = underscore < 0 ? "" : ascii.substring(underscore + 1).replace("_", "");
    return (isGreek(base) ? "\\" + base : base) + (index.isEmpty() ? "" : "_{" + index + "}");
  }
}
