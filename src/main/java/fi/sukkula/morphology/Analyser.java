package fi.sukkula.morphology;

import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Reading;
import java.util.List;
import java.util.Set;

/** What the parser needs from a morphology. Implementations are safe for many threads. */
@Internal
public interface Analyser {
  /** The readings that a form may have, cheapest first. Never empty, whatever the string. */
  List<Candidate> candidates(String form);

  /** The lexicon's marks, without their plus, for the reading's lemma or its last compound part. */
  Set<String> marks(Reading reading);
}
