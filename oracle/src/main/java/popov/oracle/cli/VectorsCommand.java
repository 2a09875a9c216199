package popov.oracle.cli;

import picocli.CommandLine.Command;

/** The {@code vectors} command. */
@Command(
    description = "The published test vectors, and corpora of your own.",
    subcommands = {
      VectorsGenerateCommand.class,
      VectorsVerifyCommand.class,
      VectorsListCommand.class,
      VectorsExportCommand.class
    },
    footer = {"%nExample:", "  popov vectors list --op popov --tag core"})
final class VectorsCommand {}
