package fi.sukkula.internal.format;

import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.List;

/** Writes {@link Format#CONLLU}, keeping the comments, XPOS and MISC that the input brought. */
final class ConlluWriter {
  // Joined ahead with their tabs, since the time goes by the number of appends and not their
  // length.
  private static final String[] IDS = numbers("");
  private static final String[] HEADS = numbers("\t");
  private static final String[] CLASSES = classes();

  private ConlluWriter() {}

  private static String[] numbers(String before) {
    String[] columns = new String[64];
    for (int number = 0; number < columns.length; number++) {
      columns[number] = before + number + "\t";
    }
    return columns;
  }

  /** UPOS with an empty XPOS. */
  private static String[] classes() {
    String[] columns = new String[WordClass.values().length];
    for (WordClass wordClass : WordClass.values()) {
      columns[wordClass.ordinal()] = "\t" + wordClass.name() + "\t_\t";
    }
    return columns;
  }

  static void write(Sentence sentence, Position position, StringBuilder out) {
    writeComments(sentence, position, out);
    List<Token> tokens = sentence.segment().tokens();
    List<Contraction> contractions = sentence.segment().contractions();
    MiscColumn misc = new MiscColumn(sentence);
    int nextContraction = 0;
    int contractedUntil = 0;
    for (Word word : sentence.words()) {
      if (nextContraction < contractions.size()
          && contractions.get(nextContraction).first() == word.id()) {
        Contraction contraction = contractions.get(nextContraction++);
        contractedUntil = contraction.last();
        writeContraction(contraction, tokens.get(contractedUntil - 1).spaceAfter(), out);
      }
      Token token = tokens.get(word.id() - 1);
      writeWord(word, token, out);
      misc.write(word, token.misc(), out);
      if (!token.spaceAfter() && word.id() > contractedUntil) {
        out.append("|" + ConlluSentence.NO_SPACE);
      }
      out.append('\n');
    }
    out.append('\n');
  }

  private static void writeComments(Sentence sentence, Position position, StringBuilder out) {
    Segment segment = sentence.segment();
    Placement placement = segment.placement();
    if (placement.document() != null
        && position.rank() <= 1
        && placement.opening() != Placement.Opening.NOTHING) {
      if (placement.opening() == Placement.Opening.DOCUMENT) {
        out.append("# newdoc id = ")
            .append(placement.document().replaceAll("\\R", " "))
            .append('\n');
      }
      out.append(segment.comments().stream().anyMatch(Comments::isBoundary) ? "" : "# newpar\n");
    }
    boolean hasId = false;
    boolean hasText = false;
    for (String comment : segment.comments()) {
      String id = Comments.value(comment, "sent_id");
      String text = Comments.value(comment, "text");
      if ("".equals(id) || "".equals(text) || isSuperseded(comment, position)) {
        continue;
      }
      if (id != null && position.isRanked()) {
        out.append("# sent_id = ").append(id).append('-').append(position.rank()).append('\n');
      } else {
        out.append(comment).append('\n');
      }
      hasId |= id != null;
      hasText |= text != null;
    }
    if (!hasId) {
      out.append("# sent_id = ").append(position.sentence());
      if (position.isRanked()) {
        out.append('-').append(position.rank());
      }
      out.append('\n');
    }
    if (!hasText) {
      out.append("# text = ").append(segment.text()).append('\n');
    }
    if (position.isRanked()) {
      out.append("# rank = ").append(position.rank()).append('\n');
      out.append("# score = ").append(Format.score(sentence)).append('\n');
    }
  }

  /** An n-best list brings its own rank and score, and opens a document only once. */
  private static boolean isSuperseded(String comment, Position position) {
    return position.isRanked()
        && (Comments.value(comment, "rank") != null
            || Comments.value(comment, "score") != null
            || (position.rank() > 1 && Comments.isBoundary(comment)));
  }

  private static void writeContraction(
      Contraction contraction, boolean spaceAfter, StringBuilder out) {
    out.append(contraction.first()).append('-').append(contraction.last()).append('\t');
    out.append(contraction.form()).append("\t_\t_\t_\t_\t_\t_\t_\t").append(contraction.misc());
    if (!spaceAfter) {
      out.append(contraction.misc().isEmpty() ? "" : "|").append(ConlluSentence.NO_SPACE);
    } else if (contraction.misc().isEmpty()) {
      out.append('_');
    }
    out.append('\n');
  }

  private static void writeWord(Word word, Token token, StringBuilder out) {
    int id = word.id();
    int head = word.headId();
    out.append(id < IDS.length ? IDS[id] : id + "\t");
    out.append(column(word.form())).append('\t');
    Lemmas.append(word.reading(), out);
    out.append(
        token.xpos().isEmpty()
            ? CLASSES[word.wordClass().ordinal()]
            : "\t" + word.wordClass().name() + "\t" + token.xpos() + "\t");
    out.append(word.features().toString());
    out.append(head < HEADS.length ? HEADS[head] : "\t" + head + "\t");
    out.append(column(word.label())).append("\t_\t");
  }

  private static String column(String value) {
    return value.isEmpty() ? "_" : value;
  }
}
