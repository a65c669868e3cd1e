package fi.sukkula.internal.ranking.encoder;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Bytes;
import fi.sukkula.internal.morphology.WordForms;
import java.util.Arrays;
import java.util.List;

/** Tags the words of names and dates, whichever way the sentence is parsed. For many threads. */
public final class NameTagger {
  private static final int CACHED_FORMS = 40_000;
  private static final int LONGEST_CACHED = 64;

  private record Form(Embedding general, byte[] own) {}

  private final WordForms morphology;
  private final Encoder encoder = new Encoder(Network.accurate());
  private final NameLayer layer = NameLayer.builtIn();
  private final Cache<String, Form> forms =
      CacheBuilder.newBuilder().maximumSize(CACHED_FORMS).build();

  public NameTagger(WordForms morphology) {
    this.morphology = morphology;
  }

  /** An IOB2 tag for each word, such as {@code B-PER}, {@code I-PER} or {@code O}. */
  public List<String> tag(List<String> sentence) {
    return layer.best(score(sentence.stream().map(this::form).toList()));
  }

  /** For words that are given as their cues. */
  float[][] scoreCues(List<int[]> words) {
    return score(words.stream().map(this::embed).toList());
  }

  private float[][] score(List<Form> words) {
    byte[][] vectors = encoder.vectors(words.stream().map(Form::general).toArray(Embedding[]::new));
    Arrays.setAll(vectors, at -> Bytes.concat(words.get(at).own(), vectors[at]));
    return layer.score(vectors);
  }

  private Form form(String text) {
    Form form = forms.getIfPresent(text);
    if (form == null) {
      form = embed(NameCues.ofForm(text, morphology));
      if (text.length() <= LONGEST_CACHED) {
        forms.put(text, form);
      }
    }
    return form;
  }

  private Form embed(int[] cues) {
    return new Form(encoder.embed(cues), layer.embeddings.sum(cues));
  }
}
