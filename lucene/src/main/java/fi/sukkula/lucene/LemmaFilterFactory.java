package fi.sukkula.lucene;

import fi.sukkula.lucene.LemmaFilter.Extra;
import fi.sukkula.morphology.Morphology;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/**
 * Makes a {@link LemmaFilter} for Solr, by the name {@code sukkulaLemma}. Its {@code extra} is
 * {@code parts}, {@code other_lemmas} or {@code none}.
 */
public final class LemmaFilterFactory extends TokenFilterFactory {
  public static final String NAME = "sukkulaLemma";

  private final Extra extra;

  /** Throws {@link IllegalArgumentException} for an unknown argument or value. */
  public LemmaFilterFactory(Map<String, String> arguments) {
    super(arguments);
    extra =
        Extra.valueOf(
            get(arguments, "extra", List.of("parts", "other_lemmas", "none"), "parts")
                .toUpperCase(Locale.ROOT));
    if (!arguments.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + arguments);
    }
  }

  /** Only for Java's service loader. */
  public LemmaFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new LemmaFilter(input, Morphology.finnish(), extra);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return new LowerCaseFilter(input);
  }
}
