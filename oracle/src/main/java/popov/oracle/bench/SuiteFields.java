package popov.oracle.bench;

import java.util.List;
import java.util.Map;
import popov.oracle.field.FieldNames;
import popov.reference.Field;

/** The suite's fields, and short names for the two whose primes are long. */
public final class SuiteFields {
  private static final Field<?> LARGE = Field.prime((1L << 60) - 93);
  private static final Field<?> MEDIUM = Field.prime((1L << 31) - 1);
  static final List<Field<?>> THREE_PRIMES = List.of(LARGE, MEDIUM, Field.prime(65537));

  private static final Map<String, Field<?>> SHORT = Map.of("2^60-93", LARGE, "2^31-1", MEDIUM);

  private SuiteFields() {}

  /** Reads a field as every command does, or as the tables write it. */
  public static Field<?> parse(String name) {
    Field<?> known = SHORT.get(name.replaceFirst("(?i)^GF\\((.*)\\)$", "$1"));
    return known != null ? known : FieldNames.parse(name);
  }

  static String abbreviate(String name) {
    return SHORT.entrySet().stream()
        .filter(entry -> entry.getValue().toString().equals(name))
        .map(entry -> "GF(" + entry.getKey() + ")")
        .findFirst()
        .orElse(name);
  }
}
