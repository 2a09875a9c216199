package popov.oracle.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.io.Output;
import popov.oracle.io.Outputs;
import popov.oracle.io.TextFiles;

/** A file of vectors that only grows. It is not created until there is a vector to save. */
public final class VectorFile {
  private final Output output;

  private VectorFile(Output output) {
    this.output = output;
  }

  /**
   * Refuses, before any work is done, a file that cannot be written or is not one vector a line.
   */
  public static VectorFile open(Path path, Outputs outputs) {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(path + " is a directory; give the name of a file");
    }
    VectorFile file = new VectorFile(outputs.file(path));
    try {
      JsonLines.parse(file.text() + "{}");
    } catch (InvalidInputException e) {
      throw new InvalidInputException("cannot add vectors to " + path + ": " + e.getMessage());
    }
    return file;
  }

  /** Adds a vector unless its id is there. */
  public void add(Case vector) {
    String text = text();
    if (JsonLines.parse(text).stream().noneMatch(saved -> saved.id().equals(vector.id()))) {
      output.write(text + vector.toJson() + "\n");
    }
  }

  /** Returns what a write would replace, which in a stream is nothing. */
  private String text() {
    String text =
        !output.isStream() && Files.exists(output.path()) ? TextFiles.read(output.path()) : "";
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }
}
