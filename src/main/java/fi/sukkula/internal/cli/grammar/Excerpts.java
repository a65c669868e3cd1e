package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quotes the source line that a message is about, with a caret under its column. */
final class Excerpts {
  private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?: .*");

  /** How many characters are shown on either side of the column. */
  private static final int REACH = 120;

  private final Map<String, List<String>> files = new HashMap<>();

  /** The message, and below it the excerpt if it starts with a place that can be read. */
  String after(String message) {
    Matcher place = PLACE.matcher(message);
    if (!place.matches()) {
      return message;
    }
    List<String> lines = files.computeIfAbsent(place.group(1), Excerpts::linesOf);
    int number = Integer.parseInt(place.group(2));
    if (number < 1 || number > lines.size()) {
      return message;
    }
    int[] line = lines.get(number - 1).stripTrailing().codePoints().toArray();
    boolean hasColumn = place.group(3) != null;
    int column = hasColumn ? Math.min(Integer.parseInt(place.group(3)) - 1, line.length) : 0;
    int from = Math.max(0, column - REACH);
    int to = Math.min(line.length, column + REACH);
    StringBuilder shown = new StringBuilder(from > 0 ? "  …" : "  ");
    StringBuilder caret = new StringBuilder(" ".repeat(shown.length()));
    for (int i = from; i < to; i++) {
      boolean tab = line[i] == '\t';
      shown.appendCodePoint(Character.isISOControl(line[i]) && !tab ? ' ' : line[i]);
      if (i < column) {
        caret.append(tab ? '\t' : ' ');
      }
    }
    return message
        + "\n"
        + shown
        + (to < line.length ? "…" : "")
        + (hasColumn ? "\n" + caret + "^" : "");
  }

  private static List<String> linesOf(String file) {
    try {
      return List.of(TextFiles.read(Path.of(file)).split("\n", -1));
    } catch (InputException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
