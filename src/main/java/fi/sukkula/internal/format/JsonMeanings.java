package fi.sukkula.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.tree.Clause;
import fi.sukkula.tree.Construction;
import fi.sukkula.tree.Feature;
import fi.sukkula.tree.MultiWordVerb;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the JSON fields for what a tree says beyond its arcs. */
final class JsonMeanings {
  private JsonMeanings() {}

  static void writeFields(Word word, JsonGenerator json) throws IOException {
    json.writeStringField("role", word.role().orElse(null));
    json.writeFieldName("value");
    if (word.value().isPresent()) {
      json.writeNumber(word.value().get().toPlainString());
    } else {
      json.writeNull();
    }
    json.writeFieldName("predicate");
    writePredicate(word.multiWordVerb().orElse(null), json);
    json.writeFieldName("construction");
    writeConstruction(word.construction().orElse(null), json);
  }

  private static void writePredicate(@Nullable MultiWordVerb predicate, JsonGenerator json)
      throws IOException {
    if (predicate == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("lemma", predicate.lemma());
    json.writeNumberField("verb", predicate.verb().id());
    json.writeArrayFieldStart("members");
    for (Word member : predicate.members()) {
      json.writeNumber(member.id());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeConstruction(@Nullable Construction phrase, JsonGenerator json)
      throws IOException {
    if (phrase == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("kind", Names.of(phrase.kind()));
    json.writeStringField("time", Names.of(phrase.time()));
    writeId("subject", phrase.subject(), json);
    json.writeStringField("person", phrase.person().map(Feature::value).orElse(null));
    json.writeStringField("number", phrase.number().map(Feature::value).orElse(null));
    json.writeEndObject();
  }

  static void writeClauses(List<Clause> clauses, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("clauses");
    for (Clause clause : clauses) {
      json.writeStartObject();
      json.writeNumberField("head", clause.head().id());
      json.writeNumberField("topic", clause.topic().id());
      writeId("focus", clause.focus(), json);
      json.writeArrayFieldStart("clitics");
      for (Clause.Clitic clitic : clause.clitics()) {
        writeNote(clitic.host(), "effect", clitic.effect(), json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("breaches");
      for (Clause.Breach breach : clause.breaches()) {
        writeNote(breach.host(), "fault", breach.fault(), json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNote(Word host, String field, Enum<?> value, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("host", host.id());
    json.writeStringField(field, Names.of(value));
    json.writeEndObject();
  }

  private static void writeId(String field, Optional<Word> word, JsonGenerator json)
      throws IOException {
    if (word.isPresent()) {
      json.writeNumberField(field, word.get().id());
    } else {
      json.writeNullField(field);
    }
  }
}
