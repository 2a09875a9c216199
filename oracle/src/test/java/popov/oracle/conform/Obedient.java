package popov.oracle.conform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.Problem;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** Vectors for obedient.sh, the adapter that does what each id says, and runs against it. */
record Obedient(Path vectors) {
  /** Writes determinants of identity matrices, which get smaller from first to last. */
  static Obedient with(Path directory, String... ids) {
    Field<BigInteger> field = Field.prime(7);
    List<Case> cases =
        IntStream.range(0, ids.length)
            .mapToObj(
                k ->
                    Case.of(
                            ids[k],
                            Problem.determinant(PolynomialMatrix.identity(field, ids.length - k)),
                            Answer.ofDeterminant(Polynomial.one(field)))
                        .withTags(List.of(k % 2 == 0 ? "core" : "odd")))
            .toList();
    try {
      Path file = Files.createTempFile(directory, "vectors", ".jsonl");
      Files.write(file, cases.stream().map(Case::toJson).toList());
      return new Obedient(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path resource(String name) {
    try {
      return Path.of(Obedient.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  Invocation conform(Object... options) {
    return Invocation.of(
        "conform", "--vectors", vectors, options, "--", "sh", resource("obedient.sh"));
  }
}
