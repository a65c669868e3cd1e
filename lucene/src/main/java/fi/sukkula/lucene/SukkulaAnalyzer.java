package fi.sukkula.lucene;

import fi.sukkula.Parser;
import fi.sukkula.lucene.LemmaFilter.Extra;
import fi.sukkula.morphology.Morphology;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/**
 * Indexes Finnish by lemmas that are chosen in context, and by the parts of compounds.
 *
 * <pre>{@code
 * new IndexWriterConfig(new SukkulaAnalyzer());
 * new QueryParser("body", SukkulaAnalyzer.forQueries());
 * }</pre>
 */
public final class SukkulaAnalyzer extends Analyzer {
  private final Parser parser;
  private final Morphology morphology;
  private final Extra extra;

  /** For an index. */
  public SukkulaAnalyzer() {
    this(Parser.finnish(), Morphology.finnish(), Extra.PARTS);
  }

  /** With a parser and a morphology that know words of your own. */
  public SukkulaAnalyzer(Parser parser, Morphology morphology, Extra extra) {
    this.parser = parser;
    this.morphology = morphology;
    this.extra = extra;
  }

  /** For queries. A compound is not split, so it finds only itself. */
  public static SukkulaAnalyzer forQueries() {
    return new SukkulaAnalyzer(Parser.finnish(), Morphology.finnish(), Extra.OTHER_LEMMAS);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = new SukkulaTokenizer(attributeFactory(field), parser);
    return new TokenStreamComponents(words, new LemmaFilter(words, morphology, extra));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream in) {
    return new LowerCaseFilter(in);
  }
}
