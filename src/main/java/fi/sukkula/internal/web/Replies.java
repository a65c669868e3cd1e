package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.util.List;

/** Writes replies as they are made, so that a long one needs little memory. */
final class Replies {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes the fields of an object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Replies() {}

  static void json(Exchange exchange, Fields fields) throws IOException {
    // Closing it after a failure would close the open brackets, and send half a reply as a whole
    // one.
    JsonGenerator json = JSON.createGenerator(exchange.reply("application/json"));
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  static String written(Format format, Sentence sentence, Position position) {
    StringBuilder out = new StringBuilder();
    format.write(sentence, position, out);
    return out.toString();
  }

  static void strings(String name, List<String> values, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
