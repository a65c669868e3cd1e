package fi.sukkula.internal.grammar.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and reads the rule files of a grammar folder. */
public final class GrammarFiles {
  /** Hidden files, notes and what editors leave behind. */
  private static final Pattern NOT_RULES =
      Pattern.compile("(.*/)?[.#].*|.*(~|\\.md|\\.bak|\\.orig)");

  /** The resource in which the build lists the files of the Finnish grammar. */
  public static final String INDEX = "fi/sukkula/source/files.txt";

  private GrammarFiles() {}

  /** The text of each file by its path within the folder, in alphabetical order. */
  public static SortedMap<String, String> read(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder + ": is a file; name the folder that holds the rules");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": no such grammar folder");
    }
    if (!Files.isDirectory(folder.resolve("automata"))
        && !Files.isDirectory(folder.resolve("relations"))) {
      throw new InputException(folder + ": not a grammar; it has no automata/ folder");
    }
    SortedMap<String, String> files = new TreeMap<>();
    for (String part : List.of("relations", "automata")) {
      for (Path file : list(folder.resolve(part))) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (!NOT_RULES.matcher(name).matches()) {
          files.put(name, TextFiles.read(file));
        }
      }
    }
    return files;
  }

  /** The same for the Finnish grammar, from the jar. */
  public static SortedMap<String, String> builtIn() {
    SortedMap<String, String> files = new TreeMap<>();
    resource(INDEX).lines().forEach(name -> files.put(name, resource("fi/sukkula/source/" + name)));
    return files;
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(GrammarFiles.class, "/" + name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return paths.filter(Files::isRegularFile).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": cannot be listed: " + e.getMessage(), e);
    }
  }
}
