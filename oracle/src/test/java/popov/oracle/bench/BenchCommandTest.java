package popov.oracle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import popov.oracle.adapter.AdapterCommand;
import popov.oracle.bench.Timing.AnswerStatus;
import popov.oracle.cli.Main;

class BenchCommandTest {
  /** Its Popov form is [[x + 1, 0], [0, 1]], and its determinant 3x + 3. */
  private static final String CASE =
      "{'op':'%s','field':'GF(7)','shift':[0,2],'matrix':[[[1,1],[0,1]],[[],[3]]]}";

  @TempDir Path folder;

  private record Ran(int status, String out, String err) {}

  private static Ran run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] all = Stream.concat(Stream.of("bench"), Stream.of(args)).toArray(String[]::new);
    int status = Main.run(InputStream.nullInputStream(), out, err, all);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private Ran once(String... args) {
    Stream<String> quick = Stream.of("--warm-up=0", "--repeats=1", "--json=" + saved());
    return run(Stream.concat(quick, Stream.of(args)).toArray(String[]::new));
  }

  private Path saved() {
    return folder.resolve("run.json");
  }

  private List<ResultRow> rows() {
    return SavedBenchmarks.read(saved()).rows();
  }

  private String caseFile(String op) throws IOException {
    return Files.writeString(folder.resolve("case.json"), CASE.formatted(op).replace('\'', '"'))
        .toString();
  }

  /** Writes an adapter that runs one shell command for each case. */
  private String adapter(String name, String op, String form, String action) throws IOException {
    String greeting =
        "{\"protocol\":1,\"name\":\"%s\",\"ops\":{\"%s\":{\"form\":\"%s\"}}}"
            .formatted(name, op, form);
    String script = "echo '" + greeting + "'\nwhile read -r line; do " + action + "; done\n";
    return Files.writeString(folder.resolve(name + ".sh"), script).toString();
  }

  private static String reply(String members) {
    return "echo '{\"id\":\"bench\"," + members.replace('\'', '"') + "}'";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "popov; popov; 'matrix':[[[1,1],[]],[[],[1]]]; AGREES;",
        "popov; popov; 'matrix':[[[1,1],[]],[[],[3]]]; DIFFERS; not the answer of fast",
        "popov; weak-popov; 'matrix':[[[],[3]],[[2,2],[]]]; AGREES; weak-popov form",
        "popov; ordered-weak-popov; 'matrix':[[[],[3]],[[2,2],[]]]; DIFFERS; not in ordered",
        // The right pivots and degrees, in another module.
        "popov; weak-popov; 'matrix':[[[2,1],[]],[[],[1]]]; DIFFERS; not the answer",
        "popov; reduced; 'matrix':[[[1,1],[]]]; DIFFERS; not the answer",
        "popov; reduced; 'matrix':[[[1]]]; DIFFERS; not in reduced",
        "popov; popov; 'factors':[]; FAILED; lacks the result",
        "popov; popov; 'matrix':7; FAILED; malformed",
        "determinant; popov; 'determinant':[3,3]; AGREES;",
        "determinant; popov; 'determinant':[1,1]; AGREES; up to a constant factor",
        "determinant; popov; 'determinant':[]; DIFFERS; not the answer",
        "determinant; popov; 'determinant':[3,1]; DIFFERS; not the answer"
      })
  void answersAreCompared(String op, String form, String result, AnswerStatus status, String note)
      throws IOException {
    String script = adapter("lib", op, form, reply("'seconds':0.25,'result':{" + result + "}"));
    Ran ran = once("--cases", caseFile(op), "--", "sh", script);
    ResultRow row = rows().get(0);
    Timing timing = row.timings().get(1);
    boolean agrees = status == AnswerStatus.AGREES;
    assertThat(timing.status()).isEqualTo(status);
    assertThat(timing.note()).matches(note == null ? "" : ".*" + note + ".*");
    assertThat(ran.status()).isEqualTo(agrees ? 0 : 1);
    assertThat(row.base().status())
        .isEqualTo(agrees ? AnswerStatus.AGREES : AnswerStatus.UNCHECKED);
    assertThat(row.ratios().containsKey("lib")).isEqualTo(agrees);
    if (agrees) {
      assertThat(timing.seconds()).containsExactly(0.25);
    }
  }

  @Test
  void eachWayOfNotAnsweringIsToldApart() throws IOException {
    Ran ran =
        once(
            "--cases=" + caseFile("popov"),
            "--timeout=1",
            "--command=sh " + adapter("slow", "popov", "popov", ":"),
            "--command=sh " + adapter("dead", "popov", "popov", "exit 9"),
            "--command=sh " + adapter("shy", "popov", "popov", reply("'unsupported':'too big'")),
            "--command=sh " + adapter("other", "smith", "popov", "exit 9"));
    assertThat(rows().get(0).timings().subList(1, 5))
        .extracting(Timing::status)
        .containsExactly(
            AnswerStatus.TIMED_OUT,
            AnswerStatus.FAILED,
            AnswerStatus.UNSUPPORTED,
            AnswerStatus.UNSUPPORTED);
    assertThat(ran.out()).contains("slow timed out", "dead FAILED", "shy declines: too big");
    assertThat(ran.status()).isEqualTo(1);
  }

  @Test
  void anAdapterWithoutAClockIsTimedFromOutside() throws IOException {
    String script =
        adapter("fast", "determinant", "popov", reply("'result':{'determinant':[3,3]}"));
    assertThat(once("--cases", caseFile("determinant"), "--", "sh", script).out())
        .contains("fast (2): its time includes reading and writing");
  }

  @Test
  void anEngineIsStoppedWhenItsTimeIsUp() {
    Ran ran =
        once("popov/m64/d64/amp4096", "--field=65537", "--engine=reference", "--timeout=0.05");
    assertThat(rows().get(0).base().status()).isEqualTo(AnswerStatus.TIMED_OUT);
    assertThat(ran.status()).isEqualTo(3);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void theEnginesAndTheFolkloreMethodAgree() {
    Ran ran =
        once(
            "popov/m3/d2/gap-4",
            "popov/m3/n4/r2/d2/amp9",
            "--field=2,QQ",
            "--engine=fast,reference,folklore");
    assertThat(ran.status()).isZero();
    assertThat(rows())
        .hasSize(4)
        .flatExtracting(ResultRow::timings)
        .extracting(Timing::status)
        .containsOnly(AnswerStatus.AGREES);
  }

  @Test
  void theFolkloreMethodDeclinesAVastShift() {
    assertThat(once("popov/m2/d2/gap1000000000000000", "--field=7", "--engine=fast,folklore").out())
        .contains("folklore declines: the scaled matrix would have 4000000000000012 coefficients");
  }

  @Test
  void aSavedRunGivesTheSameTables() {
    Ran ran = once("product/m2/d3", "--format=markdown", "--engine=fast,paper");
    assertThat(ran.err()).contains("[3/3] product/m2/d3 GF(65537): fast ");
    assertThat(run("--load=" + saved(), "--format=markdown").out()).isEqualTo(ran.out());
  }

  @Test
  void aCurveEndsAtItsFirstTimeOut() {
    once("amplitude", "--engine=reference", "--timeout=0.001", "--plots=" + folder);
    assertThat(rows()).hasSize(1);
    assertThat(folder.resolve("amplitude.svg")).content().contains("timed out");
  }

  @Test
  void theSuiteDecidesWhoRunsAndWhichTargetsHold() throws IOException {
    List<AdapterCommand> peers =
        List.of(
            AdapterCommand.of(List.of("sh", adapter("pml", "popov", "popov", ":"))),
            AdapterCommand.of(List.of("sh", adapter("sage:weak", "popov", "popov", ":"))),
            AdapterCommand.of(List.of("sh", adapter("mine", "popov", "popov", ":"))));
    List<Workload> hermite = Selection.of(List.of("hermite/m32/d32"), List.of());
    Workload threads = Selection.of(List.of("threads"), List.of()).get(0);
    try (Participants chosen =
        Participants.start(new Participants.Request(List.of(), peers, 1, 1, false))) {
      assertThat(names(chosen, hermite.get(0))).containsExactly("fast", "pml", "mine");
      assertThat(names(chosen, hermite.get(1))).containsExactly("fast", "pml", "sage:weak", "mine");
      assertThat(names(chosen, threads)).containsExactly("fast on 2 threads", "fast");
      assertThat(chosen.targets(hermite.get(0))).containsKey("pml");
      assertThat(chosen.targets(threads)).containsOnlyKeys("fast");
    }
    try (Participants chosen =
        Participants.start(new Participants.Request(List.of(), peers, 2, 1, true))) {
      assertThat(names(chosen, hermite.get(0))).contains("fast on 2 threads", "sage:weak");
      assertThat(chosen.targets(hermite.get(0))).isEmpty();
    }
  }

  private static List<String> names(Participants chosen, Workload workload) {
    return chosen.on(workload).stream().map(Participant::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, 2, no workload matches",
    "--field=6, 2, not prime",
    "--engine=quick, 2, no engine",
    "--threads=0, 2, at least 1",
    "--timeout=0, 2, more than 0",
    "--budget=NaN, 2, between 0 seconds",
    "--repeats=0, 2, at least 1",
    "--plots=out, 2, needs the workloads",
    "--load=run.json product, 2, times nothing",
    "--cases=absent.jsonl, 2, absent.jsonl",
    "-- /absent/adapter, 3, cannot start"
  })
  void badUsageIsRefusedBeforeAnythingIsTimed(String args, int status, String cause) {
    Ran ran = run(args.split(" "));
    assertThat(ran.err()).contains(cause).hasLineCount(1);
    assertThat(ran.status()).isEqualTo(status);
  }
}
