package popov.oracle.check;

import java.math.BigInteger;
import java.util.List;

/**
 * A row over Q, scaled to integers. A cancellation then costs about two gcds, where fractions would
 * cost two for each coefficient.
 */
final class IntegerRow extends BigRow {
  IntegerRow(List<List<BigInteger>> entries) {
    super(BigInteger.ZERO, entries);
  }

  @Override
  BigInteger reduce(BigInteger value) {
    return value;
  }

  @Override
  int bits() {
    return entries.stream()
        .flatMap(List::stream)
        .mapToInt(a -> a.abs().bitLength())
        .max()
        .orElse(0);
  }

  @Override
  void cancel(int column, Row reducer) {
    BigInteger common = leading(column).gcd(reducer.leading(column));
    BigInteger c = leading(column).divide(common).negate();
    BigInteger scale = reducer.leading(column).divide(common);
    entries.forEach(entry -> entry.replaceAll(scale::multiply));
    add(c, degrees[column] - reducer.degrees[column], reducer);
    BigInteger content = content();
    entries.forEach(entry -> entry.replaceAll(a -> a.divide(content)));
  }

  private BigInteger content() {
    BigInteger content = BigInteger.ZERO;
    for (List<BigInteger> entry : entries) {
      for (BigInteger a : entry) {
        content = content.signum() == 0 ? a : content.gcd(a.remainder(content));
      }
    }
    return content;
  }
}
