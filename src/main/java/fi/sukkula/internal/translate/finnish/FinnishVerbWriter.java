package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Surroundings;
import fi.sukkula.internal.translate.clause.Twig;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/** Writes the verb of a Finnish clause with its negation and auxiliaries. */
record FinnishVerbWriter(Clause clause, Surroundings around, Entry.Infinitive infinitive) {
  private static final Features FIRST_INFINITIVE =
      Features.parse("InfForm=1|Number=Sing|VerbForm=Inf|Voice=Act");
  private static final Features THIRD_INFINITIVE =
      Features.parse("Case=Ill|InfForm=3|Number=Sing|VerbForm=Inf|Voice=Act");
  private static final Features SIMULTANEOUS =
      Features.parse("Case=Ine|InfForm=2|Number=Sing|VerbForm=Inf|Voice=Act");
  private static final Features SIMULTANEOUS_PASSIVE =
      Features.parse("Case=Ine|InfForm=2|VerbForm=Inf|Voice=Pass");
  private static final Features EARLIER =
      Features.parse("Case=Par|Number=Sing|PartForm=Past|VerbForm=Part|Voice=Pass");
  private static final Features COMMAND =
      Features.parse("Mood=Imp|Number=Sing|Person=2|VerbForm=Fin|Voice=Act");
  private static final Features CONNEGATIVE =
      Features.parse("Connegative=Yes|Mood=Ind|Tense=Pres|VerbForm=Fin");
  private static final Features PARTICIPLE = Features.parse("Case=Nom|PartForm=Past|VerbForm=Part");

  /** The finite word first, and the head last. */
  List<Twig> words() {
    String verb = clause.verb.finnish().get(0);
    if (clause.form == Form.FINITE) {
      return finite(verb);
    } else if (clause.form == Form.IMPERATIVE && clause.negative) {
      return List.of(
          auxiliary("Negation", "ei", COMMAND),
          new Twig.Inflected(verb, WordClass.VERB, CONNEGATIVE));
    }
    Features features =
        switch (clause.form) {
          case INFINITIVE ->
              infinitive == Entry.Infinitive.THIRD ? THIRD_INFINITIVE : FIRST_INFINITIVE;
          case SIMULTANEOUS -> around.isImpersonal() ? SIMULTANEOUS_PASSIVE : owned(SIMULTANEOUS);
          case EARLIER -> around.isImpersonal() ? EARLIER : owned(EARLIER);
          case IMPERATIVE, FINITE -> COMMAND;
        };
    return List.of(new Twig.Inflected(verb, WordClass.VERB, features));
  }

  private Features owned(Features features) {
    return Surroundings.owned(
        features, around.person(), around.number() == GrammaticalNumber.PLURAL);
  }

  private List<Twig> finite(String verb) {
    Entry modal = clause.modal;
    boolean necessive = modal != null && !modal.slots().isEmpty();
    boolean agrees = !necessive && !clause.verb.slots().containsKey(Entry.OWNER);
    Person person = agrees ? around.person() : Person.THIRD;
    GrammaticalNumber number = agrees ? around.number() : GrammaticalNumber.SINGULAR;
    Voice voice = clause.passive && !necessive ? Voice.PASSIVE : Voice.ACTIVE;
    List<Twig> words = new ArrayList<>();
    if (clause.negative) {
      words.add(auxiliary("Negation", "ei", Features.of(person, number)));
    }
    Features top = tensed(person, number, voice);
    if (clause.perfect) {
      words.add(auxiliary("Auxiliary", "olla", tensed(person, number, Voice.ACTIVE)));
      top = participle(number, voice);
    }
    if (modal != null) {
      words.add(Twig.of("Auxiliary", new Twig.Inflected(modal.finnishText(), WordClass.VERB, top)));
    }
    words.add(new Twig.Inflected(verb, WordClass.VERB, modal == null ? top : FIRST_INFINITIVE));
    return words;
  }

  private Features tensed(Person person, GrammaticalNumber number, Voice voice) {
    if (clause.negative && clause.tense == Tense.PAST) {
      return participle(number, voice);
    } else if (clause.negative) {
      return voice == Voice.PASSIVE ? CONNEGATIVE.with("Voice", "Pass") : CONNEGATIVE;
    } else if (voice == Voice.PASSIVE) {
      return Features.of(Mood.INDICATIVE, clause.tense, VerbForm.FINITE, voice);
    }
    return Features.of(Mood.INDICATIVE, clause.tense, VerbForm.FINITE, voice, person, number);
  }

  private static Features participle(GrammaticalNumber number, Voice voice) {
    return PARTICIPLE.with("Number", number.value()).with("Voice", voice.value());
  }

  private static Twig auxiliary(String function, String lemma, Features features) {
    return Twig.of(function, new Twig.Inflected(lemma, WordClass.AUX, features));
  }
}
