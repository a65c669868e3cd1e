package fi.sukkula.internal.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of one line of JSON. Those of a nested object are named with dots: meta.url. */
final class JsonRecord {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int DEEPEST_NAMED = 8;

  final Set<String> names = new LinkedHashSet<>();
  @Nullable String text;
  @Nullable String id;
  private final Fields wanted;

  /** Throws {@link JacksonException} unless the line is one object. */
  JsonRecord(String line, Fields wanted) throws IOException {
    this.wanted = wanted;
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(json, "no object");
      }
      read(json, "", 0);
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "more than one value");
      }
    }
  }

  private void read(JsonParser json, String prefix, int depth) throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      String name = prefix + key;
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && depth < DEEPEST_NAMED) {
        read(json, name + ".", depth + 1);
        continue;
      }
      names.add(name);
      if (name.equals(wanted.text()) && value == JsonToken.VALUE_STRING) {
        text = json.getText();
      }
      if (name.equals(wanted.id()) && value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        id = json.getText();
      }
      json.skipChildren();
    }
  }
}
