package fi.sukkula.internal.meaning;

import java.util.List;
import java.util.Map;

/**
 * One sense of a verb: which of its slots has which semantic role.
 *
 * @param verb the lemma
 * @param members the other words of a multi-word verb
 * @param roles by slot, such as {@code subject}, {@code elative} or an adposition
 * @param cues the members' cues, by which most multi-word verbs are ruled out at once
 */
public record Frame(String verb, List<FrameMember> members, Map<String, String> roles, long cues) {
  /** Whether it has members. */
  public boolean isMultiWord() {
    return cues != 0;
  }

  /** The dictionary form of the whole: {@code ottaa huomioon}. */
  public String lemma() {
    StringBuilder lemma = new StringBuilder(verb);
    members.forEach(member -> lemma.append(' ').append(member.form()));
    return lemma.toString();
  }
}
