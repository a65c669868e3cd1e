package fi.sukkula.internal.query.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.query.Answer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an answer as a JSON object. */
public final class AnswerJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private AnswerJson() {}

  /** The object on one line, without a line end. */
  public static String of(Answer answer) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      json.writeStartObject();
      writeFields(answer, json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Writes into an open object, to which the caller may add fields of its own. */
  public static void writeFields(Answer answer, JsonGenerator json) throws IOException {
    json.writeStringField("question", answer.question());
    if (answer instanceof Answer.Refusal refusal) {
      json.writeStringField("error", refusal.message());
      if (!refusal.readings().isEmpty()) {
        json.writeFieldName("readings");
        writeArray(refusal.readings(), json);
      }
    } else if (answer instanceof Answer.Rows rows) {
      json.writeStringField("description", rows.description());
      json.writeStringField("sql", rows.sql());
      json.writeFieldName("parameters");
      writeArray(rows.parameters(), json);
      json.writeFieldName("columns");
      writeArray(rows.columns(), json);
      json.writeArrayFieldStart("rows");
      for (List<@Nullable Object> row : rows.rows()) {
        writeArray(row, json);
      }
      json.writeEndArray();
      json.writeBooleanField("truncated", rows.truncated());
    }
  }

  private static void writeArray(List<?> values, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Object value : values) {
      if (value == null) {
        json.writeNull();
      } else if (value instanceof Boolean truth) {
        json.writeBoolean(truth);
      } else if (Values.number(value) != null) {
        json.writeNumber(Values.text(value));
      } else {
        json.writeString(Values.text(value));
      }
    }
    json.writeEndArray();
  }
}
