package popov.oracle.format.read;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import popov.oracle.field.FieldNames;
import popov.oracle.format.polynomial.IntegerParser;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.Numbers;
import popov.reference.Field;

/** The places where a text names its field, which must agree with each other and with the user. */
final class FieldMentions {
  private static final String INTEGER = "(?:\\d++(?:(?:\\^|\\*\\*)\\d++(?: ?[-+] ?\\d++)?)?)";
  private static final String BOLD = "\\\\(?:mathbb|mathbf|Bold) ?\\{?";

  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?:(?:(?i:GF|Finite_?Field|GaloisField)|FF|Zmod|Integer(?:s|ModRing))"
              + "\\}? ?(?<call>\\()(?!\\))"
              + "|(?:(?i:residue_?ring)\\(ZZ, ?|Mod\\( ?1 ?, ?|ring \\w++ ?= ?(?=[1-9])"
              + "|(?:ZZ?|"
              + BOLD
              + "Z\\}?) ?/ ?\\(?|(?:(?<=over |in )[FZ]|𝔽|"
              + BOLD
              + "[FZ]\\}?)_\\{?"
              + "|(?i:p?b?mod(?:ulo|ulus)?)(?: ?(?:=|->|\\{) ?| )"
              + "|(?i:field(?: ?[:=]| of (?:size|characteristic)| with))[ \\t]*+)(?<p>"
              + INTEGER
              + ")"
              + "|(?<rationals>(?i:QQ|rational ?field|rationals)\\b|"
              + BOLD
              + "Q|ℚ|Q\\[|(?<=over )Q\\b"
              + "|ring \\w++ ?= ?0))");

  private final ScannedText scanned;
  private final Map<String, TextRange> values;
  private Optional<Field<?>> field;
  private final boolean given;
  private @Nullable SyntaxException unresolved;

  /**
   * Starts with the field that the user gives, if any.
   *
   * @param values where the text defines names, such as the p of {@code GF(p)}
   */
  FieldMentions(ScannedText scanned, Map<String, TextRange> values, Optional<Field<?>> given) {
    this.scanned = scanned;
    this.values = values;
    this.field = given;
    this.given = given.isPresent();
  }

  static boolean starts(String line) {
    Matcher mention = MENTION.matcher(line);
    return !line.startsWith("Mod(") && mention.lookingAt();
  }

  /** Returns the field. One that is named and cannot be worked out must be given another way. */
  Optional<Field<?>> field() {
    if (field.isEmpty() && unresolved != null) {
      throw unresolved;
    }
    return field;
  }

  /** Takes in the mentions in a range that holds no entry. */
  void search(TextRange range) {
    Matcher mention = scanned.matcher(MENTION, range);
    while (mention.find()) {
      if (mention.start("rationals") >= 0) {
        add(Field.rationals(), mention.start());
      } else if (mention.start("p") >= 0) {
        addPrime(new TextRange(mention.start("p"), mention.end("p")));
      } else {
        call(scanned.group(scanned.all().from(mention.start("call"))).inside());
      }
    }
  }

  /** Takes in the modulus of GP's first {@code Mod(a, p)}; the parser checks the others. */
  void searchEntries(int start) {
    int mod = scanned.text().indexOf("Mod(", start);
    if (mod >= 0 && !Character.isLetter(scanned.at(mod - 1))) {
      TextRange arguments = scanned.group(scanned.all().from(mod + "Mod".length())).inside();
      int comma = scanned.find(arguments, ",");
      if (comma < arguments.end()) {
        addPrime(arguments.from(comma + 1));
      }
    }
  }

  private void call(TextRange arguments) {
    int comma = scanned.find(arguments, ",");
    TextRange more = scanned.trim(arguments.from(Math.min(comma + 1, arguments.end())));
    if (Numbers.isDigit(scanned.first(more)) && !scanned.text(more).equals("1")) {
      throw new SyntaxException(more.start(), "an extension field: the fields are GF(p) and QQ");
    }
    TextRange order = scanned.trim(arguments.upTo(comma));
    while (scanned.text().startsWith("ZZ(", order.start()) && scanned.at(order.end() - 1) == ')') {
      order = order.from(order.start() + "ZZ".length()).inside();
    }
    TextRange value = values.getOrDefault(scanned.text(order), order);
    if (scanned.text(value).chars().anyMatch(Character::isLetter)) {
      unresolved =
          new SyntaxException(order.start(), "the field's prime is not a number: give --field");
    } else {
      addPrime(value);
    }
  }

  void addPrime(TextRange range) {
    BigInteger p = IntegerParser.parse(scanned.text(), range.start(), range.end());
    int offset = scanned.skipBlanks(range).start();
    add(SyntaxException.at(offset, () -> FieldNames.prime(p)), offset);
  }

  void add(Field<?> named, int offset) {
    if (field.isPresent() && !field.get().equals(named)) {
      throw new SyntaxException(
          offset,
          given
              ? FieldNames.contradiction(named, field.get())
              : "the text names two fields, " + field.get() + " and " + named);
    }
    field = Optional.of(named);
  }
}
