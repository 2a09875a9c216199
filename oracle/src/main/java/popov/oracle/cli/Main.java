package popov.oracle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The {@code popov} command. */
public final class Main {
  /** The commands, in the order of the help. */
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("form", OperationCommands.PopovCommand.class),
          Map.entry("hermite", OperationCommands.HermiteCommand.class),
          Map.entry("solution-basis", OperationCommands.SolutionBasisCommand.class),
          Map.entry("order-basis", OperationCommands.OrderBasisCommand.class),
          Map.entry("kernel-basis", OperationCommands.KernelBasisCommand.class),
          Map.entry("smith", OperationCommands.SmithCommand.class),
          Map.entry("determinant", OperationCommands.DeterminantCommand.class),
          Map.entry("inspect", InspectCommand.class),
          Map.entry("check", CheckCommand.class),
          Map.entry("serve", ServeCommand.class),
          Map.entry("conform", ConformCommand.class),
          Map.entry("fuzz", FuzzCommand.class),
          Map.entry("vectors", VectorsCommand.class),
          Map.entry("bench", BenchCommand.class),
          Map.entry("completion", CompletionCommand.class));

  private static final int BUFFER = 1 << 16;
  private static final int HELP_WIDTH = 100;

  private final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  /** Runs a command, and exits with its status, or with that of a signal that ended it. */
  public static void main(String[] args) {
    int status =
        run(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            ShortRun.start(new FileOutputStream(FileDescriptor.err)),
            args);
    ShortRun.current().stay();
    // A second exit can overtake the signal's, and replace its status.
    if (!isShuttingDown()) {
      System.exit(status);
    }
  }

  /** Tells whether the JVM is ending, which is when it refuses any change to its hooks. */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException refused) {
      return true;
    }
  }

  /** Runs a command on these streams, and returns its exit status. */
  public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    PrintWriter results = writer(out);
    PrintWriter messages = writer(err);
    int status;
    try {
      Optional<OperationCommand> plain =
          OperationCommand.plain(List.of(args), new Streams(in, results, messages));
      status =
          plain.isPresent()
              ? plain.get().call()
              : commandLine(in, args.length == 0 ? "" : args[0])
                  .setOut(results)
                  .setErr(messages)
                  .execute(args);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      status = Failures.report(e, messages);
    }
    if (results.checkError() && status == ExitStatus.OK) {
      messages.println("popov: cannot write to standard output");
      status = ExitStatus.COULD_NOT_RUN;
    }
    messages.flush();
    return status;
  }

  /** Returns the standard input of the run that a command belongs to. */
  static InputStream standardInput(CommandSpec spec) {
    return ((Main) spec.root().userObject()).in;
  }

  /** Returns the version of the product. */
  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "development");
  }

  /** Builds the named command alone, to start quickly, or all of them if there is no such one. */
  static CommandLine commandLine(InputStream in, String wanted) {
    CommandLine root = new CommandLine(rootSpec(in));
    boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(wanted));
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!known || command.getKey().equals(wanted)) {
        root.addSubcommand(command.getKey(), command.getValue());
      }
    }
    if (!known) {
      CommandLine help = new CommandLine(new CommandLine.HelpCommand());
      help.getCommandSpec().usageMessage().footer("%nExample:", "  popov help form");
      root.addSubcommand(help);
    }
    addHelp(root);
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((e, args) -> Failures.reportUsage(e))
        .setExecutionExceptionHandler((e, line, parsed) -> Failures.report(e, line.getErr()));
  }

  private static int execute(CommandLine.ParseResult parsed) {
    if (!parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "give a command");
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static CommandSpec rootSpec(InputStream in) {
    CommandSpec spec =
        CommandSpec.wrapWithoutInspection(new Main(in)).name("popov").version("popov " + version());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage()
        .description("Shifted Popov forms of polynomial matrices, and tests of other libraries.")
        .footer(
            "%nExample:",
            "  echo '[[x^2+1, x], [3, x+2]]' | popov form - --field 7 --shift 0,2",
            "%nExit status: 0 success; 1 a wrong answer was found; 2 bad input; 3 could not run.");
    return spec;
  }

  private static void addHelp(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    line.getSubcommands().values().forEach(Main::addHelp);
  }

  private static PrintWriter writer(OutputStream out) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER), true);
  }
}
