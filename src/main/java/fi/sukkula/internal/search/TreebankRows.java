package fi.sukkula.internal.search;

import com.google.common.collect.Lists;
import fi.sukkula.internal.format.Comments;
import fi.sukkula.internal.format.GivenTrees;
import fi.sukkula.internal.format.Lemmas;
import fi.sukkula.internal.format.SentenceText;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sentence of CoNLL-U, left as its text and cut only where a search looks. It takes only what
 * is spotless, and leaves slips and faults to {@link ConlluReader}.
 */
final class TreebankRows implements Tree {
  private static final int COLUMNS = 10;
  private static final int ID = 0;
  private static final int FORM = 1;
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int MISC = 9;
  private static final int LONGEST_NUMBER = 6;
  private static final Set<String> CLASSES =
      Stream.of(WordClass.values()).map(WordClass::name).collect(Collectors.toUnmodifiableSet());

  private final String text;
  private final UnaryOperator<List<String>> nameTagger;
  private final List<String> comments = new ArrayList<>(4);
  private final List<Contraction> contractions = new ArrayList<>(0);

  /** For each word, where each of its cells starts, and the line after it. */
  private final List<int[]> rows = new ArrayList<>(32);

  private final Placement placement;
  private final long number;
  private int contractedUntil;
  private @Nullable List<String> nameTags;
  private int[] heads = {};

  /** Takes lines that each end in a line feed, and are normalised. */
  TreebankRows(
      String text, Placement placement, long number, UnaryOperator<List<String>> nameTagger) {
    this.placement = placement;
    this.number = number;
    this.text = text;
    this.nameTagger = nameTagger;
  }

  /** Returns false unless the lines are sound and give each word a head. */
  boolean scan() {
    for (int at = 0, end; at < text.length(); at = end + 1) {
      end = text.indexOf('\n', at);
      if (text.charAt(at) == '#') {
        comments.add(text.substring(at, end).strip());
      } else if (!scanRow(at, end)) {
        return false;
      }
    }
    heads = new int[rows.size()];
    for (int word = 0; word < heads.length; word++) {
      int[] row = rows.get(word);
      heads[word] = number(row[HEAD], row[HEAD + 1] - 1) - 1;
      if (heads[word] < -1 || heads[word] >= heads.length || !CLASSES.contains(cell(row, UPOS))) {
        return false;
      }
    }
    return heads.length > 0 && contractedUntil <= heads.length;
  }

  private boolean scanRow(int start, int end) {
    int[] row = new int[COLUMNS + 1];
    row[0] = start;
    for (int column = 1; column <= COLUMNS; column++) {
      int from = row[column - 1];
      int tab = text.indexOf('\t', from);
      int to = column < COLUMNS ? tab : end;
      if (to <= from
          || to > end
          || (tab >= 0 && tab < to)
          || text.charAt(from) == ' '
          || text.charAt(to - 1) == ' ') {
        return false;
      }
      row[column] = to + 1;
    }
    if (number(start, row[1] - 1) == rows.size() + 1) {
      return rows.add(row);
    }
    String id = cell(row, ID);
    int first = rows.size() + 1;
    if (id.equals(first + "-" + (first + 1)) && contractedUntil < first) {
      contractedUntil = first + 1;
      return contractions.add(new Contraction(first, first + 1, cell(row, FORM), cell(row, MISC)));
    }
    return id.matches("\\d+\\.\\d+");
  }

  private int number(int from, int to) {
    int value = 0;
    for (int at = from; at < to; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9 || to - from > LONGEST_NUMBER) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  @Override
  public int size() {
    return heads.length;
  }

  @Override
  public int head(int word) {
    return heads[word];
  }

  @Override
  public String cell(int word, Column column) {
    int[] row = rows.get(word);
    return switch (column) {
      case FORM -> cell(row, FORM);
      case LEMMA -> Lemmas.plain(cell(row, LEMMA), cell(row, FORM));
      case PARTS -> cell(row, LEMMA);
      case UPOS -> cell(row, UPOS);
      case FEATS -> cell(row, FEATS);
      case DEPREL -> cell(row, DEPREL);
      case FUNCTION ->
          Objects.requireNonNullElse(
              GivenTrees.item(cell(row, MISC), "Function"), cell(row, DEPREL));
      case ROLE -> Objects.requireNonNullElse(GivenTrees.item(cell(row, MISC), "Role"), "");
      case ENTITY -> entity(word);
    };
  }

  private String cell(int[] row, int column) {
    return text.substring(row[column], row[column + 1] - 1);
  }

  private String entity(int word) {
    if (nameTags == null) {
      nameTags = nameTagger.apply(Lists.transform(rows, row -> cell(row, FORM)));
    }
    return nameTags.get(word).replaceFirst("^.-?", "");
  }

  @Override
  public Segment segment() {
    List<Token> tokens = new ArrayList<>(rows.size());
    for (int[] row : rows) {
      tokens.add(new Token(cell(row, FORM), 0, 0, isSpaced(cell(row, MISC))));
    }
    for (Contraction whole : contractions) {
      for (int id = whole.first(); id <= whole.last(); id++) {
        tokens.set(
            id - 1,
            new Token(
                tokens.get(id - 1).form(), 0, 0, id == whole.last() && isSpaced(whole.misc())));
      }
    }
    return SentenceText.segment(tokens, contractions, comments).at(placement);
  }

  private static boolean isSpaced(String misc) {
    return !"No".equals(GivenTrees.item(misc, "SpaceAfter"));
  }

  @Override
  public String id() {
    return Comments.sentenceId(comments, number);
  }

  @Override
  public String conllu() {
    return text + "\n";
  }
}
