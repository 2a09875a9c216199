package popov.oracle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code check} judges whatever a file gives, or refuses the file. The input is diag(x, x) over
 * GF(7).
 */
class WholeClaimTest {
  private static final String INPUT = "'field':7,'matrix':[['x',0],[0,'x']]";
  private static final String RIGHT = "{'matrix':[['x',0],[0,'x']]}";
  private static final String WRONG = "{'matrix':[['x',0],[0,1]]}";
  private static final String CERTIFICATE = "'certificate':1,'case':{'op':'popov',INPUT}";
  private static final String WITNESSES = "'quotient':[[1,0],[0,1]],'equations':[[1,0],[0,1]]";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | [x 0]¶[0 x]¶# transform:¶[1 0]¶[0 1] | 0 | accepted
          --transform | [x 0]¶[0 x]¶  ## Transform :¶[1 0]¶[0 1] | 0 | accepted
          `` | [x 0]¶[0 x]¶# transform:¶[1 1]¶[0 1] | 1 | rejected (transform)
          `` | [x 0]¶[0 x]¶// transform:¶[[1]] | 1 | 'transform' is 1x1
          `` | M = [x,0;0,x]¶transform=[1,1;0,1] | 1 | rejected (transform)
          `` | sage: M = matrix([[x,0],[0,x]])¶sage: transform = matrix([[2,0],[0,1]]) | 1 | rejected (transform)
          `` | [x 0]¶[0 x]¶# transform: [[1,1],[0,1]] | 2 | line 3, column 14: a transform inside a comment
          `` | [x 0]¶[0 x]¶# transform: not computed | 0 | accepted
          `` | [x 0]¶[0 x]¶# transform: | 2 | line 3, column 1: no value follows
          `` | [x 0]¶[0 x]¶# transform:¶[1 0]¶[0 y] | 2 | line 5, column 4: two variables
          `` | [x 0]¶[0 x]¶# transform:¶[1 0]¶[0 1]¶# transform:¶[1 1]¶[0 1] | 2 | 'transform' is given twice
          `` | [x 0]¶[0 x]¶# transform:¶Mod(1,5)*[1,0;0,1] | 2 | GF(5)
          `` | [x 0]¶[0 x]¶# left:¶[1 1]¶[0 1] | 2 | a result of popov has no 'left'
          `` | [x 0]¶[0 x]¶# invariant factors:¶x¶x | 2 | a result of popov has no 'factors'
          `` | [x 0]¶[0 x]¶factors = [x, x] | 2 | the result is given twice
          `` | left = [x,0;0,x] | 0 | accepted
          `` | transform = False¶M = [x,0;0,x] | 0 | is taken for a remark
          `` | [x,0;0,x]¶# pivot indices: | 0 | is taken for a remark
          `` | A title¶x,0¶0,x | 0 | 'A title' is taken for a title
          `` | # field: GF(5)¶[x 0]¶[0 x] | 2 | contradicts
          `` | [x 0]¶[0 x]¶# pivot indices: 0, 1¶# pivot degrees: [1 1] | 0 | accepted
          `` | [x 0]¶[0 x]¶# pivot indices: 1, 2 | 1 | pivotIndices is [1, 2]
          `` | [x 0]¶[0 x]¶% Pivot degrees: 1, 2 | 1 | pivotDegrees is [1, 2]
          `` | [x 0]¶[0 x]¶# pivot degrees: one, two | 0 | 'pivot degrees: one, two' is taken for a remark
          `` | [x,0;0,x] # pivot indices = 5, 5 | 1 | pivotIndices is [5, 5]
          `` | pivot indices: 5, 5¶[x,0;0,x] | 0 | is not judged
          `` | [x,0;0,x]¶# transform: 5 5; 5 5 | 0 | is not judged
          `` | transform = 5*identity_matrix(2)¶M = [x,0;0,x] | 2 | line 1, column 13: only a matrix itself
          `` | M = [x,0;0,x]¶transform = 0¶N = [1,0;0,1] | 2 | line 2, column 13: only a matrix itself
          `` | # transform:¶[x,0;0,x] | 0 | 'transform' comes first, and is taken for the result
          --op determinant | determinant = x^5¶M = [[x^2]] | 2 | only a matrix itself
          --op determinant | x^2¶# determinant: x^9 | 0 | 'determinant: x^9' is taken for a remark
          --op determinant | {INPUT,'determinant':'x^2'} | 0 | 'matrix' repeats the input
          --op determinant | {'matrix':[[1]],'determinant':'x^2'} | 2 | has no 'matrix'
          --op smith | factors = x^5¶S = [x,0;0,x] | 2 | only a matrix itself
          --op smith | # invariant factors:¶x\tx | 0 | accepted
          --op smith | # invariant factors:¶x x | 0 | accepted
          --op smith | # invariant factors:¶x,0¶0,x | 0 | accepted
          --op smith | # invariant factors:¶x¶x¶0 | 1 | rejected (shape)
          --op smith | factors = {x, x} | 0 | accepted
          --op smith | % invariant factors:¶x x | 0 | accepted
          --op smith | % invariant factors:¶1 x,\\quad x | 0 | accepted
          --op smith | {'entries':[]} | 1 | rejected (rank)
          --op smith | {'result':{'factors':['x','x']},'right':[[5]]} | 2 | 'right' stands outside the result
          --op kernel-basis --columns | {'entries':[]} | 0 | accepted
          --op kernel-basis --columns | {'matrix':[]} | 0 | accepted
          `` | {'result':RIGHT,'transform':5} | 2 | 'transform' stands outside the result
          `` | {'result':RIGHT,'transfrom':[[5]]} | 0 | did you mean 'transform'?
          `` | {'entries':[['x',0],[0,'x']],'transfrom':[[5]]} | 0 | did you mean 'transform'?
          `` | {'matrix':{'entries':[['x',0],[0,'x']],'U':1}} | 0 | the key 'U' is ignored
          `` | {'matrix':{'entries':[['x',0],[0,'x']],'transform':[[5]]}} | 2 | stands outside the result
          `` | [x 0]¶[0 x]¶# pivot degrees: 1, 4294967297 | 2 | too large
          `` | [x 0]¶[0 x]¶# pivot degrees: 0, 0¶# pivot degrees: 1, 1 | 2 | 'pivot degrees' is given twice
          --op kernel-basis | [] | 0 | accepted
          --op kernel-basis --columns | [] | 0 | accepted
          --op kernel-basis | <0 x 2 matrix> | 0 | accepted
          --op kernel-basis | <0 x 0 matrix> | 1 | rejected (shape)
          --op kernel-basis | {'matrix':{'rows':0,'cols':0,'entries':[]}} | 1 | rejected (shape)
          --op kernel-basis | {'entries':[]} | 0 | accepted
          --op kernel-basis | <0 x 2 matrix>¶# transform:¶[1] | 2 | has no 'transform'
          --op smith | [x,0;0,x] | 0 | accepted
          --op smith | [x;x] | 0 | accepted
          --op smith | [x,0,0,0;0,x,0,0;0,0,0,0] | 1 | (shape): the Smith form is 3x4, and should be 2x2, or a list of at most 2
          --op smith --columns | [x,0,0;0,x,0] | 1 | the Smith form is 2x3
          --op smith | [x,0;0,x;0,0] | 1 | rejected (shape)
          --op smith | [x,x,0] | 1 | rejected (shape)
          --op smith | <0 x 2 matrix> | 1 | rejected (shape)
          --op smith | [] | 1 | rejected (rank)
          --op smith | # left:¶[1 0]¶[0 1]¶# right:¶[1 0]¶[0 1]¶# invariant factors:¶x¶¶x | 0 | accepted
          --op smith | [x,0;0,x]¶left = [1,0;0,1] | 1 | the answer has no 'right'
          --op smith | [x,0;0,x]¶left = [1,0;0,1]¶right = [1,0;1,1] | 1 | rejected (transform)
          --op smith | [x,0;0,x]¶# factors:¶1, x^2 | 1 | rejected (factors)
          --op smith | {'factors':['x','x'],'matrix':[['x',0],[0,'x']]} | 0 | accepted
          --op smith | {'factors':['x','x'],'matrix':[[1,0],[0,'x^2']]} | 1 | rejected (factors)
          --op smith | {'factors':['x','x'],'transform':[[1]]} | 2 | a result of smith has no 'transform'
          --op determinant | R.<t> = GF(7)[]¶d = R(t^2); | 0 | accepted
          --op determinant | # determinant:¶x^2 + 1 | 1 | rejected (determinant)
          --op determinant | x^2¶determinant = 1 | 2 | 'determinant' is given twice
          --op determinant | x^2; 1 | 2 | this is a matrix
          --op determinant | # nothing | 2 | this is empty
          --op determinant | {'entries':[['x^2']]} | 0 | accepted
          --op determinant | {'entries':[['x^2',1]]} | 2 | one polynomial
          --op determinant | {'entries':[['x^2'],[1]]} | 2 | one polynomial
          --op determinant | {'determinant':'x^2','pivotDegrees':[7]} | 2 | has no 'pivotDegrees'
          `` | {'matrix':[['x',0],[0,'x']],'determinant':1} | 2 | a result of popov has no 'determinant'
          `` | {'matrix':[['x',0],[0,'x']],'U':[[1]]} | 0 | the key 'U' is ignored
          `` | {'result':{'matrix':[['x',0],[0,'x']],'transfrom':[[1]]}} | 0 | did you mean 'transform'?
          `` | {'entries':[['x',0],[0,'x']],'transform':[[1]]} | 2 | stands outside the result
          `` | {'entries':[['x',0],[0,'x']],'result':WRONG} | 2 | both a matrix and a reply
          `` | {'cols':3,'columns':2,'entries':[['x',0],[0,'x']]} | 2 | given twice
          `` | {'result':RIGHT,'expected':WRONG} | 1 | in 'expected', a proper super-module
          `` | {'result':RIGHT,'matrix':[[1,0],[0,1]]} | 2 | is not the input
          `` | {'result':RIGHT,'transform':[[1,1],[0,1]]} | 2 | 'transform' stands outside the result
          `` | {'result':RIGHT,'op':'popov','right':[[1]]} | 2 | 'right' stands outside the result
          `` | {'result':RIGHT,'error':'failed'} | 2 | holds no answer
          `` | {'result':{'error':'failed'}} | 2 | holds no answer
          `` | {'result':{'field':5,'matrix':[['x',0],[0,'x']]}} | 2 | GF(5)
          `` | {'field':5,'result':RIGHT} | 2 | GF(5)
          `` | {'result':{'matrix':[['x',0],[0,'x']],'expected':WRONG}} | 2 | holds another
          `` | {INPUT,'transform':false,'expected':RIGHT} | 0 | accepted
          `` | {CERTIFICATE,'result':RIGHT,'witnesses':{WITNESSES,'moduli':['x','x']}} | 0 | accepted
          `` | {CERTIFICATE,'result':RIGHT,'witnesses':{WITNESSES,'moduli':['x','x^2']}} | 1 | (moduli): in the certificate,
          --shift 0,0 | {'certificate':1,'case':{'op':'popov','field':7,'matrix':[['x',0],[0,1]]},'result':WRONG} | 1 | (membership): a proper super-module
          """)
  void anAnswer(String options, String answer, int status, String output) throws IOException {
    Path file = Files.writeString(folder.resolve("answer"), expanded(answer));
    List<String> words = new ArrayList<>(List.of("check", "-", file.toString()));
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    assertOutcome(Invocation.of(expanded("{INPUT}"), words.toArray(String[]::new)), status, output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {INPUT,'result':RIGHT,'expected':RIGHT} | 0 | accepted: the answer is right
          {INPUT,'result':RIGHT} | 0 | accepted
          {INPUT,'expected':WRONG} | 1 | rejected (membership): a proper super-module
          {INPUT,'result':RIGHT,'expected':WRONG} | 1 | rejected (membership): in 'expected', a proper super-module
          {INPUT,'result':WRONG,'expected':RIGHT} | 1 | rejected (membership): in 'result', a proper super-module
          {INPUT,'result':RIGHT,'expected':{'error':'invalid-input'}} | 2 | holds no answer
          {INPUT,'expected':RIGHT,'pivotDegrees':[0,0]} | 2 | stands outside the result
          {INPUT,'op':'product','right':[[1],[1]],'expected':{'matrix':[['x'],['x']]}} | 0 | accepted
          {'field':7,'result':RIGHT} | 2 | give an ANSWER
          {INPUT,'result':RIGHT,'witnesses':{}} | 0 | the key 'witnesses' is ignored
          {CERTIFICATE,'result':{'field':5,'matrix':[['x',0],[0,'x']]}} | 2 | GF(5)
          {CERTIFICATE,'result':RIGHT,'expected':RIGHT} | 0 | accepted
          {CERTIFICATE,'result':RIGHT,'expected':WRONG} | 1 | rejected (membership)
          {'certificate':1,'case':{'op':'popov',INPUT,'expected':WRONG},'result':RIGHT} | 1 | rejected (membership)
          {CERTIFICATE,'result':RIGHT,'matrix':[[1]]} | 2 | stands outside the result
          {CERTIFICATE,'result':{'matrix':[['x',0],[0,'x']],'factors':[1]}} | 2 | has no 'factors'
          {CERTIFICATE,'result':RIGHT,'witness':{}} | 0 | did you mean 'witnesses'?
          {CERTIFICATE,'result':{'matrix':[['x',0],[0,'x']],'U':1}} | 0 | the key 'U' is ignored
          {'certificate':1,'case':{'op':'popov',INPUT,'shfit':[0,1]},'result':RIGHT} | 0 | did you mean 'shift'?
          {CERTIFICATE,'result':RIGHT,'witnesses':{WITNESSES,'moduli':['x','x'],'rank':1}} | 0 | the key 'rank' is ignored
          {'certificate':1,'case':{'op':'popov','field':7,'matrix':[['x']]},'result':{'matrix':[['x']]},'witnesses':{'quotient':[[1]],'moduli':[1,1,'x'],'equations':[[0,0,1]]}} | 1 | rejected (moduli): a modulus is 1
          """)
  void aFileAlone(String file, int status, String output) {
    assertOutcome(Invocation.of(expanded(file), "check", "-"), status, output);
  }

  @Test
  void saysWhenAnAnswerInTheCaseIsPassedOver() throws IOException {
    String answer = Files.writeString(folder.resolve("answer"), expanded("RIGHT")).toString();
    assertOutcome(
        Invocation.of(expanded("{INPUT,'expected':WRONG}"), "check", "-", answer),
        0,
        "not the answer that FILE holds");
    assertThat(Invocation.of(expanded("{INPUT}"), "check", "-", answer).err()).isEmpty();
  }

  @Test
  void aColumnWiseCertificateServesAsAnAnswer() {
    String matrix = "[x^2, 1, 3; x, x+1, 0]";
    String proof = folder.resolve("proof").toString();
    Invocation.of(matrix, "form", "-", "--field=7", "--columns", "--certificate", proof);
    assertOutcome(
        Invocation.of(matrix, "check", "-", proof, "--field=7", "--columns"), 0, "accepted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'op':'determinant','expected':{'determinant':'x^2','factors':[1]} | 1 | has no 'factors'
          'op':'popov','expected':RIGHT,'result':WRONG | 1 | a: in 'result', a proper super-module
          'op':'popov','expected':RIGHT,'pivotDegrees':[5,5] | 1 | stands outside the result
          'op':'popov','expected':RIGHT,'source':'a book' | 0 | faults: 0
          'op':'smith','expected':{'factors':['x','x'],'matrix':[['x','x']]} | 0 | faults: 0
          'op':'smith','expected':{'factors':['x','x'],'matrix':[[1,'x^2']]} | 1 | faults: 1
          'op':'smith','expected':RIGHT | 1 | has no 'factors'
          """)
  void aVectorOfACorpus(String members, int status, String output) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.jsonl"), expanded("{'id':'a',INPUT," + members + "}"));
    assertOutcome(Invocation.of("", "vectors", "verify", file.toString()), status, output);
  }

  private static String expanded(String text) {
    return text.replace("CERTIFICATE", CERTIFICATE)
        .replace("WITNESSES", WITNESSES)
        .replace("INPUT", INPUT)
        .replace("RIGHT", RIGHT)
        .replace("WRONG", WRONG)
        .replace('\'', '"')
        .replace('¶', '\n');
  }

  private static void assertOutcome(Invocation run, int status, String output) {
    assertThat(run.out() + run.err()).contains(output);
    assertThat(run.status()).as("%s", run).isEqualTo(status);
  }
}
