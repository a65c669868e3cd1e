package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A word of a Finnish tree with those of its dependants that belong to its own phrase. */
record FinnishPhrase(Word head, List<Word> dependants) {

  static FinnishPhrase of(Word head) {
    return new FinnishPhrase(
        head,
        head.dependants().stream().filter(word -> word.wordClass() != WordClass.PUNCT).toList());
  }

  /** The form in lower case, without its clitics. */
  static String bare(String form, Reading reading) {
    String lower = Phrases.lower(form);
    return reading.features().value("Clitic").isEmpty()
        ? lower
        : WordForms.finnish().suffixes().withoutClitics(lower);
  }

  static boolean isFocused(Word word) {
    String clitics = Phrases.value(word, "Clitic");
    return clitics.contains("Kin") || clitics.contains("Kaan");
  }

  /** The UD label without its subtype. */
  static String label(Word word) {
    return word.label().split(":")[0];
  }

  List<Word> words() {
    return Stream.concat(
            Stream.of(head), dependants.stream().flatMap(word -> Phrases.words(word).stream()))
        .sorted(Comparator.comparingInt(Word::id))
        .toList();
  }

  /** As a fixed phrase of the lexicon would have it. */
  String text() {
    return words().stream()
        .map(word -> bare(word.form(), word.reading()))
        .collect(Collectors.joining(" "));
  }

  /** That of its numeral, if it has one: "kaksi poikaa" is nominative. */
  @Nullable Case inCase() {
    Word numeral =
        dependants.stream().filter(word -> word.label().equals("nummod")).findFirst().orElse(null);
    Case own = head.features().get(Case.class).orElse(null);
    return numeral == null
        ? own
        : numeral.features().get(Case.class).orElse(own == Case.PARTITIVE ? Case.NOMINATIVE : own);
  }

  String adposition() {
    return dependants.stream()
        .filter(word -> word.label().equals("case") || word.label().equals("mark"))
        .map(word -> bare(word.form(), word.reading()))
        .collect(Collectors.joining(" "));
  }

  /** Whether it has the form that a government gives. */
  boolean fits(Government government, boolean negative) {
    Case own = inCase();
    if (!adposition().equals(government.adposition()) || own == null) {
      return false;
    } else if (government.inCase() != Case.ACCUSATIVE) {
      return own == government.inCase();
    }
    return own == Case.PARTITIVE
        || (!negative
            && (own == Case.NOMINATIVE || own == Case.GENITIVE || own == Case.ACCUSATIVE));
  }
}
