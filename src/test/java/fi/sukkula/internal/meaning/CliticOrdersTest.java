package fi.sukkula.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Parser;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.testing.Shared;
import fi.sukkula.tree.Clause;
import fi.sukkula.tree.Clause.Effect;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Subject, verb, object, topic and focus, in every order and with every clitic of the paper. */
class CliticOrdersTest {
  private static final String ROLES = "SVOA";
  private static final Map<String, String> ORDERS =
      Map.of(
          "NoTop", "SVOA", "TopSubj", "SOVA", "TopVerb", "VSOA", "TopObj", "OVSA", "TopAdv",
          "ASVO");
  private static final Map<String, Effect> EFFECTS =
      Map.of("Han", Effect.REMINDER, "Pa,S", Effect.CONTRAST, "Ko", Effect.QUESTION);

  /** The order of subject, verb, object and adverb; the place of the focus, or -1. */
  private record Example(String text, String order, int focus, Effect effect) {}

  @Test
  void thePapersSentences() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (String line : Files.readAllLines(Shared.file("cases/clitics.tsv"))) {
      String[] columns = line.split("\t");
      String[] tree = columns[2].replace("(", "").split(" ");
      String order = ORDERS.get(tree[0]);
      int focus = tree[2].equals("NoFoc") ? -1 : order.indexOf(tree[2].charAt(3));
      Effect effect =
          switch (tree[1]) {
            case "remindClitic" -> Effect.REMINDER;
            case "contrastClitic" -> Effect.CONTRAST;
            default -> null;
          };
      examples.add(new Example(columns[1], order, focus, effect));
    }
    assertThat(shareRight(examples)).isGreaterThan(99);
  }

  @Test
  void theSameWithOtherWords() {
    String[] subjects =
        "Pekka Liisa Anna Ville Matti Kaisa tyttö poika opettaja koira kissa lääkäri äiti naapuri mies nainen lapsi isä"
            .split(" ");
    String[] objects =
        "Pekka Liisa Ville Mikko kirja leipä kahvi olut vesi kala omena koira tyttö auto juusto lehti musiikki mehu"
            .split(" ");
    String[] verbs =
        "syödä lukea auttaa etsiä odottaa katsoa vihata ihailla ostaa pelätä kuunnella myydä maistaa seurata"
            .split(" ");
    String[] adverbs = "nykyään usein tänään nyt joskus harvoin huomenna täällä".split(" ");
    List<String> orders = ORDERS.values().stream().sorted().toList();
    String[] topics = {"", "Han", "Pa,S", "Ko"};
    Random random = new Random(5);
    List<Example> examples = new ArrayList<>();
    while (examples.size() < 2000) {
      String[] lemmas = {
        any(subjects, random), any(verbs, random), any(objects, random), any(adverbs, random)
      };
      String order = orders.get(random.nextInt(orders.size()));
      int focus = random.nextInt(5) - 1;
      String topic = any(topics, random);
      List<String> words = new ArrayList<>();
      for (int at = 0; at < order.length(); at++) {
        char role = order.charAt(at);
        words.add(form(lemmas[ROLES.indexOf(role)], role, at == focus, at == 0 ? topic : ""));
      }
      String text = String.join(" ", words) + (topic.equals("Ko") ? "?" : ".");
      text = text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
      examples.add(new Example(text, order, focus, EFFECTS.get(topic)));
    }
    assertThat(shareRight(examples)).isGreaterThan(98);
  }

  private static String any(String[] words, Random random) {
    return words[random.nextInt(words.length)];
  }

  private static String form(String lemma, char role, boolean focused, String topic) {
    WordClass noun = Character.isUpperCase(lemma.charAt(0)) ? WordClass.PROPN : WordClass.NOUN;
    WordClass wordClass = role == 'V' ? WordClass.VERB : role == 'A' ? WordClass.ADV : noun;
    Features features =
        Features.parse(
            switch (role) {
              case 'S' -> "Case=Nom|Number=Sing";
              case 'O' -> "Case=Par|Number=Sing";
              case 'V' -> "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin|Voice=Act";
              default -> "_";
            });
    String clitics = (topic + (focused ? ",Kin" : "")).replaceFirst("^,", "");
    return Morphology.finnish()
        .inflect(lemma, wordClass, clitics.isEmpty() ? features : features.with("Clitic", clitics))
        .get(0);
  }

  private static double shareRight(List<Example> examples) {
    List<Example> wrong = examples.stream().filter(example -> !isRight(example)).toList();
    double share = 100 - 100.0 * wrong.size() / examples.size();
    System.out.printf("%.1f%% of %d clitic sentences are right%n", share, examples.size());
    return share;
  }

  private static boolean isRight(Example example) {
    Sentence sentence = Parser.finnish().parse(example.text()).get(0);
    List<Word> words = sentence.words();
    Word verb = words.get(example.order().indexOf('V'));
    Word subject = words.get(example.order().indexOf('S'));
    Word object = words.get(example.order().indexOf('O'));
    if (verb.id() != sentence.root().id() || sentence.clauses().size() != 1) {
      return false;
    }
    Clause clause = sentence.clauses().get(0);
    List<Effect> effects =
        clause.clitics().stream()
            .map(Clause.Clitic::effect)
            .filter(effect -> effect != Effect.ADDITION)
            .toList();
    return subject.function().equals("Subject")
        && subject.headId() == verb.id()
        && object.function().equals("Object")
        && object.headId() == verb.id()
        && clause.topic().id() == 1
        && clause.focus().map(Word::id).orElse(0) == example.focus() + 1
        && effects.equals(Stream.ofNullable(example.effect()).toList());
  }
}
