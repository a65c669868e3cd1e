package fi.sukkula.internal.meaning;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.tree.Clause;
import fi.sukkula.tree.Clause.Breach;
import fi.sukkula.tree.Clause.Clitic;
import fi.sukkula.tree.Clause.Effect;
import fi.sukkula.tree.Clause.Fault;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds each clause's topic and focus, and checks where its clitics stand, after Ranta, <i>On the
 * Syntax and Translation of Finnish Discourse Clitics</i>.
 */
final class Clauses {
  private static final Set<WordClass> LEXICALISED =
      Set.of(WordClass.ADV, WordClass.PRON, WordClass.SCONJ, WordClass.CCONJ);

  private static final int CACHED_FORMS = 2_000;
  private static final int LONGEST_CACHED = 64;

  private final WordForms morphology;
  private final Cache<String, Boolean> listedWhole =
      CacheBuilder.newBuilder().maximumSize(CACHED_FORMS).build();

  Clauses(WordForms morphology) {
    this.morphology = morphology;
  }

  List<Clause> of(Sentence sentence) {
    List<Word> words = sentence.words();
    boolean[] heads = new boolean[words.size() + 1];
    heads[sentence.root().id()] = true;
    for (Word word : words) {
      if (word.features().has(VerbForm.FINITE)) {
        heads[Trees.isAuxiliary(word) ? word.headId() : word.id()] = true;
      }
    }
    ListMultimap<Integer, Clitic> clitics = null;
    for (Word word : words) {
      if (word.features().value("Clitic").isEmpty() || isLexicalised(word)) {
        continue;
      }
      for (Effect effect : effects(word)) {
        clitics = clitics == null ? ArrayListMultimap.create() : clitics;
        clitics.put(clauseOf(word, heads).id(), new Clitic(word, effect));
      }
    }
    List<Clause> clauses = new ArrayList<>(2);
    for (Word word : words) {
      if (heads[word.id()]) {
        clauses.add(clause(word, clitics == null ? List.of() : clitics.get(word.id()), words));
      }
    }
    return Collections.unmodifiableList(clauses);
  }

  private static Word clauseOf(Word word, boolean[] heads) {
    Word at = word;
    while (!heads[at.id()]) {
      at = at.head().orElseThrow();
    }
    return at;
  }

  /** In the order in which the clitics are joined to a word. */
  private static List<Effect> effects(Word word) {
    List<String> names = Trees.clitics(word);
    List<Effect> effects = new ArrayList<>();
    if (names.contains("Kin") || names.contains("Kaan")) {
      effects.add(Effect.ADDITION);
    }
    if (names.contains("Ko")) {
      effects.add(Effect.QUESTION);
    } else if (names.contains("Pa")) {
      effects.add(Effect.CONTRAST);
    } else if (names.contains("S")) {
      effects.add(Effect.FAMILIARITY);
    }
    if (names.contains("Han")) {
      effects.add(Effect.REMINDER);
    }
    return effects;
  }

  /** Whether the lexicon lists the whole form, as it does "jokin", whatever the tags say. */
  private boolean isLexicalised(Word word) {
    if (!LEXICALISED.contains(word.wordClass())) {
      return false;
    }
    Boolean listed = listedWhole.getIfPresent(word.form());
    if (listed == null) {
      listed = isListedWhole(word.form());
      if (word.form().length() <= LONGEST_CACHED) {
        listedWhole.put(word.form(), listed);
      }
    }
    return listed;
  }

  private boolean isListedWhole(String form) {
    for (Reading reading : morphology.analyze(form)) {
      if (LEXICALISED.contains(reading.wordClass())
          && reading.lemma().equalsIgnoreCase(form)
          && reading.features().value("Clitic").isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static Clause clause(Word head, List<Clitic> clitics, List<Word> words) {
    Word topicHost = null;
    Word focus = null;
    List<Breach> breaches = new ArrayList<>(0);
    for (Clitic clitic : clitics) {
      Word host = clitic.host();
      if (clitic.effect() == Effect.ADDITION) {
        if (focus != null) {
          breaches.add(new Breach(host, Fault.SECOND_FOCUS));
        }
        if (Trees.clitics(host).contains("Kaan") && !Polarity.isNonAffirmative(host, words)) {
          breaches.add(new Breach(host, Fault.KAAN_IN_AFFIRMATIVE));
        }
        focus = focus == null ? host : focus;
      } else if (topicHost == null) {
        topicHost = host;
      } else if (topicHost.id() != host.id()
          && !breaches.contains(new Breach(host, Fault.SECOND_TOPIC))) {
        breaches.add(new Breach(host, Fault.SECOND_TOPIC));
      }
    }
    Word topic = topicHost == null ? null : Topics.markedBy(topicHost, head, words).orElse(null);
    if (topicHost != null && topic == null) {
      breaches.add(0, new Breach(topicHost, Fault.MISPLACED_TOPIC));
    }
    return new Clause(
        head,
        topic == null ? Topics.first(head) : topic,
        Optional.ofNullable(focus),
        clitics,
        breaches);
  }
}
