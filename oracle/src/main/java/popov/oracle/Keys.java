package popov.oracle;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The names of enum constants in files: {@code ORDER_BASIS} is {@code order-basis}. */
final class Keys {
  private Keys() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <T extends Enum<T>> Optional<T> find(T[] constants, String key) {
    return Arrays.stream(constants).filter(c -> of(c).equalsIgnoreCase(key)).findFirst();
  }
}
