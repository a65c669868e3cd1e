package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Looks past the clitics and possessive suffixes of a form, by what the analyser makes of it. */
public final class Suffixes {
  private static final String CLITIC = "Clitic";
  private static final String OWNER = "Person[psor]";

  /** A spoken clitic, as in onks, is what makes its word colloquial. */
  private static final Set<String> FROM_SUFFIXES = Set.of(CLITIC, OWNER, "Number[psor]", "Style");

  private final FormAnalyser analyser;

  public Suffixes(FormAnalyser analyser) {
    this.analyser = analyser;
  }

  /** The form without its clitics: talossakinko gives talossa. */
  public String withoutClitics(String form) {
    List<Reading> readings = cores(form, features -> features.value(CLITIC).isPresent());
    for (int end = form.length() - 1; end > 0 && !readings.isEmpty(); end--) {
      String bare = form.substring(0, end);
      if (!Collections.disjoint(
          readings, cores(bare, features -> features.value(CLITIC).isEmpty()))) {
        return bare;
      }
    }
    return form;
  }

  /** Whether a form is another with some possessive suffix, as mieleeni is mieleen. */
  public boolean isPossessiveOf(String form, String other) {
    return !Collections.disjoint(
        cores(form, features -> features.value(OWNER).isPresent()), cores(other, features -> true));
  }

  /** Some of a form's readings, without the features that its suffixes bring. */
  private List<Reading> cores(String form, Predicate<Features> wanted) {
    List<Reading> cores = new ArrayList<>();
    for (Candidate candidate : analyser.candidates(form)) {
      Reading reading = candidate.reading();
      if (wanted.test(reading.features())) {
        Features core = Features.NONE;
        for (Map.Entry<String, String> feature : reading.features().asMap().entrySet()) {
          core =
              FROM_SUFFIXES.contains(feature.getKey())
                  ? core
                  : core.with(feature.getKey(), feature.getValue());
        }
        cores.add(new Reading(reading.lemma(), reading.wordClass(), core));
      }
    }
    return cores;
  }
}
