package fi.sukkula.internal.morphology.analysis;

import java.util.List;

/** A second source of words, which {@link FormAnalyser} asks before it settles for a guess. */
public interface Dictionary {
  /** The readings that it knows for a written word; none if it does not know the word. */
  List<Candidate> look(String form);
}
