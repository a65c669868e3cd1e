package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.morphology.paradigm.Request;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;

/**
 * One analysis in the making: a prefix, an entry and a path from its root to the word's end. Only
 * the hits that survive pruning are spelled out as readings.
 */
public record Hit(Prefix prefix, Entry entry, Walker.Path path, Origin origin, int cost)
    implements Comparable<Hit> {

  public WordClass wordClass() {
    return State.wordClass(path.state());
  }

  Hit after(Prefix earlier, Origin newOrigin, int newCost) {
    return new Hit(earlier.followedBy(prefix), entry, path, newOrigin, newCost);
  }

  /** The same analysis in another nominal word class. */
  Hit as(WordClass other) {
    int state = (path.state() & ~State.CLASSES) | State.of(other);
    Walker.Path same =
        new Walker.Path(path.end(), state, path.tags(), path.derivations(), path.cost());
    return new Hit(prefix, entry, same, origin, cost);
  }

  public Hit with(Origin newOrigin, int newCost) {
    return new Hit(prefix, entry, path, newOrigin, newCost);
  }

  /** The lemma without the prefix. */
  public String ownLemma() {
    if (path.derivations() == 0) {
      return entry.lemma();
    }
    List<EntryForms.Form> forms = EntryForms.forms(entry, path.derivations(), Request.BASIC_FORM);
    return forms.isEmpty() ? entry.lemma() : forms.get(0).text();
  }

  Reading reading() {
    String lemma = ownLemma();
    List<String> parts = prefix.before(path.derivations() == 0 ? entry.parts() : partsOf(lemma));
    WordClass wordClass = wordClass();
    long tags = path.tags();
    boolean compares = (tags & Tags.CASE) != 0 && (tags & (Tags.DEGREE | Tags.NUM_TYPE)) == 0;
    if (wordClass == WordClass.ADJ && compares) {
      tags |= Tags.POSITIVE;
    }
    if ((tags & Tags.ABBREVIATION) == 0) {
      tags |= Derivations.of(wordClass, parts.get(parts.size() - 1));
    }
    String whole = prefix.text().isEmpty() ? lemma : prefix.text() + lemma;
    return new Reading(whole, parts, wordClass, Tags.features(tags));
  }

  /** A derived lemma has the parts of its source, with a new last one. */
  private List<String> partsOf(String derived) {
    int start = entry.lemma().length() - entry.lastPart().length();
    if (start == 0 || start >= derived.length() || entry.wordClass() == WordClass.PROPN) {
      return List.of(derived);
    }
    List<String> parts = new ArrayList<>(entry.parts());
    parts.set(parts.size() - 1, derived.substring(start));
    return parts;
  }

  @Override
  public int compareTo(Hit other) {
    return Integer.compare(cost, other.cost);
  }
}
