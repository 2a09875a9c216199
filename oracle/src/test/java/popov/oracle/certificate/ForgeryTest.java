package popov.oracle.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.Answer;
import popov.oracle.Checker;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.check.Typed;
import popov.oracle.check.Witnesses;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonObject;
import popov.reference.Field;

/** A true certificate for A = [[x², x], [x² + x, x² + x]] over GF(7), and forgeries of it. */
class ForgeryTest {
  private static final Typed<BigInteger> GF7 = new Typed<>(Field.prime(7));
  private static final Problem<BigInteger> PROBLEM =
      Problem.popov(GF7.matrix("x^2, x; x^2+x, x^2+x"), List.of(0L, 0L));
  private static final Answer<BigInteger> FORM =
      Answer.ofMatrix(GF7.matrix("x^2, x; x, x^2"))
          .withPivotIndices(List.of(0, 1))
          .withPivotDegrees(List.of(2, 2));
  private static final Optional<Witnesses<BigInteger>> TRUE =
      witnesses("1, 0; 1, 1", "x, x^3-x", "0, 1; 1, -x");

  private static Optional<Witnesses<BigInteger>> witnesses(
      String quotient, String moduli, String equations) {
    return Optional.of(
        new Witnesses<>(GF7.matrix(quotient), GF7.row(moduli), GF7.matrix(equations)));
  }

  private static void assertVerdict(Certificate<?> certificate, String start) {
    for (Checker checker : List.of(Checker.exact(), Checker.quick())) {
      assertThat(checker.checkCertificate(certificate.toJson()).toString()).startsWith(start);
    }
  }

