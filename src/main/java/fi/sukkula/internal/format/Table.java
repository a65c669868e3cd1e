package fi.sukkula.internal.format;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.Immutable;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.tree.Fact;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.Word;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to lay a sentence out as rows. A cell is a string, an integer, a truth value or null.
 */
public enum Table {
  WORDS(
      "id#",
      "form",
      "lemma",
      "upos",
      "feats",
      "head#",
      "head_lemma",
      "deprel",
      "function",
      "role",
      "start#",
      "end#"),
  ENTITIES("type", "name", "lemma", "first#", "last#", "start#", "end#"),
  FACTS(
      "subject",
      "predicate",
      "object",
      "negated?",
      "mode",
      "modal",
      "governor",
      "complement",
      "adverbials",
      "subject_lemma",
      "object_lemma",
      "head#",
      "sentence_text");

  /** A column's name and the class of its cells. */
  @Immutable
  public record Heading(String name, Class<?> type) {}

  private final ImmutableList<Heading> headings;

  Table(String... marked) {
    headings =
        Stream.of(marked)
            .map(
                name ->
                    new Heading(
                        name.replaceFirst("[#?]", ""),
                        name.endsWith("#")
                            ? Integer.class
                            : name.endsWith("?") ? Boolean.class : String.class))
            .collect(ImmutableList.toImmutableList());
  }

  public List<Heading> headings() {
    return headings;
  }

  public List<List<@Nullable Object>> rows(Sentence sentence) {
    return switch (this) {
      case WORDS -> Lists.transform(sentence.words(), Table::ofWord);
      case ENTITIES ->
          Lists.transform(sentence.entities(), entity -> ofEntity(entity, sentence.words()));
      case FACTS -> Lists.transform(sentence.facts(), fact -> ofFact(fact, sentence));
    };
  }

  String header(boolean ranked) {
    return "document,sentence,"
        + (ranked ? "rank," : "")
        + String.join(",", Lists.transform(headings, Heading::name))
        + "\n";
  }

  void write(Sentence sentence, Position position, StringBuilder out) {
    String start =
        sentence.document().map(Csv::text).orElse("")
            + ","
            + position.sentence()
            + ","
            + (position.isRanked() ? position.rank() + "," : "");
    rows(sentence).forEach(row -> Csv.append(row, out.append(start)));
  }

  private static List<@Nullable Object> ofWord(Word word) {
    return Arrays.asList(
        word.id(),
        word.form(),
        word.lemma(),
        word.wordClass().name(),
        word.features().toString(),
        word.headId(),
        word.head().map(Word::lemma).orElse(null),
        word.label(),
        word.function(),
        word.role().orElse(null),
        word.start(),
        word.end());
  }

  private static List<@Nullable Object> ofEntity(NamedEntity entity, List<Word> words) {
    Span span = entity.span();
    return Arrays.asList(
        entity.type().name(),
        entity.text(),
        entity.lemma(),
        span.first(),
        span.last(),
        words.get(span.first() - 1).start(),
        words.get(span.last() - 1).end());
  }

  private static List<@Nullable Object> ofFact(Fact fact, Sentence sentence) {
    return Arrays.asList(
        fact.subject().map(Phrase::text).or(fact::impliedSubject).orElse(null),
        fact.predicate(),
        fact.object().map(Phrase::text).orElse(null),
        fact.negated(),
        Names.of(fact.mode()),
        Strings.emptyToNull(String.join(" ", Lists.transform(fact.modals(), Word::lemma))),
        fact.governor()
            .map(above -> (above.negated() ? "not " : "") + above.predicate())
            .orElse(null),
        joined(fact, Fact.Part.COMPLEMENT),
        joined(fact, Fact.Part.ADVERBIAL),
        fact.subject().map(Phrase::lemma).or(fact::impliedSubject).orElse(null),
        fact.object().map(Phrase::lemma).orElse(null),
        fact.head().id(),
        sentence.text());
  }

  private static @Nullable String joined(Fact fact, Fact.Part part) {
    return Strings.emptyToNull(
        fact.arguments().stream()
            .filter(argument -> argument.part() == part)
            .map(argument -> argument.phrase().text())
            .collect(Collectors.joining(" | ")));
  }
}
