package fi.sukkula.internal.io;

import com.google.common.base.CharMatcher;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads a file or a folder of the class path as a {@link Path}, also inside a jar. */
public final class ClassPath {
  private ClassPath() {}

  /** The path lasts only for the call. */
  public static <T> T read(String name, ClassLoader loader, Function<Path, T> reader) {
    URL url = loader.getResource(CharMatcher.is('/').trimFrom(name));
    if (url == null) {
      throw new InputException(
          name
              + ": not on the class path"
              + (name.endsWith(".jar") ? "" : ", or in a jar without entries for folders"));
    }
    try {
      if (url.openConnection() instanceof JarURLConnection inside) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(inside.getJarFileURL().toURI()))) {
          return reader.apply(jar.getPath(inside.getEntryName()));
        }
      }
      return reader.apply(Path.of(url.toURI()));
    } catch (IOException | URISyntaxException | FileSystemNotFoundException e) {
      throw new InputException(name + ": cannot be read from " + url, e);
    }
  }
}
