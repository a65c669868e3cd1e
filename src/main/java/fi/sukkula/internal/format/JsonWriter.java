package fi.sukkula.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/**
 * Writes {@link Format#JSON}. Jackson is slow to load, so other formats must not touch this class.
 */
final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonWriter() {}

  static void write(Sentence sentence, Position position, StringBuilder out) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      json.writeStartObject();
      if (sentence.document().isPresent()) {
        json.writeStringField("document", sentence.document().get());
      }
      json.writeStringField("text", sentence.text());
      if (position.isRanked()) {
        json.writeNumberField("rank", position.rank());
        json.writeFieldName("score");
        if (Double.isFinite(sentence.score())) {
          json.writeNumber(Format.score(sentence));
        } else {
          json.writeNull();
        }
      }
      json.writeArrayFieldStart("words");
      for (Word word : sentence.words()) {
        writeWord(word, json);
      }
      json.writeEndArray();
      JsonMeanings.writeClauses(sentence.clauses(), json);
      JsonFindings.write(sentence, json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.append(line.getBuffer()).append('\n');
  }

  private static void writeWord(Word word, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", word.id());
    json.writeStringField("form", word.form());
    json.writeStringField("lemma", word.lemma());
    json.writeStringField("upos", word.wordClass().name());
    json.writeObjectFieldStart("feats");
    for (Map.Entry<String, String> feature : word.features().asMap().entrySet()) {
      json.writeStringField(feature.getKey(), feature.getValue());
    }
    json.writeEndObject();
    json.writeNumberField("head", word.headId());
    json.writeStringField("deprel", word.label());
    json.writeStringField("function", word.function());
    json.writeStringField("rule", word.rule().map(Rule::toString).orElse(null));
    json.writeNumberField("start", word.start());
    json.writeNumberField("end", word.end());
    JsonMeanings.writeFields(word, json);
    json.writeEndObject();
  }
}
