package fi.sukkula.internal.format;

import fi.sukkula.tree.Clause;
import fi.sukkula.tree.Construction;
import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordMeaning;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes what the MISC column says of each word of one sentence, after what the input had there.
 */
final class MiscColumn {
  private static final String FUNCTION = "Function=";
  private static final List<String> OWN =
      List.of(
          "Function",
          "Role",
          "Value",
          "Topic",
          "Focus",
          "Breach",
          "Predicate",
          "PartOf",
          "Construction",
          "RelativeTime",
          "Subject",
          "SubjectPerson",
          "SubjectNumber");

  /** What the clauses say of each word, by its id. */
  private final @Nullable String[] discourse;

  MiscColumn(Sentence sentence) {
    discourse = new String[sentence.words().size() + 1];
    for (Clause clause : sentence.clauses()) {
      // A clause may be the topic of another, and open with its own verb.
      if (discourse[clause.topic().id()] == null || !clause.clitics().isEmpty()) {
        discourse[clause.topic().id()] =
            clause.clitics().isEmpty() ? "|Topic=Plain" : "|Topic=" + topicEffects(clause);
      }
    }
    for (Clause clause : sentence.clauses()) {
      clause.focus().ifPresent(focus -> note(focus, "|Focus=" + Names.of(Clause.Effect.ADDITION)));
      for (Clause.Breach breach : clause.breaches()) {
        boolean another = String.valueOf(discourse[breach.host().id()]).contains("|Breach=");
        note(breach.host(), (another ? "," : "|Breach=") + Names.of(breach.fault()));
      }
    }
  }

  private void note(Word word, String item) {
    discourse[word.id()] = Objects.requireNonNullElse(discourse[word.id()], "") + item;
  }

  private static String topicEffects(Clause clause) {
    StringJoiner effects = new StringJoiner(",").setEmptyValue("Plain");
    for (Clause.Clitic clitic : clause.clitics()) {
      boolean breaches =
          clause.breaches().stream()
              .anyMatch(breach -> breach.host().equals(clitic.host()) && isOfTopic(breach.fault()));
      if (clitic.effect() != Clause.Effect.ADDITION && !breaches) {
        effects.add(Names.of(clitic.effect()));
      }
    }
    return effects.toString();
  }

  private static boolean isOfTopic(Clause.Fault fault) {
    return fault == Clause.Fault.MISPLACED_TOPIC || fault == Clause.Fault.SECOND_TOPIC;
  }

  void write(Word word, String given, StringBuilder out) {
    if (given.isEmpty()) {
      writeOwn(word, out);
      return;
    }
    StringBuilder own = new StringBuilder("|");
    writeOwn(word, own);
    // What an earlier parse wrote goes whole; another tool's item only if it would be there twice.
    boolean parsedBefore = ("|" + given).contains("|" + FUNCTION);
    for (String item : given.split("\\|")) {
      String key = item.substring(0, Math.max(0, item.indexOf('=')));
      if (!(parsedBefore && OWN.contains(key)) && own.indexOf("|" + key + "=") < 0) {
        out.append(item).append('|');
      }
    }
    out.append(own, 1, own.length());
  }

  private void writeOwn(Word word, StringBuilder out) {
    out.append(FUNCTION).append(word.function());
    WordMeaning meaning = word.meaning();
    if (meaning.role() != null) {
      out.append("|Role=").append(meaning.role());
    }
    if (meaning.value() != null) {
      out.append("|Value=").append(meaning.value().toPlainString());
    }
    if (discourse[word.id()] != null) {
      out.append(discourse[word.id()]);
    }
    if (meaning.multiWordVerb() != null) {
      writePredicate(word, meaning.multiWordVerb(), out);
    }
    if (meaning.construction() != null) {
      writeConstruction(meaning.construction(), out);
    }
  }

  private static void writePredicate(Word word, MultiWordVerb predicate, StringBuilder out) {
    if (predicate.verb().equals(word)) {
      out.append("|Predicate=").append(predicate.lemma().replace(' ', '_'));
    } else {
      out.append("|PartOf=").append(predicate.verb().id());
    }
  }

  private static void writeConstruction(Construction phrase, StringBuilder out) {
    out.append("|Construction=").append(Names.of(phrase.kind()));
    out.append("|RelativeTime=").append(Names.of(phrase.time()));
    phrase.subject().ifPresent(subject -> out.append("|Subject=").append(subject.id()));
    phrase.person().ifPresent(person -> out.append("|SubjectPerson=").append(person.value()));
    phrase.number().ifPresent(number -> out.append("|SubjectNumber=").append(number.value()));
  }
}
