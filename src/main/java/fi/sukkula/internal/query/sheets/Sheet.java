package fi.sukkula.internal.query.sheets;

import fi.sukkula.io.InputException;
import java.util.Iterator;

/**
 * The rows of a file, or of one sheet in a workbook, to be read once.
 *
 * @param place what messages call it
 * @param separator that of a text file's fields, which hints at its decimal mark; 0 in a workbook
 */
record Sheet(String place, char separator, Iterator<Line> lines) {
  InputException fault(Line line, String cause) {
    return new InputException(place + ":" + line.number() + ": " + cause);
  }
}
