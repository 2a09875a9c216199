package popov.oracle.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import popov.oracle.io.TextFiles;

/** Runs the few kinds of shell line that the manual and the help use, in this process. */
final class ShellLine {
  static final Path ROOT = Path.of("..");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w/-]+\\.[a-z]+");

  private ShellLine() {}

  /**
   * Runs a pipeline of {@code echo}, {@code cat} and {@code popov}, perhaps with {@code < FILE}.
   *
   * @param scratch stands for the working directory, for files that are not the project's
   */
  static Invocation run(String line, Path scratch) {
    List<String> words =
        WORD.matcher(line)
            .results()
            .map(word -> word.group(word.start(1) >= 0 ? 1 : word.start(2) >= 0 ? 2 : 3))
            .toList();
    return run(words, "", scratch);
  }

  private static Invocation run(List<String> words, String input, Path scratch) {
    int pipe = words.indexOf("|");
    if (pipe >= 0) {
      Invocation first = run(words.subList(0, pipe), input, scratch);
      Invocation rest = run(words.subList(pipe + 1, words.size()), first.out(), scratch);
      return new Invocation(rest.status(), rest.out(), first.err() + rest.err());
    }
    int last = words.size() - 1;
    if (last > 0 && words.get(last - 1).equals("<")) {
      return run(words.subList(0, last - 1), read(words.get(last), scratch), scratch);
    }
    List<String> arguments = words.subList(1, words.size());
    return switch (words.get(0)) {
      case "echo" -> new Invocation(0, String.join(" ", arguments) + "\n", "");
      case "cat" -> new Invocation(0, read(arguments.get(0), scratch), "");
      case "./popov", "popov" -> popov(arguments, input, scratch);
      default -> throw new AssertionError("an example may run echo, cat and popov: " + words);
    };
  }

  private static Invocation popov(List<String> arguments, String input, Path scratch) {
    Invocation run =
        Invocation.of(
            input, arguments.stream().map(word -> resolve(word, scratch)).toArray(String[]::new));
    return new Invocation(run.status(), relative(run.out(), scratch), relative(run.err(), scratch));
  }

  private static String read(String name, Path scratch) {
    return TextFiles.read(Path.of(resolve(name, scratch)));
  }

  private static String resolve(String word, Path scratch) {
    if (word.contains("/") && Files.exists(ROOT.resolve(word))) {
      return ROOT.resolve(word).toString();
    }
    return FILE_NAME.matcher(word).matches() || word.endsWith("/")
        ? scratch.resolve(word).toString()
        : word;
  }

  private static String relative(String text, Path scratch) {
    return text.replace(scratch + "/", "").replace(ROOT + "/", "");
  }
}
