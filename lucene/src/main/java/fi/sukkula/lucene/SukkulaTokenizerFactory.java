package fi.sukkula.lucene;

import fi.sukkula.Parser;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;

/**
 * Makes a {@link SukkulaTokenizer} for Solr, by the name {@code sukkula}. It takes no arguments.
 */
public final class SukkulaTokenizerFactory extends TokenizerFactory {
  public static final String NAME = "sukkula";

  /** Throws {@link IllegalArgumentException} for an unknown argument. */
  public SukkulaTokenizerFactory(Map<String, String> arguments) {
    super(arguments);
    if (!arguments.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + arguments);
    }
  }

  /** Only for Java's service loader. */
  public SukkulaTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return new SukkulaTokenizer(factory, Parser.finnish());
  }
}
