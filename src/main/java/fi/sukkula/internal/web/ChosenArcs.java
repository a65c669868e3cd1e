package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Splitter;
import fi.sukkula.internal.engine.Correction;
import fi.sukkula.internal.engine.Correction.Choice;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.grammar.tools.FailedTest;
import fi.sukkula.internal.grammar.tools.WhyNot;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What comes of the arcs that a user pointed at, the last of which is the question.
 *
 * @param correction null if there are none, or no tree has them all
 */
record ChosenArcs(
    List<Choice> choices, @Nullable Correction correction, List<WhyNot.Candidate> candidates) {
  private static final Pattern ARC = Pattern.compile("(\\d{1,4}) (\\d{1,4})(?: (\\S+) (\\S+))?");

  /** Each choice is a further search of the sentence. */
  private static final int MOST_WORDS_SEARCHED = 5000;

  /** Reads {@code word head} or {@code word head Function label}, with commas between. */
  static ChosenArcs of(String arcs, Sentence own, Edition edition, Engine engine) {
    List<Choice> choices =
        Splitter.on(',')
            .omitEmptyStrings()
            .splitToStream(arcs)
            .map(arc -> choice(arc, own.words().size()))
            .toList();
    if (choices.isEmpty()) {
      return new ChosenArcs(choices, null, List.of());
    }
    if (choices.size() * own.words().size() > MOST_WORDS_SEARCHED) {
      throw new Rejection("Too many arcs are chosen for so long a sentence.");
    }
    Correction correction = Correction.of(engine, own, choices).orElse(null);
    Choice last = choices.get(choices.size() - 1);
    return new ChosenArcs(
        choices,
        correction,
        correction == null
                || last.head() == 0
                || correction
                    .tree()
                    .words()
                    .get(last.word() - 1)
                    .rule()
                    .filter(rule -> !rule.lenient())
                    .isPresent()
            ? List.of()
            : edition
                .rules()
                .get()
                .map(
                    rules ->
                        new WhyNot(rules, edition.language())
                            .ofArc(
                                correction,
                                last,
                                engine.likelihoods(
                                    own.segment(), last.word() - 1, last.head() - 1)))
                .orElse(List.of()));
  }

  private static Choice choice(String text, int words) {
    Matcher arc = ARC.matcher(text);
    if (arc.matches()) {
      Choice choice =
          new Choice(
              Integer.parseInt(arc.group(1)),
              Integer.parseInt(arc.group(2)),
              Objects.toString(arc.group(3), ""),
              Objects.toString(arc.group(4), ""));
      if (choice.word() >= 1
          && choice.word() <= words
          && choice.head() <= words
          && choice.word() != choice.head()) {
        return choice;
      }
    }
    throw new Rejection("The sentence has no arc " + Parameters.quoted(text) + ".");
  }

  /** Adds the files of the failed tests to those that the page needs. */
  void write(Set<String> files, JsonGenerator json) throws IOException {
    if (choices.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("whyNot");
    json.writeStringField(
        "verdict",
        correction == null ? "impossible" : correction.licensed() ? "allowed" : "refused");
    json.writeNumberField("margin", correction == null ? 0 : correction.margin());
    json.writeArrayFieldStart("relations");
    for (WhyNot.Candidate candidate : candidates) {
      json.writeStartObject();
      json.writeStringField("name", candidate.relation());
      json.writeArrayFieldStart("failed");
      for (FailedTest test : candidate.failed()) {
        files.add(test.place().file());
        json.writeStartObject();
        json.writeStringField("place", test.place().file() + ":" + test.place().line());
        json.writeStringField("test", test.test());
        json.writeStringField("reason", test.reason());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
