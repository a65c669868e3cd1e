package fi.sukkula.internal.format;

import fi.sukkula.tree.Sentence;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The ways to write a parsed sentence. They hold no state, so any thread may use them. */
public enum Format {
  /** CoNLL-U, with a blank line after the sentence. */
  CONLLU,
  /** The paper's labelled brackets, on one line. */
  BRACKETS,
  /** An indented drawing for a terminal, with a blank line after it. */
  TREE,
  /** One JSON object on one line. */
  JSON,
  /** An SVG document on one line. {@link SvgSheet} makes one document of several. */
  SVG,
  /** CSV with a row for each word. */
  CSV,
  /** CSV with a row for each named entity. */
  ENTITIES,
  /** CSV with a row for each fact. */
  FACTS;

  private static final int SCORE_DECIMALS = 4;

  /** Appends the sentence with its final line end. */
  public void write(Sentence sentence, Position position, StringBuilder out) {
    switch (this) {
      case CONLLU -> ConlluWriter.write(sentence, position, out);
      case BRACKETS -> BracketWriter.write(sentence, position, out);
      case TREE -> TreeWriter.write(sentence, position, out);
      case SVG -> SvgWriter.write(sentence, out);
      case JSON -> JsonWriter.write(sentence, position, out);
      case CSV, ENTITIES, FACTS -> table().write(sentence, position, out);
    }
  }

  /** What stands before the first sentence. */
  public String header(boolean ranked) {
    return isTable() ? table().header(ranked) : "";
  }

  public boolean isTable() {
    return this == CSV || this == ENTITIES || this == FACTS;
  }

  private Table table() {
    return this == CSV ? Table.WORDS : this == FACTS ? Table.FACTS : Table.ENTITIES;
  }

  /** The score as every format shows it, whatever the locale. */
  static String score(Sentence sentence) {
    double score = sentence.score();
    return Double.isFinite(score)
        ? BigDecimal.valueOf(score).setScale(SCORE_DECIMALS, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(score);
  }
}
