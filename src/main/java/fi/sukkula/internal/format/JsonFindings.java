package fi.sukkula.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import fi.sukkula.tree.Fact;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Quantity;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the JSON fields for a sentence's entities, quantities, noun phrases and facts. */
final class JsonFindings {
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private JsonFindings(JsonGenerator json) {
    this.json = json;
  }

  static void write(Sentence sentence, JsonGenerator json) throws IOException {
    JsonFindings out = new JsonFindings(json);
    out.list("entities", sentence.entities(), out::entity);
    out.list("quantities", sentence.quantities(), out::quantity);
    out.list("noun_phrases", sentence.nounPhrases(), out::phrase);
    out.list("facts", sentence.facts(), out::fact);
  }

  private <T> void list(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void entity(NamedEntity entity) throws IOException {
    stretch(entity.type().name(), entity.span(), entity.text());
    json.writeStringField("lemma", entity.lemma());
  }

  private void quantity(Quantity quantity) throws IOException {
    stretch(
        Ascii.toUpperCase(quantity.getClass().getSimpleName()), quantity.span(), quantity.text());
    value("value", quantity.value());
    value("up_to", quantity.upTo().orElse(null));
    json.writeStringField("unit", quantity.unit());
  }

  private void stretch(String type, Span span, String text) throws IOException {
    json.writeStringField("type", type);
    json.writeNumberField("first", span.first());
    json.writeNumberField("last", span.last());
    json.writeStringField("text", text);
  }

  private void value(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else {
      json.writeString(Objects.toString(value, null));
    }
  }

  private void phrase(Phrase phrase) throws IOException {
    json.writeNumberField("head", phrase.head().id());
    json.writeNumberField("first", phrase.words().get(0).id());
    json.writeNumberField("last", phrase.words().get(phrase.words().size() - 1).id());
    json.writeStringField("text", phrase.text());
  }

  private void fact(Fact fact) throws IOException {
    json.writeNumberField("head", fact.head().id());
    json.writeStringField("predicate", fact.predicate());
    json.writeBooleanField("negated", fact.negated());
    json.writeStringField("mode", Names.of(fact.mode()));
    json.writeFieldName("modals");
    json.writeArray(
        fact.modals().stream().map(Word::lemma).toArray(String[]::new), 0, fact.modals().size());
    json.writeStringField("implied_subject", fact.impliedSubject().orElse(null));
    value(
        "governor",
        fact.governor().map(above -> BigDecimal.valueOf(above.head().id())).orElse(null));
    list(
        "arguments",
        fact.arguments(),
        argument -> {
          json.writeStringField("part", Names.of(argument.part()));
          json.writeStringField("role", argument.role().orElse(null));
          phrase(argument.phrase());
        });
  }
}
