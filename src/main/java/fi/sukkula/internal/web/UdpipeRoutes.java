package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code /process} and {@code /models}, as UDPipe's REST service has them. */
record UdpipeRoutes(LiveGrammar grammar) {
  private static final String MODEL = "finnish-tdt-sukkula";

  /** The language's names and codes, and UDPipe's own models of the same treebank. */
  private static final Pattern MODEL_NAMES =
      Pattern.compile("|fin|sukkula|(fi|fi_tdt|finnish|finnish-tdt)(-sukkula|-ud(-[0-9.]+){0,2})?");

  private static final List<String> ACKNOWLEDGEMENTS =
      List.of(
          "https://universaldependencies.org/treebanks/fi_tdt/",
          "https://creativecommons.org/licenses/by-sa/4.0/");

  void models(Exchange exchange) throws IOException {
    Replies.json(
        exchange,
        json -> {
          json.writeObjectFieldStart("models");
          Replies.strings(MODEL, List.of("tokenizer", "tagger", "parser"), json);
          json.writeEndObject();
          json.writeStringField("default_model", MODEL);
        });
  }

  void process(Exchange exchange) throws IOException {
    Parameters given = Parameters.all(exchange, "data");
    String model = given.get("model").orElse("");
    if (!MODEL_NAMES.matcher(model).matches()) {
      throw new Rejection("Requested model " + Parameters.quoted(model) + " does not exist.");
    }
    String data = given.required("data");
    List<String> options = given.get("tokenizer").map(UdpipeRoutes::tokenizerOptions).orElse(null);
    UdpipeOutput output =
        new UdpipeOutput(
            given.oneOf(
                    "output",
                    "conllu",
                    "conllu=v2",
                    "horizontal",
                    "vertical",
                    "plaintext",
                    "plaintext=normalized_spaces")
                .split("=")[0],
            isOn(given, "tagger"),
            isOn(given, "parser"),
            options != null && options.contains("ranges") ? new CodePoints(data) : null);
    Engine engine = grammar.edition().usual();
    List<Given> sentences =
        options == null
            ? split(data, given)
            : options.contains("presegmented") ? Given.lines(data) : Given.text(data);

    Iterator<List<Sentence>> trees = engine.parse(sentences.stream().map(output::task).toList(), 1);

    Replies.json(
        exchange,
        json -> {
          json.writeStringField("model", MODEL);
          Replies.strings("acknowledgements", ACKNOWLEDGEMENTS, json);
          json.writeFieldName("result");
          json.writeRawValue("\"");
          for (int i = 0; trees.hasNext(); i++) {
            // Only running text, which has no treebank, may give more sentences than were marked.
            Annotated treebank = i < sentences.size() ? sentences.get(i).treebank() : null;
            String part = output.of(trees.next().get(0), treebank, i + 1);
            json.writeRaw(new String(JsonStringEncoder.getInstance().quoteAsString(part)));
          }
          json.writeRaw('"');
        });
  }

  /** As in UDPipe, naming an option turns it on, whatever value it is given. */
  private static List<String> tokenizerOptions(String text) {
    List<String> options =
        Stream.of(text.split(";"))
            .filter(option -> !option.isEmpty())
            .map(option -> option.split("=", -1)[0])
            .toList();
    for (String option : options) {
      if (!List.of("presegmented", "ranges", "normalized_spaces").contains(option)) {
        throw new Rejection(
            "Unsupported tokenizer option "
                + Parameters.quoted(option)
                + "; supported: presegmented, ranges, normalized_spaces.");
      }
    }
    return options;
  }

  private static boolean isOn(Parameters given, String stage) {
    String options = given.get(stage).orElse("none");
    if (!options.isEmpty() && !options.equals("none")) {
      throw new Rejection(
          "Unsupported "
              + stage
              + " option "
              + Parameters.quoted(options)
              + "; the "
              + stage
              + " has none.");
    }
    return options.isEmpty();
  }

  private static List<Given> split(String data, Parameters given) {
    return switch (given.oneOf(
        "input", "conllu", "conllu=v2", "generic_tokenizer", "horizontal", "vertical")) {
      case "generic_tokenizer" -> Given.text(data);
      // A no-break space stands for a space inside a word.
      case "horizontal" ->
          Given.words(
              data.lines()
                  .filter(line -> !line.isBlank())
                  .map(
                      line ->
                          Stream.of(line.strip().split("[ \t]+"))
                              .map(word -> word.replace('\u00a0', ' '))
                              .toList()));
      case "vertical" ->
          Given.words(
              Stream.of(data.replaceAll("\\R", "\n").split("\n\\s*\n"))
                  .filter(block -> !block.isBlank())
                  .map(block -> block.strip().lines().map(line -> line.split("\t")[0]).toList()));
      default -> Given.conllu(data, "Cannot read input data");
    };
  }
}
