package fi.sukkula.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** One file of {@code lexicon/segmentation}: lists of words, each under a name in brackets. */
final class WordLists {
  private final Map<String, Set<String>> lists = new HashMap<>();

  WordLists(String file) {
    Set<String> list = new HashSet<>();
    for (String line : read("/fi/sukkula/lexicon/segmentation/" + file).split("\n")) {
      if (line.startsWith("[")) {
        list = new HashSet<>();
        lists.put(line.substring(1, line.indexOf(']')), list);
      } else if (!line.startsWith("#")) {
        StringTokenizer words = new StringTokenizer(line);
        while (words.hasMoreTokens()) {
          list.add(words.nextToken());
        }
      }
    }
  }

  private static String read(String resource) {
    try (InputStream in = WordLists.class.getResourceAsStream(resource)) {
      byte[] bytes = Objects.requireNonNull(in, resource).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Set<String> get(String name) {
    return Objects.requireNonNull(lists.get(name), name);
  }
}
