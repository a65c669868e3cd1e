package fi.sukkula.internal.io;

import com.google.common.base.Splitter;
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

/** One file of {@code lexicon/}: lists of words, each under a name in brackets. */
public final class WordLists {
  private final Map<String, Set<String>> lists = new HashMap<>();

  public WordLists(String file) {
    Set<String> list = new HashSet<>();
    for (String line : read("/fi/sukkula/lexicon/" + file).split("\n")) {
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

  public Set<String> get(String name) {
    return Objects.requireNonNull(lists.get(name), name);
  }

  /** A list of {@code word=meaning}. */
  public Map<String, String> pairs(String name) {
    return Splitter.on(' ').withKeyValueSeparator('=').split(String.join(" ", get(name)));
  }

  public Set<String> names() {
    return lists.keySet();
  }
}
