package fi.sukkula.internal.input;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.google.common.base.CharMatcher;
import com.google.common.collect.AbstractIterator;
import fi.sukkula.internal.io.LineReader;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The documents of a JSON Lines file. A bad line is reported and left out. */
final class JsonLines extends AbstractIterator<TextRecord> {
  /** If so many lines bring no document, the fault is the file's. */
  private static final int PATIENCE = 1000;

  private final LineReader lines;
  private final String file;
  private final Fields fields;
  private final Consumer<String> faults;
  private final List<String> heldBack = new ArrayList<>();
  private final Set<String> namesSeen = new LinkedHashSet<>();
  private boolean sound;
  private long number;

  JsonLines(Reader in, String file, Fields fields, Consumer<String> faults) {
    this.lines = new LineReader(in, file);
    this.file = file;
    this.fields = fields;
    this.faults = faults;
  }

  @Override
  protected @Nullable TextRecord computeNext() {
    try {
      for (String line = lines.next();
          line != null && heldBack.size() < PATIENCE;
          line = lines.next()) {
        number++;
        // Files that were joined keep their byte-order marks.
        String bare = CharMatcher.anyOf("\uFEFF\32").or(CharMatcher.whitespace()).trimFrom(line);
        if (!sound && heldBack.isEmpty() && bare.matches("(?s)\\[\\s*(\\{.*)?|\\{")) {
          throw new InputException(
              file + ": is one JSON value; JSON Lines has one whole object on each line");
        }
        TextRecord record = bare.isEmpty() ? null : read(bare);
        if (record != null) {
          release();
          return record;
        }
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + e.getMessage(), e);
    }
    if (!heldBack.isEmpty()) {
      refuse();
    }
    return endOfData();
  }

  private @Nullable TextRecord read(String line) throws IOException {
    JsonRecord record;
    try {
      record = new JsonRecord(line, fields);
    } catch (JacksonException e) {
      JsonLocation at = e.getLocation();
      report(
          line.startsWith("{")
              ? "not valid JSON" + (at == null ? "" : " at column " + at.getColumnNr())
              : "not a JSON object");
      return null;
    }
    if (!sound) {
      namesSeen.addAll(record.names);
    }
    String missing = missingFrom(record.names);
    if (missing != null) {
      report(Fields.lack(missing, record.names));
    } else if (record.text == null) {
      report("the field '" + fields.text() + "' is not a string");
    } else {
      return TextRecord.of(record.id, record.text, file, number);
    }
    return null;
  }

  private @Nullable String missingFrom(Set<String> names) {
    return !names.contains(fields.text())
        ? fields.text()
        : names.contains(fields.id()) ? null : fields.chosenId();
  }

  private void report(String cause) {
    (sound ? faults : (Consumer<String>) heldBack::add).accept(file + ":" + number + ": " + cause);
  }

  private void release() {
    sound = true;
    heldBack.forEach(faults);
    heldBack.clear();
  }

  private void refuse() {
    String missing = missingFrom(namesSeen);
    throw new InputException(
        namesSeen.isEmpty()
            ? heldBack.get(0) + "; JSON Lines has one whole object on each line"
            : missing != null
                ? file + ": has " + Fields.lack(missing, namesSeen)
                : heldBack.get(0));
  }
}