  @Test
  void versionOneIsWrittenAndReadAsItAlwaysWas() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.json")) {
      String sample = new String(in.readAllBytes(), UTF_8);
      assertThat(new Certificate<>(PROBLEM, FORM, TRUE).toJson()).isEqualTo(sample);
      assertThat(Checker.exact().checkCertificate(sample).accepted()).isTrue();
    }
  }

  /** Each forger supplies the best witnesses there are for the false result. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a sub-module with its own true system | x^3-x, 0; 0, x^3-x | 1, 0; 1, 1 | x^3-x, x^3-x | 1, 0; 0, 1 | quotient:
          a super-module with its true quotient and system | x, 1; 1, x | x, 0; x, x | x^2-1 | 1; -x | membership: a proper super-module
          one changed coefficient | x^2, x; x+1, x^2 | 1, 0; 1, 1 | x, x^3-x | 0, 1; 1, -x | quotient: quotient*result is wrong in row 1, column 0
          another basis | x^2, x; x^2+x, x^2+x | 1, 0; 0, 1 | x, x^3-x | 0, 1; 1, -x | normalized:
          zero equations for a false result of the right degree | x^2, 0; 0, x^2 | 1, 0; 1, 1 | x^2, x^2 | 0, 0; 0, 0 | quotient:
          zero equations | x^2, x; x, x^2 | 1, 0; 1, 1 | x, x^3-x | 0, 0; 0, 0 | moduli: the result is not the solution basis of a Smith system (generation:
          false moduli | x^2, x; x, x^2 | 1, 0; 1, 1 | x, x^3+x | 0, 1; 1, -x | moduli: the result is not the solution basis of a Smith system (membership:
          a true system that is no chain | x^2, x; x, x^2 | 1, 0; 1, 1 | x^2-x, x^2+x | 1, 1; -x, -x | moduli: the result is not the solution basis of a Smith system (divisibility: modulus 0 does not divide modulus 1
          a true system with inflated moduli | x^2, x; x, x^2 | 1, 0; 1, 1 | x, x^4-x^2 | 0, x; 1, -x^2 | moduli: the moduli have total degree 5, and the determinant has degree 4
          a true system with a modulus 1 | x^2, x; x, x^2 | 1, 0; 1, 1 | 1, x, x^3-x | 0, 0, 1; 0, 1, -x | moduli: a modulus is 1
          too few equations | x^2, x; x, x^2 | 1, 0; 1, 1 | x, x^3-x | 1; -x | shape: 'equations' is 2x1, and should be 2x2
          too few rows | x^2, x | 1, 0; 1, 1 | x | 0; 1 | shape: 'matrix' is 1x2, and should be 2x2
          """)
  void forgeriesAreRejected(
      String name,
      String result,
      String quotient,
      String moduli,
      String equations,
      String verdict) {
    assertVerdict(
        new Certificate<>(
            PROBLEM, Answer.ofMatrix(GF7.matrix(result)), witnesses(quotient, moduli, equations)),
        verdict);
  }

  @Test
  void aCertificateForAnotherInputIsRejected() {
    var matrix = PROBLEM.matrix();
    var other = Problem.popov(GF7.matrix("x^2, x; x^2+x, x^2"), PROBLEM.shift());
    assertVerdict(new Certificate<>(other, FORM, TRUE), "quotient:");
    assertVerdict(
        new Certificate<>(Problem.popov(matrix, List.of(0L, 5L)), FORM, TRUE), "distinct-pivots:");
    assertVerdict(
        new Certificate<>(Problem.hermite(matrix, Triangle.UPPER), FORM, TRUE), "distinct-pivots:");
    var singular = Problem.popov(GF7.matrix("x^2, x; x^2, x"), PROBLEM.shift());
    assertVerdict(
        new Certificate<>(singular, FORM, witnesses("1, 0; 1, 0", "x, x^3-x", "0, 1; 1, -x")),
        "rank:");
  }

  @Test
  void witnessesExcuseNoOtherPart() {
    assertVerdict(
        new Certificate<>(PROBLEM, FORM.withPivotDegrees(List.of(1, 3)), TRUE), "pivots:");
    assertVerdict(
        new Certificate<>(PROBLEM, FORM.withTransform(GF7.matrix("1, 0; 0, 1")), TRUE),
        "transform:");
  }

  @Test
  void anotherAnswerInTheFileIsJudgedToo() {
    String proof = new Certificate<>(PROBLEM, FORM, TRUE).toJson();
    for (String place : List.of("\"result\":", "\"op\":")) {
      String right =
          "\"expected\":" + Json.value(json -> AnswerJson.write(json, FORM)) + "," + place;
      String wrong = "\"expected\":{\"matrix\":[[1,0],[0,1]]}," + place;
      assertThat(Checker.exact().checkCertificate(proof.replace(place, right)).accepted()).isTrue();
      assertThat(Checker.exact().checkCertificate(proof.replace(place, wrong)).condition())
          .isEqualTo("membership");
    }
  }

  @Test
  void unknownKeysAreNamed() {
    String proof = new Certificate<>(PROBLEM, FORM, TRUE).toJson();
    assertThat(Certificate.unknownKeys(JsonObject.parse(proof))).isEmpty();
    for (String key : List.of("witnesses", "shift", "pivotDegrees", "quotient")) {
      assertThat(Certificate.unknownKeys(JsonObject.parse(proof.replace(key, key + "s"))))
          .containsExactly("the key '" + key + "s' is ignored: did you mean '" + key + "'?");
    }
  }

  @Test
  void withoutWitnessesTheAnswerIsCheckedFromTheDefinition() {
    assertVerdict(new Certificate<>(PROBLEM, FORM, Optional.empty()), "accepted:");
    assertVerdict(
        new Certificate<>(PROBLEM, Answer.ofMatrix(GF7.matrix("x, 1; 1, x")), Optional.empty()),
        "membership:");
  }

  @Test
  void whatCannotBeCheckedIsRefused() {
    assertRefused(
        new Certificate<>(PROBLEM, FORM, TRUE)
            .toJson()
            .replace("\"certificate\":1", "\"certificate\":2"),
        "has version 2");
    assertRefused("{\"certificate\":1}", "\"case\" is missing");
    assertRefused(
        new Certificate<>(Problem.smith(PROBLEM.matrix()), FORM, TRUE).toJson(),
        "only popov and hermite");
    assertRefused(
        new Certificate<>(Problem.hermite(GF7.matrix("1, x"), Triangle.UPPER), FORM, TRUE).toJson(),
        "of a square matrix");
  }

  private static void assertRefused(String json, String cause) {
    assertThatThrownBy(() -> Checker.exact().checkCertificate(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
