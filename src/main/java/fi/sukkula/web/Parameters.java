package fi.sukkula.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import com.google.common.base.Preconditions;
import com.google.common.base.Utf8;
import fi.sukkula.io.TextFiles;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jetty.http.BadMessageException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.MultiMap;
import org.eclipse.jetty.util.UrlEncoded;

/** The parameters of a request: its query, and a form, multipart, JSON or plain-text body. */
final class Parameters {
  static final int MOST_BYTES = 1 << 20;

  private static final int MOST_FIELDS = 100;
  private static final JsonFactory JSON = new JsonFactory();

  private final Map<String, String> values = new LinkedHashMap<>();

  private Parameters() {}

  /** A plain-text body is the value of the first known name. Any other name is refused. */
  static Parameters of(Context request, String... known) throws IOException {
    Parameters parameters = new Parameters();
    parameters.readForm(
        Objects.requireNonNullElse(request.queryString(), "").getBytes(StandardCharsets.UTF_8));
    if (request.req().getContentLengthLong() > MOST_BYTES) {
      throw tooLarge();
    }
    String type =
        String.valueOf(request.contentType()).toLowerCase(Locale.ROOT).split(";")[0].strip();
    if (type.equals("multipart/form-data")) {
      parameters.readParts(request);
    } else {
      parameters.readBody(request.bodyInputStream().readNBytes(MOST_BYTES + 1), type, known[0]);
    }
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

  static String quoted(String text) {
    return "'" + Ascii.truncate(text.replaceAll("\\p{Cntrl}", " "), 60, "...") + "'";
  }

  private static Rejection tooLarge() {
    return new Rejection(
        HttpStatus.CONTENT_TOO_LARGE,
        "The body is over " + MOST_BYTES + " bytes; send the text in parts.");
  }

  private void readBody(byte[] body, String type, String main) throws IOException {
    if (body.length > MOST_BYTES) {
      throw tooLarge();
    } else if (body.length == 0) {
      return;
    }
    switch (type) {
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
    MultiMap<String> fields = new MultiMap<>();
    try {
      // The decoder below would quietly replace what is not UTF-8.
      String octets =
          URLDecoder.decode(
              new String(form, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);
      Preconditions.checkArgument(Utf8.isWellFormed(octets.getBytes(StandardCharsets.ISO_8859_1)));
      UrlEncoded.decodeUtf8To(new ByteArrayInputStream(form), fields, -1, MOST_FIELDS);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new Rejection("The parameters are not URL-encoded UTF-8, or there are too many.");
    }
    fields.forEach((name, given) -> values.put(name, given.get(given.size() - 1)));
  }

  private void readParts(Context request) throws IOException {
    // With the threshold at the limit, no part is ever written to a file.
    request
        .req()
        .setAttribute(
            Request.__MULTIPART_CONFIG_ELEMENT,
            new MultipartConfigElement("", MOST_BYTES, MOST_BYTES, MOST_BYTES));
    try {
      for (Part part : request.req().getParts()) {
        values.put(part.getName(), decoded(part.getInputStream(), part.getName()));
      }
    } catch (IOException | ServletException | IllegalStateException | BadMessageException e) {
      throw String.valueOf(e.getMessage()).contains("exceeds")
          ? tooLarge()
          : new Rejection("The multipart body is malformed.");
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
