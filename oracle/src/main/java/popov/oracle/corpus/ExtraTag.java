package popov.oracle.corpus;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Trait;

/** The tags of vectors that do not come from the catalogue. */
public enum ExtraTag implements Trait {
  CORE("A small cross-section of every operation, field, shape, shift, general family and size."),
  TRANSFORM("Transforms are asked for: not unimodular, not square, or a step left out of them."),
  LOWER_TRIANGLE("The lower Hermite form: the upper one is returned, or its rows are reversed."),
  DEFAULTS("An optional key is absent, or spells out its default: a wrong default, or a raise."),
  ONE_ENTRY("At most one nonzero entry, in every place: zero rows misplaced (SageMath 9.5)."),
  SCALAR("A 1 x 1 matrix: returned as it is, without being made monic."),
  LARGE_DIMENSION("7 to 300 rows or columns: code that runs only past a base case."),
  LARGE_DEGREE("Degree 8 to 1025: Karatsuba, FFT, half-gcd, and packed words over GF(2)."),
  STRUCTURED("The input that applications bring, for which a library has routes of its own."),
  MIRROR("One matrix with a shift and its mirror image: one is far slower (SageMath issue 39514)."),
  RESPELT("Numbers, unreduced coefficients, trailing zeros, strings and bare arrays as input."),
  INVALID_INPUT("Input without an answer gets one, or ends the process."),
  COMPOSITE_MODULUS("GF(n) where n is not prime: no test, or one that a pseudoprime passes."),
  ZERO_MODULUS("A zero modulus: taken for an exact equation, or a division by zero."),
  NEGATIVE_ORDER("A negative order: taken for 0, or for a vast unsigned one."),
  WRONG_LENGTH("A shift, moduli or orders of the wrong length: padded, cut, or on the wrong side."),
  NOT_SQUARE("The determinant of a matrix that is not square: 0, or that of a leading block."),
  MALFORMED(
      "Ragged rows, a zero denominator or an unknown triangle: a guess in place of an error.");

  private final String note;

  ExtraTag(String note) {
    this.note = note;
  }

  /** Returns the note of every tag that this version writes, by tag. */
  public static Map<String, String> allNotes() {
    Map<String, String> notes = new TreeMap<>();
    Stream.concat(Catalogue.traits().stream(), Stream.of(values()))
        .forEach(trait -> notes.put(trait.tag(), trait.note()));
    return Collections.unmodifiableMap(notes);
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String prefix() {
    return "";
  }
}
