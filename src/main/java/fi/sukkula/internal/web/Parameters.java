package fi.sukkula.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import fi.sukkula.internal.io.TextFiles;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.UrlEncoded;

/** The parameters of a request: its query, and a form, multipart, JSON or plain-text body. */
final class Parameters {

  private static final int MOST_FIELDS = 100;
  private static final JsonFactory JSON = new JsonFactory();

  private final Map<String, String> values = new LinkedHashMap<>();

  private Parameters() {}

  /** A plain-text body is the value of the first known name. Any other name is refused. */
  static Parameters of(Exchange exchange, String... known) throws IOException {
    Parameters parameters = all(exchange, known[0]);
    for (String name : parameters.values.keySet()) {
      if (!List.of(known).contains(name)) {
        throw new Rejection(
            "Unknown parameter "
                + quoted(name)
                + "; the parameters are "
                + String.join(", ", known)
                + ".");
      }
    }
    return parameters;
  }

  /** Whatever their names. A plain-text body is the value of {@code main}. */
  static Parameters all(Exchange exchange, String main) throws IOException {
    Parameters parameters = new Parameters();
    parameters.readForm(
        Objects.requireNonNullElse(exchange.request.queryString(), "").getBytes(UTF_8));
    if (exchange.body.length > 0) {
      parameters.readBody(exchange.body, String.valueOf(exchange.request.contentType()), main);
    }
    return parameters;
  }

  static String quoted(String text) {
    return "'" + Ascii.truncate(text.replaceAll("\\p{Cntrl}", " "), 60, "...") + "'";
  }

  private void readBody(byte[] body, String contentType, String main) throws IOException {
    String type = contentType.toLowerCase(Locale.ROOT).split(";")[0].strip();
    switch (type) {
      case "multipart/form-data" -> readParts(body, contentType);
      case "application/x-www-form-urlencoded" -> readForm(body);
      case "application/json" -> readJson(body);
      case "text/plain" -> values.put(main, decoded(new ByteArrayInputStream(body), main));
      default ->
          throw new Rejection(
              HttpStatus.UNSUPPORTED_MEDIA_TYPE,
              "The body must be a form, multipart, application/json or text/plain, not "
                  + quoted(type)
                  + ".");
    }
  }

  private void readForm(byte[] form) throws IOException {
    try {
      UrlEncoded.decodeUtf8To(new ByteArrayInputStream(form), values::put, -1, MOST_FIELDS);
    } catch (IllegalArgumentException | IllegalStateException | CharacterCodingException e) {
      throw new Rejection("The parameters are not URL-encoded UTF-8, or there are too many.");
    }
  }

  private void readParts(byte[] body, String contentType) throws IOException {
    // With room in memory for the whole body, no part is ever written to a file.
    MultiPartConfig limits =
        new MultiPartConfig.Builder().maxParts(MOST_FIELDS).maxMemoryPartSize(body.length).build();
    try (MultiPartFormData.Parts parts =
        MultiPartFormData.getParts(
            Content.Source.from(ByteBuffer.wrap(body)),
            new Attributes.Mapped(),
            contentType,
            limits)) {
      for (MultiPart.Part part : parts) {
        String name = String.valueOf(part.getName());
        values.put(name, decoded(Content.Source.asInputStream(part.getContentSource()), name));
      }
    } catch (CompletionException | IllegalStateException e) {
      throw new Rejection("The multipart body is malformed.");
    }
  }

  /** An uploaded file is read in whatever encoding it was saved. */
  private static String decoded(InputStream bytes, String name) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = TextFiles.open(bytes, quoted(name), null)) {
      reader.transferTo(text);
    }
    return text.toString();
  }

  private void readJson(byte[] body) throws IOException {
    try (JsonParser json = JSON.createParser(body)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new Rejection("The JSON body must be an object.");
      }
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (!value.isScalarValue()) {
          throw new Rejection(quoted(name) + " must be a string, a number or a boolean.");
        } else if (value != JsonToken.VALUE_NULL) {
          values.put(name, json.getText());
        }
      }
    } catch (JacksonException | CharConversionException e) {
      throw new Rejection("The body is not valid JSON in UTF-8.");
    }
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name));
  }

  String required(String name) {
    return get(name)
        .orElseThrow(() -> new Rejection("Required argument '" + name + "' is missing."));
  }

  boolean flag(String name) {
    return !oneOf(name, "false", "true", "").equals("false");
  }

  /** The first of the choices is the default. */
  String oneOf(String name, String... choices) {
    String value = get(name).orElse(choices[0]);
    if (!List.of(choices).contains(value)) {
      List<String> named = Stream.of(choices).filter(choice -> !choice.isEmpty()).toList();
      throw new Rejection(
          "Unsupported "
              + name
              + " "
              + quoted(value)
              + "; supported: "
              + String.join(", ", named)
              + ".");
    }
    return value;
  }
}
