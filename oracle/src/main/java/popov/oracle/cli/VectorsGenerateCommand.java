package popov.oracle.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.corpus.Corpus;
import popov.oracle.generate.DisagreementException;
import popov.oracle.generate.FilePlan;
import popov.oracle.generate.GeneratedCorpus;
import popov.oracle.generate.PublishedPlan;
import popov.oracle.generate.UserPlan;
import popov.oracle.io.Output;
import popov.oracle.io.Outputs;

/** The {@code vectors generate} command. */
@Command(
    name = "generate",
    description = {
      "Write vectors on which two engines and the checker agree.",
      "Writes the published corpus, unless options describe one of your own."
    },
    footer = {
      "%nExamples:",
      "  popov vectors generate --out test-vectors",
      "  popov vectors generate --op popov --field 97 --size 4x6 --count 50 --out mine.jsonl",
      "  popov vectors generate --from inputs.jsonl --out answers.jsonl"
    })
final class VectorsGenerateCommand implements Callable<Integer> {
  private static final String CATALOGUE = "catalogue";

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A .jsonl file, or a folder, which gets a manifest. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--from",
      paramLabel = "PATH",
      description = "Answer the JSON cases in this file or folder.")
  private @Nullable Path from;

  @Mixin(name = CATALOGUE)
  private CatalogueOptions catalogue = new CatalogueOptions();

  @Option(
      names = "--respell",
      description = "Spell the input matrices in the lenient ways, to test a reader.")
  private boolean respell;

  @Mixin private WorkerOptions workers = new WorkerOptions();

  @Override
  public Integer call() {
    try {
      generate();
      return ExitStatus.OK;
    } catch (DisagreementException e) {
      spec().commandLine().getErr().println("popov: " + e.getMessage());
      return ExitStatus.WRONG;
    }
  }

  private void generate() {
    Optional<FilePlan> own = own().map(plan -> respell ? UserPlan.lenient(plan) : plan);
    List<FilePlan> plans = own.map(List::of).orElseGet(PublishedPlan::plans);
    String version = own.isPresent() ? UserPlan.VERSION : PublishedPlan.VERSION;
    Streams streams = Streams.of(spec());
    Path path = out;
    if (path == null) {
      streams.out().append(workers.certify(version, plans).text()).flush();
      return;
    }
    Outputs outputs = streams.outputs();
    GeneratedCorpus corpus;
    if (isFile(path)) {
      Output file = outputs.file(path);
      corpus = workers.certify(version, plans);
      file.write(corpus.text());
    } else {
      GeneratedCorpus.requireRoom(path, plans);
      outputs.requireFolder(path);
      corpus = workers.certify(version, plans);
      outputs.createFolder(path);
      corpus.writeTo(path);
    }
    streams.err().println("vectors written to " + path + ": " + corpus.size());
  }

  private Optional<FilePlan> own() {
    Optional<String> drawing =
        Objects.requireNonNull(spec().mixins().get(CATALOGUE)).options().stream()
            .map(OptionSpec::longestName)
            .filter(spec().commandLine().getParseResult()::hasMatchedOption)
            .findFirst();
    if (from == null) {
      return drawing.isPresent() || respell ? Optional.of(catalogue.plan()) : Optional.empty();
    }
    if (drawing.isPresent()) {
      throw new InvalidInputException(
          "--from takes its cases as they are, so leave out " + drawing.get());
    }
    List<Case> cases = Corpus.read(from).cases();
    for (Case each : cases) {
      each.warnings()
          .forEach(note -> spec().commandLine().getErr().println("popov: note: " + note));
    }
    return Optional.of(UserPlan.answering(cases));
  }

  private static boolean isFile(Path path) {
    return Files.exists(path)
        ? !Files.isDirectory(path)
        : path.toString().matches("(?is).*\\.jsonl?");
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }
}
