package fi.sukkula.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The treebanks and word lists beside the checkout. A test that asks for an absent one is skipped.
 */
public final class Shared {
  private Shared() {}

  /** The file or folder of this name in the data folder. */
  public static Path file(String name) {
    Path path = Path.of(System.getenv().getOrDefault("SUKKULA_DATA", "../shared"), name);
    assumeTrue(Files.exists(path), () -> path + " is absent");
    return path;
  }
}
