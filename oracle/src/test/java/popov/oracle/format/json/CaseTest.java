package popov.oracle.format.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.Case;
import popov.oracle.Engine;
import popov.oracle.Formats;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.corpus.JsonLines;
import popov.oracle.io.AtomicFile;

class CaseTest {
  /** Version 1 of the format, which must stay readable. */
  private static final String CANONICAL =
      json(
          "{'id':'a','op':'popov','field':'GF(7)','shift':[0,2],'matrix':{'rows':2,'cols':2,"
              + "'entries':[[['1','1'],['0','1']],[[],['3']]]},'expected':{'matrix':{'rows':2,"
              + "'cols':2,'entries':[[['1','1'],[]],[[],['1']]]}},'tags':['core']}");

  @Test
  void writesCanonicalJson() {
    Case read = Case.parse(CANONICAL);
    Case built =
        Case.of("a", read.problem().orElseThrow())
            .withExpected(read.expected().orElseThrow())
            .withTags(List.of("core"));
    assertThat(built.toJson()).isEqualTo(CANONICAL);
    assertThat(built.requestJson()).isEqualTo(CANONICAL.replaceAll(",\"expected.*", "}"));
  }

  @Test
  void readsEveryLenientNotation() {
    String lenient =
        json(
            "{'Matrix':[[[8,'-6',0,'0'],'t'],[0,['6/2']]],'SHIFT':['0',2.0],'note':{'a':[]},"
                + "'orders':null,'field':7,'op':'Popov'}");
    Case read = Case.parse(lenient);
    assertThat(read.problem()).isEqualTo(Case.parse(CANONICAL).problem());
    assertThat(read.warnings()).isEmpty();
    assertThat(read.requestJson()).isEqualTo("{\"id\":\"\"," + lenient.substring(1));
  }

  @Test
  void everyOperationSurvivesAFile(@TempDir Path folder) {
    List<Case> cases =
        LongStream.range(0, 100)
            .mapToObj(
                seed -> solved(seed, Catalogue.all().withDimensions(0, 3).draw(seed).problem()))
            .toList();
    AtomicFile.write(
        folder.resolve("cases.jsonl"),
        cases.stream().map(Case::toJson).collect(Collectors.joining("\n")));
    List<Case> read = JsonLines.read(folder.resolve("cases.jsonl"));
    assertThat(read).isEqualTo(cases);
    assertThat(read.stream().map(Case::problem))
        .isEqualTo(cases.stream().map(Case::problem).toList());
    assertThat(read.stream().map(Case::expected))
        .isEqualTo(cases.stream().map(Case::expected).toList());
    assertThat(read.stream().map(c -> c.operation().orElseThrow())).contains(Operation.values());
  }

  @Test
  void keepsEverySixtyFourBitShift() {
    String text =
        "{'op':'popov','field':2,'matrix':[],'shift':[-9223372036854775808,9223372036854775807]}";
    Problem<?> problem = Case.parse(json(text)).problem().orElseThrow();
    assertThat(problem.shift()).containsExactly(Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(Formats.parseAnswer("{\"matrix\":[]}", problem).matrix().orElseThrow().columns())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'op':'popov','field':'GF(6)','matrix':[[1]] | 6 is not prime
          'op':'popov','field':'RR','matrix':[[1]] | unknown field 'RR'
          'op':'popov','matrix':[[1]] | "field" is missing
          'op':'invert','field':7,'matrix':[[1]] | unknown op 'invert'
          'op':'popov','field':7,'matrix':[[1]],'shift':[1,2] | the shift has 2 entries
          'op':'popov','field':7,'matrix':[[1]],'shift':[9223372036854775808] | 64-bit
          'op':'popov','field':7,'matrix':[[1]],'shift':[0.5] | may be rounded
          'op':'popov','field':7,'matrix':[[[1e22]]] | may be rounded
          'op':'popov','field':7,'matrix':[[['1/7']]] | divisible by 7
          'op':'popov','field':7,'matrix':[[['x']]] | not an integer or a fraction
          'op':'popov','field':7,'matrix':[['x','y']] | two variables
          'op':'popov','field':7,'matrix':[[1,2],[3]] | ragged rows
          'op':'popov','field':7,'matrix':[[true]] | found 'true'
          'op':'popov','field':7,'matrix':{'rows':-1,'cols':0} | negative
          'op':'order-basis','field':7,'matrix':[[1]],'orders':[-1] | negative
          'op':'order-basis','field':7,'matrix':[[1]] | needs "orders"
          'op':'solution-basis','field':7,'matrix':[[1]],'moduli':[['7']] | is zero
          'op':'hermite','field':7,'matrix':[[1]],'triangle':'left' | unknown triangle
          'op':'determinant','field':7,'matrix':[[1,2]] | square
          """)
  void invalidInputKeepsItsTextAndItsReason(String members, String reason) {
    String text = json("{'id':'a'," + members + ",'expected':{'error':'invalid-input'}}");
    Case read = Case.parse(text);
    assertThat(read.invalidReason().orElseThrow()).contains(reason);
    assertThat(read.expectsInvalidInput()).isTrue();
    assertThat(read.toJson()).isEqualTo(text);
  }

  @Test
  void remarksOnMisspeltKeysAlone() {
    assertThat(Case.parse(json("{'shfit':0,'modulii':0,'source':0,'of':0,'name':0}")).warnings())
        .containsExactly(
            "the key 'shfit' is ignored: did you mean 'shift'?",
            "the key 'modulii' is ignored: did you mean 'moduli'?");
  }

  @Test
  void aMalformedLineIsNamed() {
    assertThatThrownBy(() -> JsonLines.parse(CANONICAL + "\n\n{\"id\" 1}\n"))
        .hasMessageStartingWith("line 3, column ");
  }

  private static <E> Case solved(long seed, Problem<E> problem) {
    return Case.of("case/" + seed, problem, Engine.reference().solve(problem));
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }
}
