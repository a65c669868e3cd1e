package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Step;
import fi.sukkula.internal.morphology.paradigm.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Follows the paradigms from a root, writing letters, to the forms that have the wanted features.
 * It inflects for {@link Inflector}, and spells the lemmas of derived words for the analyser.
 */
public final class EntryForms {
  /** A generated form and how rare it is. */
  public record Form(String text, int cost) implements Comparable<Form> {
    @Override
    public int compareTo(Form other) {
      return Integer.compare(cost, other.cost);
    }
  }

  private static final int ONE_DERIVATION = (1 << Step.DERIVATION_BITS) - 1;

  private final Request request;
  private final boolean forLemma;
  private final StringBuilder text = new StringBuilder();
  private final List<Form> forms = new ArrayList<>();
  private int hiatus = -1;

  private EntryForms(Request request) {
    this.request = request;
    this.forLemma = request.isBasicForm();
  }

  /** The wanted forms of an entry, or of the word that a chain derives from it; cheapest first. */
  public static List<Form> forms(Entry entry, int derivations, Request request) {
    EntryForms generator = new EntryForms(request);
    if (derivations != 0 || request.admits(entry.tags(), Tags.settled(entry.tags()))) {
      if (entry.strong().equals(entry.weak())) {
        generator.start(entry, entry.strong(), State.GRADES, derivations);
      } else {
        generator.start(entry, entry.strong(), State.STRONG, derivations);
        generator.hiatus = entry.hiatus();
        generator.start(entry, entry.weak(), State.WEAK, derivations);
      }
    }
    Collections.sort(generator.forms);
    return generator.forms;
  }

  private void start(Entry entry, String root, int grade, int derivations) {
    text.setLength(0);
    text.append(root);
    follow(entry.paradigm(), entry.state() | grade, entry.tags(), derivations, 0);
  }

  private void follow(Paradigm set, int state, long tags, int chain, int cost) {
    if (set.equals(Paradigms.FINNISH.end) && chain == 0 && request.isMetBy(tags)) {
      forms.add(new Form(finishedText(), cost));
    }
    if (chain != 0 && !set.leadsTo(chain & ONE_DERIVATION)) {
      return;
    }
    int length = text.length();
    for (Step step : forLemma ? set.lemmaSteps : set.steps) {
      boolean derives = step.derivation() != 0;
      // No step that gives features comes before a derivation.
      boolean onTheWay =
          derives ? step.derivation() == (chain & ONE_DERIVATION) : chain == 0 || step.tags() == 0;
      if (!onTheWay || !step.allows(state) || !request.admits(step.tags(), step.settled())) {
        continue;
      }
      if (write(step.letters(), state)) {
        follow(
            step.next(),
            step.after(state),
            (derives ? 0 : tags & ~step.settled()) | step.tags(),
            derives ? chain >>> Step.DERIVATION_BITS : chain,
            cost + step.cost());
      }
      text.setLength(length);
    }
  }

  private boolean write(String letters, int state) {
    boolean back = (state & State.HARMONY) == State.BACK || (state & State.PREFERS_BACK) != 0;
    for (int i = 0; i < letters.length(); i++) {
      char letter = Step.spell(letters.charAt(i), text, text.length(), back);
      if (letter == Step.IMPOSSIBLE) {
        return false;
      }
      text.append(letter);
    }
    return true;
  }

  private String finishedText() {
    if (hiatus > 0 && hiatus < text.length() && text.charAt(hiatus) == text.charAt(hiatus - 1)) {
      return text.substring(0, hiatus) + "'" + text.substring(hiatus);
    }
    return text.toString();
  }
}
