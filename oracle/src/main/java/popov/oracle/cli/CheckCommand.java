package popov.oracle.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import popov.oracle.Checker;
import popov.oracle.Form;
import popov.oracle.InvalidInputException;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Verdict;
import popov.oracle.certificate.Certificate;
import popov.oracle.claim.ClaimCheck;
import popov.oracle.claim.ClaimReader;
import popov.oracle.claim.OrientedProblem;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonObject;
import popov.oracle.format.json.ProblemJson;
import popov.oracle.problem.Signature;

/** Decides a certificate, or someone's answer to a case. */
@Command(
    description = "Check a certificate, or someone's answer to a case, from the definitions.",
    footer = {
      "%nExamples:",
      "  popov check case.json answer.json --form weak-popov",
      "  popov check a.txt p.txt --field 7 --shift 0,2",
      "  popov form case.json --certificate proof.json && popov check proof.json",
      "%nExit status: 0 right; 1 wrong; 2 bad input."
    })
final class CheckCommand implements Callable<Integer> {
  private static final List<String> CERTIFICATE_OPTIONS = List.of("--quick", "--format");

  private enum Style {
    TEXT,
    JSON
  }

  @Spec private @Nullable CommandSpec spec;
  @Mixin private InputOptions input = new InputOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ANSWER",
      description = "A result in any format. Not needed if FILE is a certificate or a vector.")
  private @Nullable Path answerFile;

  @Option(
      names = "--op",
      paramLabel = "OP",
      description = "The operation. Default: the case's, or else popov.")
  private @Nullable String operation;

  @Option(
      names = "--form",
      paramLabel = "LEVEL",
      description =
          "What is promised: popov (the default), ordered-weak-popov, weak-popov, reduced.")
  private String level = Form.POPOV.key();

  @Option(
      names = "--quick",
      description = "Sample large input: a wrong answer passes with probability at most 2^-64.")
  private boolean quick;

  @Option(names = "--format", paramLabel = "NAME", description = "text (the default) or json.")
  private Style style = Style.TEXT;

  private final Set<String> notes = new HashSet<>();

  @Override
  public Integer call() {
    if (input.file().equals(answerFile) && input.file().toString().equals("-")) {
      throw new InvalidInputException("FILE and ANSWER cannot both be standard input");
    }
    String text = input.text(input.file());
    Optional<JsonObject> object = inFile(input.file(), () -> ClaimReader.object(text));
    Verdict verdict =
        object.filter(o -> o.has(Certificate.MARK)).isPresent()
            ? checkAsItStands(object.get())
            : checkAnswers(
                input.read(text, Optional.ofNullable(operation).map(AdapterOptions::operation)),
                object);
    command().commandLine().getOut().println(style == Style.JSON ? json(verdict) : text(verdict));
    return verdict.accepted() ? ExitStatus.OK : ExitStatus.WRONG;
  }

  private Verdict checkAsItStands(JsonObject certificate) {
    if (answerFile != null) {
      throw new InvalidInputException("a certificate holds its own answer, so give no ANSWER");
    }
    for (OptionSpec option : command().commandLine().getParseResult().matchedOptions()) {
      if (!CERTIFICATE_OPTIONS.contains(option.longestName())) {
        throw new InvalidInputException(
            "a certificate is checked as it stands, so it takes no " + option.longestName());
      }
    }
    return inFile(input.file(), () -> checkCertificate(certificate));
  }

  private Verdict checkCertificate(JsonObject certificate) {
    Certificate.unknownKeys(certificate).forEach(this::note);
    return checker().checkCertificate(certificate.sourceText());
  }

  private <E> Verdict checkAnswers(OrientedProblem<E> asked, Optional<JsonObject> caseObject) {
    ClaimCheck<E> check = new ClaimCheck<>(asked, checker(), form(asked.problem().operation()));
    ClaimReader<E> answers = new ClaimReader<>(asked, this::note);
    Optional<JsonObject> answered =
        caseObject.filter(o -> o.has("matrix") && ClaimReader.holdsResults(o));
    if (answerFile == null) {
      JsonObject own =
          answered.orElseThrow(
              () ->
                  new InvalidInputException(
                      "give an ANSWER: FILE is neither a certificate nor a vector"));
      return inFile(input.file(), () -> check.all(answers.inObject(own)));
    }
    answered.ifPresent(unused -> note("ANSWER is judged, and not the answer that FILE holds"));
    String text = input.text(answerFile);
    return inFile(
        answerFile,
        () -> {
          Optional<JsonObject> object = ClaimReader.object(text);
          List<ClaimReader.Claim<E>> claims =
              object.map(answers::inObject).orElseGet(() -> answers.inText(text));
          Optional<JsonObject> certificate = object.filter(o -> o.has(Certificate.MARK));
          return certificate
              .flatMap(proof -> acceptance(proof, asked.problem()))
              .orElseGet(() -> thenCertificate(check.all(claims), certificate));
        });
  }

  /**
   * Returns the acceptance of a true certificate for this very problem, which settles the check.
   */
  private Optional<Verdict> acceptance(JsonObject certificate, Problem<?> problem) {
    try {
      return certificate
          .object("case")
          .filter(own -> ProblemJson.read(own).equals(problem))
          .map(own -> checkCertificate(certificate))
          .filter(Verdict::accepted);
    } catch (InvalidInputException reportedAfterTheAnswer) {
      return Optional.empty();
    }
  }

  private Verdict thenCertificate(Verdict ofAnswer, Optional<JsonObject> certificate) {
    return ofAnswer.accepted() && certificate.isPresent()
        ? ClaimCheck.within("the certificate", checkCertificate(certificate.get()))
        : ofAnswer;
  }

  private Form form(Operation of) {
    Form form =
        Form.fromKey(level)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--form is popov, ordered-weak-popov, weak-popov or reduced, not "
                            + level));
    if (form != Form.POPOV && !Signature.of(of).hasShift()) {
      throw new InvalidInputException("the op " + of.key() + " takes no --form");
    }
    return form;
  }

  private Checker checker() {
    return quick ? Checker.quick() : Checker.exact();
  }

  private static <T> T inFile(Path file, Supplier<T> read) {
    try {
      return read.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  private void note(String note) {
    if (notes.add(note)) {
      command().commandLine().getErr().println("popov: note: " + note);
    }
  }

  private static String text(Verdict verdict) {
    return verdict.accepted()
        ? verdict.toString()
        : "rejected (" + verdict.condition() + "): " + verdict.message();
  }

  private static String json(Verdict verdict) {
    return Json.object(
        json -> {
          json.writeBooleanField("accepted", verdict.accepted());
          json.writeStringField("condition", verdict.condition());
          json.writeStringField("message", verdict.message());
        });
  }

  private CommandSpec command() {
    return Objects.requireNonNull(spec);
  }
}
