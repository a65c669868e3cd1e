package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.internal.engine.Batch;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Link;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the page asks of the server. These replies may change with the page. */
record Workbench(LiveGrammar grammar, boolean hasDatabase) {
  static final int MOST_CHARACTERS = 10_000;

  void status(Exchange exchange) throws IOException {
    LiveGrammar.Status status = grammar.status();
    Replies.json(
        exchange,
        json -> {
          json.writeStringField("grammar", grammar.name());
          json.writeNumberField("version", status.version());
          json.writeBooleanField("usable", status.good() != null);
          json.writeBooleanField(
              "ranks", status.good() != null && status.good().usual().isRanked());
          json.writeBooleanField("database", hasDatabase);
          Replies.strings("faults", status.faults(), json);
        });
  }

  /** One sentence of the text in full, with the rule files that its parse went through. */
  void parse(Exchange exchange) throws IOException {
    Parameters given = Parameters.of(exchange, "text", "rules", "sentence");
    String text = given.required("text");
    if (text.length() > MOST_CHARACTERS) {
      throw new Rejection(
          HttpStatus.CONTENT_TOO_LARGE,
          "The page takes at most " + MOST_CHARACTERS + " characters; use sukkula parse for more.");
    }
    Edition edition = grammar.edition();
    Batch batch = new Batch(edition.usual(), 1, false);
    Given.text(text).forEach(marked -> batch.add(marked.task(false)));
    List<Segment> sentences = batch.sentences();
    if (sentences.isEmpty()) {
      throw new Rejection("Type a sentence.");
    }
    int wanted =
        given
            .get("sentence")
            .filter(number -> number.matches("\\d{1,6}"))
            .map(Integer::parseInt)
            .orElse(0);
    int index = Math.min(wanted, sentences.size() - 1);
    Batch.Parsed parsed = edition.engine(given.flag("rules")).trace(sentences.get(index));
    Sentence sentence = parsed.trees().get(0);
    List<Event> trace = parsed.trace();
    Replies.json(
        exchange,
        json -> {
          Replies.strings("texts", sentences.stream().map(Segment::text).toList(), json);
          json.writeNumberField("index", index);
          json.writeFieldName("tree");
          json.writeRawValue(Replies.written(Format.JSON, sentence, new Position(1, 0)));
          json.writeStringField("svg", Replies.written(Format.SVG, sentence, new Position(1, 0)));
          json.writeStringField(
              "conllu", Replies.written(Format.CONLLU, sentence, new Position(1, 0)));
          writeWords(sentence, edition, json);
          writeSteps(trace, json);
          writeSources(trace, edition, json);
        });
  }

  private static void writeWords(Sentence sentence, Edition edition, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("details");
    for (Word word : sentence.words()) {
      json.writeStartObject();
      json.writeStringField("relation", word.rule().map(Rule::name).orElse(null));
      json.writeBooleanField("lenient", word.rule().map(Rule::lenient).orElse(false));
      json.writeArrayFieldStart("readings");
      Set<Reading> readings = new LinkedHashSet<>(List.of(word.reading()));
      readings.addAll(edition.language().dictionary().readings(word.form()));
      for (Reading reading : readings) {
        json.writeArray(
            new String[] {
              reading.lemma(), reading.wordClass().name(), reading.features().toString()
            },
            0,
            3);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSteps(List<Event> trace, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("steps");
    for (Event event : trace) {
      Link link = event.move().link();
      json.writeStartObject();
      json.writeNumberField("word", event.before().word() + 1);
      json.writeNumberField("neighbour", event.dependant().word() + 1);
      json.writeStringField("state", event.before().state().toString());
      json.writeStringField("next", event.nextState().toString());
      json.writeStringField("function", link == null ? null : link.function());
      json.writeStringField(
          "rule", link == null || link.rule() == null ? null : link.rule().toString());
      json.writeStringField("control", event.move().control().name());
      json.writeStringField("place", event.move().place());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeSources(List<Event> trace, Edition edition, JsonGenerator json)
      throws IOException {
    Set<String> files = new TreeSet<>();
    for (Event event : trace) {
      Link link = event.move().link();
      files.add(event.move().place().replaceFirst(":\\d+$", ""));
      if (link != null && link.rule() != null) {
        files.add(link.rule().file());
      }
    }
    json.writeObjectFieldStart("sources");
    for (String file : files) {
      json.writeStringField(file, edition.sources().apply(file));
    }
    json.writeEndObject();
  }
}
