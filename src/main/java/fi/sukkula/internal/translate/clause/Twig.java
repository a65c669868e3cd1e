package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tree of the target language. The head of a phrase is the part that is no phrase itself. */
public sealed interface Twig {
  /** A word as it is written. */
  record Written(String text) implements Twig {}

  /** A Finnish word that the morphology is yet to inflect. */
  record Inflected(String lemma, WordClass wordClass, Features features) implements Twig {}

  record Phrase(String function, List<Twig> parts) implements Twig {}

  static Twig of(String function, Twig head) {
    return new Phrase(function, List.of(head));
  }

  static Twig of(String function, String word) {
    return of(function, new Written(word));
  }

  /** With clitics, named as in UD and separated by commas, on the word or on the phrase's head. */
  default Twig withClitic(String names) {
    if (this instanceof Phrase phrase) {
      List<Twig> parts = new ArrayList<>(phrase.parts());
      int head =
          IntStream.range(0, parts.size())
              .filter(i -> !(parts.get(i) instanceof Phrase))
              .findFirst()
              .orElse(0);
      parts.set(head, parts.get(head).withClitic(names));
      return new Phrase(phrase.function(), parts);
    }
    Inflected word =
        this instanceof Inflected own
            ? own
            : new Inflected(((Written) this).text(), WordClass.ADV, Features.NONE);
    Set<String> clitics = new TreeSet<>(List.of(names.split(",")));
    word.features()
        .value("Clitic")
        .ifPresent(earlier -> clitics.addAll(List.of(earlier.split(","))));
    return new Inflected(
        word.lemma(), word.wordClass(), word.features().with("Clitic", String.join(",", clitics)));
  }

  /** With every word written out. */
  default Twig written(WordForms morphology) {
    if (this instanceof Phrase phrase) {
      return new Phrase(
          phrase.function(),
          phrase.parts().stream().map(part -> part.written(morphology)).toList());
    } else if (!(this instanceof Inflected word)) {
      return this;
    } else {
      List<String> forms = morphology.inflect(word.lemma(), word.wordClass(), word.features());
      if (forms.isEmpty()) {
        throw new Outside("unknown form: '" + word.lemma() + "' has no " + word.features());
      }
      return new Written(forms.get(0));
    }
  }

  /** Of a written tree. */
  default Stream<String> words() {
    return this instanceof Phrase phrase
        ? phrase.parts().stream().flatMap(Twig::words)
        : Stream.of(((Written) this).text());
  }

  /** Of a written tree. */
  default String brackets() {
    return this instanceof Phrase phrase
        ? phrase.parts().stream().map(Twig::brackets).collect(Collectors.joining(" ", "(", ")"))
            + phrase.function()
        : ((Written) this).text();
  }
}
