package fi.sukkula.internal.format;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Checks and collects the lines of one sentence for {@link ConlluReader}. */
final class ConlluSentence {
  static final String NO_SPACE = "SpaceAfter=No";

  private enum Column {
    ID,
    FORM,
    LEMMA,
    UPOS,
    XPOS,
    FEATS,
    HEAD,
    DEPREL,
    DEPS,
    MISC
  }

  private static final Column[] COLUMNS = Column.values();
  private static final int MAX_DIGITS = 9;
  private static final int MAX_QUOTED = 40;

  private final String file;
  final List<String> comments = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private final List<Contraction> contractions = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final List<Boolean> classed = new ArrayList<>();
  private final List<Integer> heads = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private String[] cells = {};
  private boolean begun;
  private long firstLine;
  private long line;
  private int contractedUntil;
  private long contractionLine;
  private boolean spaceAfterContraction;
  private int highestHead;
  private long highestHeadLine;

  ConlluSentence(String file) {
    this.file = file;
  }

  boolean isEmpty() {
    return firstLine == 0;
  }

  /** False while there are only general comments, which may stand apart above their sentence. */
  boolean isBegun() {
    return begun;
  }

  /** Takes a line that is not blank. */
  void add(String text, long number) {
    line = number;
    if (isEmpty()) {
      firstLine = number;
    }
    String cleaned = clean(text);
    if (cleaned.startsWith("#")) {
      comments.add(cleaned);
      begun |=
          Comments.value(cleaned, "text") != null || Comments.value(cleaned, "sent_id") != null;
      return;
    }
    begun = true;
    split(text);
    String id = cell(Column.ID);
    int dash = id.indexOf('-');
    int dot = id.indexOf('.');
    if (dash >= 0) {
      addContraction(idPart(id.substring(0, dash)), idPart(id.substring(dash + 1)));
    } else if (dot >= 0) {
      // An empty node is dropped, so only its being one matters.
      idPart(id.substring(0, dot));
      idPart(id.substring(dot + 1));
    } else {
      addWord(idPart(id));
    }
  }

  private void split(String text) {
    cells = text.split("\t", -1);
    int count = cells.length;
    while (count > COLUMNS.length && clean(cells[count - 1]).isEmpty()) {
      count--;
    }
    if (count != COLUMNS.length) {
      throw fault(line, "expected 10 columns separated by tabs, found " + count);
    }
    for (Column column : COLUMNS) {
      String given = cells[column.ordinal()];
      String cleaned = clean(given);
      if (cleaned.isEmpty() && (given.isBlank() || column == Column.ID)) {
        throw fault(line, "the " + column + " column is empty; write _ for no value");
      }
      cells[column.ordinal()] = cleaned.isEmpty() ? "_" : cleaned;
    }
  }

  private static String clean(String text) {
    return Normalizer.normalize(text).replace('\n', ' ').strip();
  }

  private String cell(Column column) {
    return cells[column.ordinal()];
  }

  private void addContraction(int first, int last) {
    String range = "multi-word token " + first + "-" + last;
    if (last <= first) {
      throw fault(line, range + " must end after it starts");
    }
    if (first <= contractedUntil) {
      throw fault(line, range + " overlaps the one before");
    }
    if (first != tokens.size() + 1) {
      throw fault(line, range + " must stand just before word " + first);
    }
    contractions.add(new Contraction(first, last, cell(Column.FORM), misc()));
    contractedUntil = last;
    contractionLine = line;
    spaceAfterContraction = spaceAfter();
  }

  private void addWord(int id) {
    int expected = tokens.size() + 1;
    if (id != expected) {
      String hint = id == 1 ? "; a blank line must separate sentences" : "";
      throw fault(line, "expected word " + expected + ", found " + id + hint);
    }
    String form = cell(Column.FORM);
    boolean space =
        id > contractedUntil ? spaceAfter() : id == contractedUntil && spaceAfterContraction;
    String xpos = cell(Column.XPOS).equals("_") ? "" : cell(Column.XPOS);
    tokens.add(new Token(form, 0, 0, space, xpos, misc()));
    readings.add(Lemmas.reading(cell(Column.LEMMA), form, wordClass(), features()));
    classed.add(!cell(Column.UPOS).equals("_"));
    heads.add(head());
    labels.add(cell(Column.DEPREL));
  }

  private WordClass wordClass() {
    String tag = cell(Column.UPOS);
    try {
      return switch (tag) {
        case "_" -> WordClass.X;
        case "CONJ" -> WordClass.CCONJ; // Its name in version 1 of UD.
        default -> WordClass.valueOf(tag);
      };
    } catch (IllegalArgumentException e) {
      throw fault(line, "UPOS " + quote(tag) + " is not a universal part-of-speech tag");
    }
  }

  private Features features() {
    try {
      return Features.parse(cell(Column.FEATS));
    } catch (IllegalArgumentException e) {
      throw fault(line, "FEATS " + quote(cell(Column.FEATS)) + " is not a list of Name=Value");
    }
  }

  private int head() {
    String text = cell(Column.HEAD);
    int head = number(text);
    if (head < 0 && !text.equals("_")) {
      throw fault(line, "HEAD " + quote(text) + " is neither a word's number nor _");
    }
    if (head > highestHead) {
      highestHead = head;
      highestHeadLine = line;
    }
    return head;
  }

  private boolean spaceAfter() {
    String misc = cell(Column.MISC);
    return !misc.contains(NO_SPACE) || !List.of(misc.split("\\|")).contains(NO_SPACE);
  }

  private String misc() {
    StringJoiner kept = new StringJoiner("|");
    for (String item : cell(Column.MISC).split("\\|")) {
      if (!item.isEmpty() && !item.equals("_") && !item.startsWith("SpaceAfter=")) {
        kept.add(item);
      }
    }
    return kept.toString();
  }

  private int idPart(String text) {
    int value = number(text);
    if (value < 0) {
      throw fault(line, "ID " + quote(cell(Column.ID)) + " is not of the form 1, 1-2 or 1.1");
    }
    return value;
  }

  /** The value of a row of digits, or -1 for anything else. */
  private static int number(String text) {
    if (text.isEmpty() || text.length() > MAX_DIGITS) {
      return -1;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return -1;
      }
    }
    return Integer.parseInt(text);
  }

  Annotated finish(@Nullable String document, Placement.Opening opening) {
    int size = tokens.size();
    if (size == 0) {
      throw fault(firstLine, "a sentence starts here but has no words");
    }
    String beyond = " is past the sentence's last word, " + size;
    if (contractedUntil > size) {
      throw fault(contractionLine, "the multi-word token's end " + contractedUntil + beyond);
    }
    if (highestHead > size) {
      throw fault(highestHeadLine, "HEAD " + highestHead + beyond);
    }
    return new Annotated(
        SentenceText.segment(tokens, contractions, comments)
            .at(new Placement(file, firstLine, document, opening)),
        readings,
        classed,
        heads,
        labels);
  }

  private static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  private InputException fault(long at, String cause) {
    return new InputException(file + ":" + at + ": " + cause);
  }
}
