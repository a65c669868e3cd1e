package fi.sukkula.translate;

import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Doubts;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.english.EnglishClauseReader;
import fi.sukkula.internal.translate.english.EnglishClauseWriter;
import fi.sukkula.internal.translate.english.EnglishParser;
import fi.sukkula.internal.translate.english.EnglishTokens;
import fi.sukkula.internal.translate.english.EnglishWords;
import fi.sukkula.internal.translate.finnish.FinnishClauseReader;
import fi.sukkula.internal.translate.finnish.FinnishClauseWriter;
import fi.sukkula.internal.translate.finnish.FinnishParser;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Translates a stated fragment of English and Finnish, and refuses what is outside it. A translator
 * is immutable, and one serves any number of threads.
 *
 * <pre>{@code
 * String finnish = Translator.builtIn().toFinnish("Even John drinks milk.").text();
 * }</pre>
 */
public final class Translator {
  private static final int MOST_WORDS = 60;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|\\S");
  private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=[.?!])\\s+(?=\\p{Lu})");

  private final WordForms morphology = WordForms.finnish();
  private final Lexicon lexicon;
  private final EnglishWords english;

  private static final class BuiltIn {
    private static final Translator TRANSLATOR = new Translator(Lexicon.builtIn());
  }

  private Translator(Lexicon lexicon) {
    this.lexicon = lexicon;
    this.english = new EnglishWords(lexicon);
  }

  /** The shared translator with the bilingual lexicon of the jar. */
  public static Translator builtIn() {
    return BuiltIn.TRANSLATOR;
  }

  /**
   * One that tries the entries of a file before its own.
   *
   * @throws InputException if the file is faulty
   */
  public Translator withLexicon(Path file) {
    return new Translator(lexicon.with(file));
  }

  /**
   * The Finnish for one or more English sentences.
   *
   * @throws InputException naming the word or construction that is outside the fragment
   */
  public Translation toFinnish(String text) {
    return eachSentence(text, this::sentenceToFinnish);
  }

  /**
   * The English for one or more Finnish sentences.
   *
   * @throws InputException naming the word or construction that is outside the fragment
   */
  public Translation toEnglish(String text) {
    return eachSentence(text, this::sentenceToEnglish);
  }

  private static Translation eachSentence(String text, Function<String, Translation> translate) {
    List<Translation> all = new ArrayList<>();
    for (String sentence :
        BETWEEN_SENTENCES.split(Normalizer.normalize(text).replaceAll("\\s+", " ").strip())) {
      if (WORD.matcher(sentence).results().count() > MOST_WORDS) {
        throw new InputException("a sentence has more than " + MOST_WORDS + " words");
      }
      try {
        all.addAll(sentence.isEmpty() ? List.of() : List.of(translate.apply(sentence)));
      } catch (Outside e) {
        throw new InputException(String.valueOf(e.getMessage()));
      }
    }
    return new Translation(
        joined(all, Translation::text),
        joined(all, Translation::sourceTree),
        all.stream().flatMap(one -> one.entries().stream()).distinct().toList(),
        joined(all, Translation::targetTree));
  }

  private static String joined(List<Translation> all, Function<Translation, String> part) {
    return all.stream().map(part).collect(Collectors.joining(" "));
  }

  private Translation sentenceToFinnish(String sentence) {
    return englishParser(sentence)
        .first(
            tree -> {
              Clause clause = EnglishClauseReader.sentence(tree, lexicon);
              return translation(tree, clause, FinnishClauseWriter.sentence(clause, morphology));
            });
  }

  private Translation sentenceToEnglish(String sentence) {
    return new FinnishParser(lexicon, morphology)
        .first(
            Segmenter.lines(new StringReader(sentence), warning -> {}).next(),
            tree -> {
              Clause clause = FinnishClauseReader.sentence(tree, lexicon);
              Translation translation =
                  translation(tree, clause, EnglishClauseWriter.sentence(clause, english));
              requireEnglish(translation.text());
              return translation;
            });
  }

  private EnglishParser englishParser(String sentence) {
    return new EnglishParser(new EnglishTokens(lexicon, english).of(sentence), sentence);
  }

  /** What our own grammar cannot read as English has been put together wrongly. */
  private void requireEnglish(String sentence) {
    try {
      englishParser(sentence).first(tree -> EnglishClauseReader.sentence(tree, lexicon));
    } catch (Outside e) {
      throw new Outside("unknown construction: word for word it would not be English");
    }
  }

  private Translation translation(Sentence source, Clause clause, List<Twig> parts) {
    Doubts.raise(clause);
    String last = source.words().get(source.words().size() - 1).form();
    List<Twig> whole = new ArrayList<>(parts);
    if (last.matches("[.?!]")) {
      whole.add(Twig.of("Punctuation", last));
    }
    Twig target = new Twig.Phrase("", whole).written(morphology);
    String text =
        target
            .words()
            .collect(Collectors.joining(" "))
            .replaceAll(" (?=[.,?!'])", "")
            .replace(",,", ",");
    StringBuilder brackets = new StringBuilder();
    Format.BRACKETS.write(source, new Position(1, 0), brackets);
    return new Translation(
        text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1),
        brackets.toString().strip(),
        clause.entries().map(Entry::source).toList(),
        target.brackets());
  }
}
