package popov.oracle.format.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import popov.oracle.Formats;
import popov.oracle.InvalidInputException;
import popov.oracle.format.read.Samples.Sample;
import popov.oracle.io.TextFiles;
import popov.reference.Field;

class ReadingTest {
  @ParameterizedTest
  @MethodSource("popov.oracle.format.read.Samples#accepted")
  void readsTheFieldAndTheMatrix(Sample sample) {
    assertThat(read(sample.text())).isEqualTo(sample.expected());
  }

  @ParameterizedTest
  @MethodSource("popov.oracle.format.read.Samples#accepted")
  void readsFilesAsTheyAreSaved(Sample sample) {
    String saved =
        "# saved from a window\r\n\r\n" + sample.text().replace("\n", "\r\n") + "\r\n\r\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] bytes = (mark + saved).getBytes(Charset.forName(charset));
        assertThat(read(TextFiles.decode(bytes))).isEqualTo(sample.expected());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("popov.oracle.format.read.Samples#refused")
  void refusesWithThePlaceAndTheCause(Sample sample) {
    assertThatThrownBy(() -> Formats.parseMatrix(sample.text(), Field.prime(7)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(sample.expected());
  }

  @Test
  void aLegacyCodePageIsHarmlessInACommentAndRefusedInAnEntry() {
    assertThat(read(TextFiles.decode("# données\n[x]".getBytes(ISO_8859_1)))).isEqualTo("- [[x]]");
    assertThatThrownBy(() -> read(TextFiles.decode("[x²]".getBytes(ISO_8859_1))))
        .hasMessage("line 1, column 3: a character is not valid Unicode: save the file as UTF-8");
  }

  @Test
  void aFieldThatCannotBeWorkedOutMustBeGiven() {
    String text = "R.<x> = GF(next_prime(5))[]\nmatrix(R, [[8]])";
    assertThatThrownBy(() -> Formats.parseMatrix(text)).hasMessageContaining("give --field");
    assertThat(Formats.parseMatrix(text, Field.prime(7))).hasToString("[[1]]");
  }

  @Test
  void saysWhatItIgnoresWhereThatMayMatter() {
    assertThat(Document.parse("Plant model\n1,2").notes())
        .containsExactly("'Plant model' is taken for a title");
    assertThat(Document.parse("shift = 0, 2\n[[1, 2]]").notes())
        .containsExactly("the shift in the text is ignored; an option gives it");
  }

  private static String read(String text) {
    Optional<Field<?>> named = Document.parse(text).field(Optional.empty());
    Field<?> field = named.orElse(Field.rationals());
    return named.map(String::valueOf).orElse("-") + " " + Formats.parseMatrix(text, field);
  }
}
