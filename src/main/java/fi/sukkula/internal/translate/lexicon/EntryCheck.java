package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Refuses a user's entry that is well-formed but could never be used. For one file. */
final class EntryCheck implements Consumer<Entry> {
  private static final Features VERB_FORM = Features.of(Tense.PAST, Voice.PASSIVE, VerbForm.FINITE);

  private final Set<String> attributes = new HashSet<>(List.of("if", "inf", "subject", "that"));

  EntryCheck(List<Entry> known) {
    for (Entry entry : known) {
      attributes.addAll(entry.slots().keySet());
      notePreposition(entry);
    }
  }

  private void notePreposition(Entry entry) {
    if (entry.kind() == Entry.Kind.PREPOSITION) {
      attributes.add(entry.englishText());
    }
  }

  @Override
  public void accept(Entry entry) {
    notePreposition(entry);
    for (String slot : entry.slots().keySet()) {
      if (!attributes.contains(slot) && !entry.english().contains(slot)) {
        throw new IllegalArgumentException(
            "unknown attribute or preposition '" + slot + "'" + Nearest.hint(slot, attributes));
      }
    }
    String word = entry.finnish().get(0);
    if (entry.kind() == Entry.Kind.VERB
        && WordForms.finnish().inflect(word, WordClass.VERB, VERB_FORM).isEmpty()) {
      throw new IllegalArgumentException("'" + word + "' does not inflect as a Finnish verb");
    }
  }
}
