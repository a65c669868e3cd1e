package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.grammar.syntax.GrammarFiles;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sukkula grammar init}: a folder from which to start on the Finnish grammar. */
@Command(
    description = "Write out the Finnish grammar, or the start of one that extends it.",
    footer = "%nExample: sukkula grammar init my-finnish --extend")
final class GrammarInitCommand implements Callable<Integer> {
  private static final String EXTENSION =
      """
      # Everything that is not declared here comes from the built-in grammar. A declaration with a
      # built-in name replaces that one, and INHERITED stands in it for what it replaces.
      EXTENDS:Finnish
      """;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  Path folder = Path.of("");

  @Option(names = "--extend", description = "Write one file, for only what you add or replace.")
  boolean extend;

  private final Terminal terminal;

  GrammarInitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    requireRoom();
    Map<String, String> files =
        extend ? Map.of("relations/changes.rules", EXTENSION) : GrammarFiles.builtIn();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    terminal.printLine(
        folder + ": wrote " + (extend ? "relations/changes.rules" : files.size() + " rule files"));
    return Status.DONE;
  }

  /** Hidden files, such as those of version control, are in nobody's way. */
  private void requireRoom() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
          throw new InputException(folder + ": is not empty; name a new folder");
        }
      }
    } else if (Files.exists(folder)) {
      throw new InputException(folder + ": is a file; name a new folder");
    }
  }
}
