package fi.sukkula.internal.web;

import fi.sukkula.io.InputException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grammar as it was last saved without faults. Files are looked at when a request comes, which
 * works with every editor and file system, and needs no thread.
 */
final class LiveGrammar {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
  private static final List<String> PARTS = List.of("relations", "automata", "lexicon");

  /**
   * @param version grows with each save
   * @param good null until the grammar has compiled once
   */
  record Status(int version, @Nullable Edition good, List<String> faults) {}

  private final @Nullable Path folder;
  private Status status;
  private List<String> stamps = List.of();
  private long lookedAt;

  /** Null stands for the built-in grammar. */
  LiveGrammar(@Nullable Path folder) {
    this.folder = folder;
    this.status = new Status(0, folder == null ? Edition.builtIn() : null, List.of());
    if (folder != null) {
      if (!Files.exists(folder)) {
        throw new InputException(folder + ": no such grammar folder");
      }
      stamps = stamps(folder);
      compile(folder);
    }
  }

  String name() {
    return folder == null
        ? "Finnish"
        : String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  synchronized Status status() {
    if (folder != null && System.nanoTime() - lookedAt > BETWEEN_LOOKS.toNanos()) {
      List<String> now = stamps(folder);
      if (!now.equals(stamps)) {
        stamps = now;
        compile(folder);
      }
      lookedAt = System.nanoTime();
    }
    return status;
  }

  Edition edition() {
    Status now = status();
    if (now.good() == null) {
      throw new Rejection(
          HttpStatus.SERVICE_UNAVAILABLE, "The grammar has faults: " + now.faults().get(0));
    }
    return now.good();
  }

  private void compile(Path grammar) {
    try {
      status = new Status(status.version() + 1, Edition.of(grammar), List.of());
    } catch (InputException e) {
      status = new Status(status.version() + 1, status.good(), e.faults());
    }
  }

  /** The name, size and time of each file that belongs to the grammar. */
  private static List<String> stamps(Path grammar) {
    List<String> stamps = new ArrayList<>();
    addStamps(
        grammar, 1, file -> file.equals(grammar) || file.toString().endsWith(".model"), stamps);
    for (String part : PARTS) {
      addStamps(
          grammar.resolve(part),
          Integer.MAX_VALUE,
          file -> !String.valueOf(file.getFileName()).startsWith("."),
          stamps);
    }
    return stamps;
  }

  private static void addStamps(Path top, int depth, Predicate<Path> belongs, List<String> stamps) {
    try (Stream<Path> files = Files.walk(top, depth, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).filter(belongs).sorted().toList()) {
        stamps.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
    } catch (IOException | UncheckedIOException absentOrBeingReplaced) {
      stamps.add(top + " unreadable");
    }
  }
}
