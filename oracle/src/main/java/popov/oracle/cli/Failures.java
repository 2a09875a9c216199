package popov.oracle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import popov.oracle.InvalidInputException;
import popov.oracle.UnsupportedProblemException;
import popov.oracle.adapter.AdapterException;
import popov.oracle.adapter.Shutdown;

/** Turns what a command throws into one message and an exit status. */
final class Failures {
  private Failures() {}

  /**
   * Runs a command's work, and returns its status. A shutdown waits for the work, and for the
   * message of its failure.
   */
  static int awaitedByShutdown(IntSupplier work, PrintWriter err) {
    return Shutdown.awaiting(
        () -> {
          try {
            return work.getAsInt();
          } catch (RuntimeException | OutOfMemoryError e) {
            return report(e, err);
          }
        });
  }

  static int reportUsage(ParameterException e) {
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched) {
      List<String> suggestions = unmatched.getSuggestions();
      hint = suggestions.isEmpty() ? "" : "; did you mean '" + suggestions.get(0) + "'?";
    }
    String help = e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    e.getCommandLine().getErr().println("popov: " + e.getMessage() + hint + " (see " + help + ")");
    return ExitStatus.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
      err.println("popov: " + failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof CheckedImplementation.WrongResultException) {
      err.println("popov: " + failure.getMessage());
      return ExitStatus.WRONG;
    }
    if (isOutOfMemory(failure)) {
      err.println("popov: " + outOfMemoryAdvice());
    } else if (failure instanceof UnsupportedProblemException) {
      err.println("popov: this engine declines: " + failure.getMessage() + "; use --engine fast");
    } else if (failure instanceof UncheckedIOException
        || failure instanceof IOException
        || failure instanceof AdapterException
        || failure instanceof CancellationException) {
      err.println("popov: " + failure.getMessage());
    } else {
      err.println("popov: internal error; please report it with the input and this trace");
      failure.printStackTrace(err);
    }
    return ExitStatus.COULD_NOT_RUN;
  }

  /** Tells whether memory ran out. A worker thread's error arrives wrapped. */
  static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
  }

  static String outOfMemoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long suggested = Math.max(2, Long.highestOneBit(megabytes >> 10) * 4);
    return "out of memory in a heap of "
        + megabytes
        + " MB; give Java more, as in JAVA_OPTS=-Xmx"
        + suggested
        + "g popov ...";
  }
}
