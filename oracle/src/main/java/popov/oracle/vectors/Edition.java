package popov.oracle.vectors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import popov.oracle.InvalidInputException;
import popov.oracle.text.WholeFile;

/** A corpus that is certified in full before any of it is written. */
public final class Edition {
  private final Map<String, String> texts;
  private final Manifest manifest;

  private Edition(Map<String, String> texts, Manifest manifest) {
    this.texts = texts;
    this.manifest = manifest;
  }

  /** Certifies every question. The text is the same whatever the workers. */
  public static Edition of(
      String version, List<Chapter> chapters, Certifier certifier, Workers workers) {
    Map<String, String> texts = new LinkedHashMap<>();
    List<Manifest.Entry> entries = new ArrayList<>();
    for (Chapter chapter : chapters) {
      List<String> lines =
          workers.map(
              chapter.questions(), question -> certifier.certify(question.get()).toJson() + "\n");
      String text = String.join("", lines);
      texts.put(chapter.path(), text);
      entries.add(Manifest.Entry.of(chapter.path(), lines.size(), text));
    }
    return new Edition(texts, new Manifest(version, entries, Topic.allNotes()));
  }

  /**
   * Refuses a folder whose manifest lists files that these chapters would leave behind.
   *
   * @throws InvalidInputException if it holds another corpus
   */
  public static void requireRoom(Path folder, List<Chapter> chapters) {
    List<String> paths = chapters.stream().map(Chapter::path).toList();
    if (Files.exists(folder.resolve(Manifest.FILE_NAME))
        && !paths.containsAll(Shelf.at(folder).paths())) {
      throw new InvalidInputException(folder + " holds another corpus; choose another folder");
    }
  }

  /** Returns the number of vectors. */
  public long size() {
    return manifest.files().stream().mapToLong(Manifest.Entry::vectors).sum();
  }

  /** Returns all the vectors, as JSON Lines. */
  public String text() {
    return String.join("", texts.values());
  }

  /** Writes the files, and last the manifest, which shows up a write that was cut short. */
  public void writeTo(Path folder) {
    texts.forEach((path, text) -> writeBelow(folder, path, text));
    WholeFile.write(folder.resolve(Manifest.FILE_NAME), manifest.toJson());
  }

  private static void writeBelow(Path folder, String path, String text) {
    Path file = folder.resolve(path);
    try {
      Files.createDirectories(file.resolveSibling(""));
    } catch (IOException e) {
      throw WholeFile.failure(file, e);
    }
    WholeFile.write(file, text);
  }

  Manifest manifest() {
    return manifest;
  }
}
