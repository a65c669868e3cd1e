package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * An input in a file.
 *
 * @param words how many it has as Sukkula splits it, punctuation included
 */
record Text(String name, Path file, long words) {
  static Text of(Workspace workspace, String name, String text) throws IOException {
    return new Text(
        name,
        Files.writeString(workspace.file(name + ".txt"), text),
        Corpus.words(Corpus.split(text)));
  }

  /** The first of so many equal runs of lines. */
  Text part(Workspace workspace, int parts) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return of(
        workspace,
        name + "-part",
        String.join("\n", lines.subList(0, lines.size() / parts)) + "\n");
  }

  /** The same so many times over. */
  Text repeated(int times) throws IOException {
    String longer = name + times;
    Path copy =
        Files.writeString(
            file.resolveSibling(longer + ".txt"), Files.readString(file).repeat(times));
    return new Text(longer, copy, times * words);
  }
}
