package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.lexicon.EntryForms.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes a shape in one inflection, with the variants of its words: kymmenien and kymmenten. A word
 * that recurs keeps its variant, or a long numeral would have millions.
 */
public final class NumeralSpeller {
  /** A spelling this much rarer than the usual one is still given, as by {@link Inflector}. */
  private static final int MARGIN = 8;

  /** The distinct lists of variants, and for each part the number of its own. */
  private final List<List<Form>> choices = new ArrayList<>();

  private final List<Integer> choiceOfPart = new ArrayList<>();
  private final List<Form> spellings = new ArrayList<>();

  private NumeralSpeller() {}

  /** The spellings of a shape with these words, the usual one first. */
  public static List<String> spell(
      List<NumeralPart> shape, List<NumberWord> words, Inflection whole) {
    NumeralSpeller speller = new NumeralSpeller();
    for (int i = 0; i < shape.size(); i++) {
      NumeralPart part = shape.get(i);
      Inflection shown = part.role().shown(whole);
      List<Form> forms = shown == null ? List.of() : words.get(i).forms(part.series(), shown);
      if (forms.isEmpty()) {
        return List.of();
      }
      if (!speller.choices.contains(forms)) {
        speller.choices.add(forms);
      }
      speller.choiceOfPart.add(speller.choices.indexOf(forms));
    }
    speller.choose(new ArrayList<>(), 0);
    Collections.sort(speller.spellings);
    List<String> texts = new ArrayList<>();
    for (Form spelling : speller.spellings) {
      texts.add(spelling.text());
    }
    return texts;
  }

  private void choose(List<String> chosen, int cost) {
    if (chosen.size() == choices.size()) {
      StringBuilder text = new StringBuilder();
      for (int choice : choiceOfPart) {
        text.append(chosen.get(choice));
      }
      spellings.add(new Form(text.toString(), cost));
      return;
    }
    List<Form> variants = choices.get(chosen.size());
    for (Form variant : variants) {
      int raised = cost + variant.cost() - variants.get(0).cost();
      if (raised <= MARGIN) {
        chosen.add(variant.text());
        choose(chosen, raised);
        chosen.remove(chosen.size() - 1);
      }
    }
  }
}
