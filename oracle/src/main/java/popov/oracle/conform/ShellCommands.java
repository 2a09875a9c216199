package popov.oracle.conform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import popov.oracle.io.Printable;

/** Commands to paste into a shell, in which ids and arguments stay text. */
public final class ShellCommands {
  private ShellCommands() {}

  /** Returns the command that runs one vector. */
  public static String conform(String id, List<String> arguments) {
    return Stream.concat(Stream.of("popov", "conform", "--id=" + id), arguments.stream())
        .map(ShellCommands::quoted)
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (word.matches("[\\w./:=,+@-]+")) {
      return word;
    }
    return Printable.line(word).equals(word)
        ? "'" + word.replace("'", "'\\''") + "'"
        : "$'" + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + "'";
  }
}
