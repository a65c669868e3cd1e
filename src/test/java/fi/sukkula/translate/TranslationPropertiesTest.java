package fi.sukkula.translate;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Topic;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.clause.Part;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.finnish.FinnishClauseReader;
import fi.sukkula.internal.translate.finnish.FinnishClauseWriter;
import fi.sukkula.internal.translate.finnish.FinnishParser;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Entry.Kind;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Tense;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TranslationPropertiesTest {
  private static final Lexicon LEXICON = Lexicon.builtIn();
  private static final WordForms MORPHOLOGY = WordForms.finnish();

  @Property(tries = 1000, seed = "8")
  void generatedFinnishParsesBackToTheSameSubjectObjectTopicAndFocus(@ForAll("seeds") long seed) {
    Clause clause = clause(new Random(seed));
    Twig tree =
        new Twig.Phrase("", FinnishClauseWriter.sentence(clause, MORPHOLOGY)).written(MORPHOLOGY);
    String words = tree.words().collect(Collectors.joining(" "));
    String finnish = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + ".";
    Segment sentence = Segmenter.lines(new StringReader(finnish), warning -> {}).next();
    Clause parsed =
        new FinnishParser(LEXICON, MORPHOLOGY)
            .first(sentence, parse -> FinnishClauseReader.sentence(parse, LEXICON));
    assertThat(summary(parsed)).as(finnish).isEqualTo(summary(clause));
  }

  @Property(tries = 1000, seed = "8")
  void anyRowOfKnownWordsIsTranslatedOrRefused(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    boolean english = random.nextBoolean();
    String words =
        english
            ? "John the milk is does not even too , and that when reading take into account by of 's two to it who has"
            : "Jussi maitoa juo ei on kin eihän ja että kaksi lukiessaan , huomioon otti hänellä täytyy mitä vanha";
    String text =
        Stream.generate(() -> any(words, random))
            .limit(1 + random.nextInt(7))
            .collect(Collectors.joining(" "));
    try {
      assertThat(
              (english
                      ? Translator.builtIn().toFinnish(text)
                      : Translator.builtIn().toEnglish(text))
                  .text())
          .isNotBlank();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).startsWith("unknown ").hasLineCount(1);
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  /** Its object is singular, since a plural total object could be the subject. */
  private static Clause clause(Random random) {
    Clause clause =
        new Clause(entry(Kind.VERB, "love help follow admire watch sell buy paint", random));
    clause.subject =
        new Nominal(
            random.nextBoolean()
                ? entry(Kind.NOUN, "boy teacher girl doctor", random)
                : entry(Kind.PRONOUN, "I we you he they", random));
    clause.subject.plural |= !clause.subject.isPronoun() && random.nextBoolean();
    Nominal object =
        new Nominal(
            random.nextBoolean()
                ? entry(Kind.NOUN, "dog horse car house", random)
                : entry(Kind.NAME, "John Mary", random));
    object.article = Nominal.Article.DEFINITE;
    int focus = random.nextInt(5);
    clause.subject.focus = focus == 1;
    clause.verbFocus = focus == 2;
    object.focus = focus == 3;
    clause.rest.add(new Part.Argument(Entry.OBJECT, object));
    int topic = random.nextInt(Topic.values().length + 1);
    clause.topic = topic < Topic.values().length ? Topic.values()[topic] : Topic.NONE;
    (topic < Topic.values().length ? clause.rest : clause.front)
        .add(new Part.Adverb(entry(Kind.ADVERB, "nowadays today here", random), null, focus == 4));
    clause.tense = random.nextBoolean() ? Tense.PAST : Tense.PRESENT;
    clause.perfect = random.nextInt(3) == 0;
    clause.negative = random.nextInt(3) == 0;
    clause.topicClitic =
        random.nextBoolean()
            ? null
            : LEXICON.finnish(Kind.CLITIC, any("Han Pa Pa,S Han,Pa", random)).get(0);
    return clause;
  }

  private static Entry entry(Kind kind, String words, Random random) {
    String word = any(words, random);
    return LEXICON.english(kind, word).stream()
        .filter(entry -> entry.englishText().equals(word) && entry.condition().isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static String any(String words, Random random) {
    String[] all = words.split(" ");
    return all[random.nextInt(all.length)];
  }

  private static List<Object> summary(Clause clause) {
    Nominal object = clause.object().noun();
    return Arrays.asList(
        clause.subject.head.finnish(),
        clause.subject.plural,
        clause.subject.focus,
        object.head.finnish(),
        object.focus,
        clause.verbFocus,
        clause.parts().anyMatch(part -> part instanceof Part.Adverb adverb && adverb.focus()),
        clause.topic,
        clause.front.size(),
        clause.topicClitic,
        clause.negative,
        clause.perfect);
  }
}
