package fi.sukkula.internal.format;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Writes {@link Format#SVG}: the words on a line, and their arcs above them. */
final class SvgWriter {
  private static final int MARGIN = 12;
  private static final int GAP = 18;
  private static final int LEVEL = 24;
  private static final int CORNER = 8;
  private static final int BESIDE_HEAD = 7;
  private static final int BELOW_BASE = 58;

  // Fonts differ, so widths are estimated generously.
  private static final double WORD_LETTER = 9.6;
  private static final double SMALL_LETTER = 6.8;

  private final List<Word> words;
  private final StringBuilder out;
  private final int[] centres;
  private final int[] levels;
  private final int base;

  private SvgWriter(Sentence sentence, StringBuilder out) {
    this.words = sentence.words();
    this.out = out;
    this.centres = centres(words);
    this.levels = levels(words);
    this.base = MARGIN + LEVEL * Arrays.stream(levels).max().orElse(1) + CORNER;
  }

  static void write(Sentence sentence, StringBuilder out) {
    SvgWriter writer = new SvgWriter(sentence, out);
    int last = sentence.words().size();
    int width = writer.centres[last] + width(sentence.words().get(last - 1)) / 2 + MARGIN + GAP;
    out.append(SvgSheet.opening(width, writer.base + BELOW_BASE + MARGIN));
    writer.add(
        "<title>%s</title><rect class=\"paper\" width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>",
        escaped(sentence.text()));
    out.append("<g font-family=\"sans-serif\" text-anchor=\"middle\">");
    sentence.words().forEach(writer::arc);
    sentence.words().forEach(writer::word);
    out.append("</g></svg>\n");
  }

  private static int width(Word word) {
    int small = Math.max(word.lemma().length(), word.wordClass().name().length() + 1);
    return (int) Math.max(word.form().length() * WORD_LETTER, small * SMALL_LETTER);
  }

  private static int labelWidth(Word word) {
    return (int) (word.function().length() * SMALL_LETTER) + CORNER;
  }

  /** By word id. Two words are at least as far apart as the label of their arc is long. */
  private static int[] centres(List<Word> words) {
    int[] centres = new int[words.size() + 1];
    int edge = MARGIN;
    for (Word word : words) {
      int centre = edge + Math.max(width(word), GAP) / 2;
      for (Word other : words.subList(0, word.id() - 1)) {
        if (other.headId() == word.id() || word.headId() == other.id()) {
          int label = labelWidth(other.headId() == word.id() ? other : word);
          centre = Math.max(centre, centres[other.id()] + label + 2 * CORNER + BESIDE_HEAD);
        }
      }
      centres[word.id()] = centre;
      edge = centre + width(word) / 2 + GAP;
    }
    return centres;
  }

  /** By the id of the dependant: one above the highest arc that it spans. */
  private static int[] levels(List<Word> words) {
    int[] levels = new int[words.size() + 1];
    int[] highest = new int[words.size() + 1];
    for (Word word : words.stream().sorted(Comparator.comparingInt(SvgWriter::length)).toList()) {
      int from = word.headId() == 0 ? 0 : Math.min(word.id(), word.headId());
      int to = word.headId() == 0 ? words.size() : Math.max(word.id(), word.headId());
      levels[word.id()] = Arrays.stream(highest, from, to).max().orElse(0) + 1;
      Arrays.fill(highest, from, to, levels[word.id()]);
    }
    return levels;
  }

  private static int length(Word word) {
    return word.headId() == 0 ? Integer.MAX_VALUE : Math.abs(word.id() - word.headId());
  }

  private void arc(Word word) {
    int end = centres[word.id()];
    int top = base - LEVEL * levels[word.id()];
    boolean strict = word.headId() == 0 || word.rule().filter(rule -> !rule.lenient()).isPresent();
    String source = word.rule().map(rule -> ", by " + rule.name() + " (" + rule + ")").orElse("");
    add(
        "<g class=\"arc\" data-word=\"%d\" color=\"%s\"><title>%s</title>",
        word.id(), strict ? "#2b5c8a" : "#a8500f", escaped(word.label() + source));
    String line = "M" + end + " " + top + "V" + (base - BESIDE_HEAD);
    int middle = end;
    if (word.headId() != 0) {
      int way = Integer.signum(word.id() - word.headId());
      int start = centres[word.headId()] + way * BESIDE_HEAD;
      middle = (start + end) / 2;
      line =
          String.format(
              Locale.ROOT,
              "M%d %dV%dq0 -8 %d -8H%dq%d 0 %d 8V%d",
              start,
              base,
              top + CORNER,
              way * CORNER,
              end - way * CORNER,
              way * CORNER,
              way * CORNER,
              base - BESIDE_HEAD);
    }
    add(
        "<path class=\"line\" d=\"%s\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.3\"%s/>",
        line, strict ? "" : " stroke-dasharray=\"4 3\"");
    add("<path d=\"M%d %dl-4 -8h8z\" fill=\"currentColor\"/>", end, base);
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"18\" rx=\"4\" fill=\"#fff\"/>",
        middle - labelWidth(word) / 2, top - 9, labelWidth(word));
    add(
        "<text x=\"%d\" y=\"%d\" font-size=\"12\" fill=\"currentColor\">%s</text></g>",
        middle, top + 4, escaped(word.function()));
  }

  private void word(Word word) {
    int centre = centres[word.id()];
    int width = width(word) + GAP / 2;
    add(
        "<g class=\"word\" data-word=\"%d\"><title>%s</title>",
        word.id(), escaped(word.features().toString()));
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"#fff\"/>",
        centre - width / 2, base + 2, width, BELOW_BASE);
    add(
        "<text x=\"%d\" y=\"%d\" font-size=\"17\" fill=\"#1c2127\">%s</text>",
        centre, base + 21, escaped(word.form()));
    add(
        "<text x=\"%d\" y=\"%d\" font-size=\"12\" font-style=\"italic\" fill=\"#59626c\">%s</text>",
        centre, base + 38, escaped(word.lemma()));
    add(
        "<text x=\"%d\" y=\"%d\" font-size=\"10\" fill=\"#59626c\">%s</text></g>",
        centre, base + 53, word.wordClass());
  }

  @FormatMethod
  private void add(String pattern, Object... values) {
    out.append(String.format(Locale.ROOT, pattern, values));
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
