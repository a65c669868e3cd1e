package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.internal.engine.Batch;
import fi.sukkula.internal.engine.Correction;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.machine.Event;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** What the page asks of the server. These replies may change with the page. */
record Workbench(LiveGrammar grammar, boolean hasDatabase) {
  static final int MOST_CHARACTERS = 10_000;
  private static final int RIVALS = 4;
  private static final int LONGEST_WITH_RIVALS = 200;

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

  /** Every sentence of the text in brief, and one in full. It may have arcs that the user chose. */
  void parse(Exchange exchange) throws IOException {
    Parameters given = Parameters.of(exchange, "text", "rules", "sentence", "arcs");
    Edition edition = grammar.edition();
    Engine engine = edition.engine(given.flag("rules"));
    List<Segment> sentences = sentences(given.required("text"), edition);
    int index =
        Math.min(
            sentences.size() - 1,
            given
                .get("sentence")
                .filter(number -> number.matches("\\d{1,6}"))
                .map(Integer::parseInt)
                .orElse(0));
    List<Sentence> trees =
        sentences.stream().map(sentence -> engine.parse(sentence, null)).toList();
    Batch.Parsed parsed = engine.trace(sentences.get(index));
    Sentence own = parsed.trees().get(0);
    ChosenArcs chosen = ChosenArcs.of(given.get("arcs").orElse(""), own, edition, engine);
    Correction correction = chosen.correction();
    Sentence shown = correction == null ? own : correction.tree();
    List<Event> trace = correction == null ? parsed.trace() : correction.trace();
    Replies.json(
        exchange,
        json -> {
          json.writeArrayFieldStart("sentences");
          for (int at = 0; at < trees.size(); at++) {
            writeBrief(trees.get(at), at + 1, json);
          }
          json.writeEndArray();
          json.writeNumberField("index", index);
          TreeView.write(shown, index + 1, trace, edition, json);
          writeRivals(own, engine, json);
          Replies.strings(
              "functions",
              edition.language().program().links().stream()
                  .map(link -> link.function() + " " + link.label())
                  .distinct()
                  .sorted()
                  .toList(),
              json);
          Set<String> files = TreeView.filesOf(shown, trace);
          chosen.write(files, json);
          TreeView.writeSources(files, edition, json);
        });
  }

  private static List<Segment> sentences(String text, Edition edition) {
    if (text.length() > MOST_CHARACTERS) {
      throw new Rejection(
          HttpStatus.CONTENT_TOO_LARGE,
          "The page takes at most " + MOST_CHARACTERS + " characters; use sukkula parse for more.");
    }
    Batch batch = new Batch(edition.usual(), 1, false);
    Given.text(text).forEach(marked -> batch.add(marked.task(false)));
    if (batch.sentences().isEmpty()) {
      throw new Rejection("Type a sentence.");
    }
    return batch.sentences();
  }

  private static void writeBrief(Sentence tree, int number, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", tree.text());
    json.writeStringField("conllu", Replies.written(Format.CONLLU, tree, new Position(number, 0)));
    writeArcs(tree, json);
    json.writeEndObject();
  }

  private static void writeRivals(Sentence own, Engine engine, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("rivals");
    if (engine.isRanked() && own.words().size() <= LONGEST_WITH_RIVALS) {
      for (Sentence rival :
          engine.parse(List.of(Task.sentence(own.segment(), null)), RIVALS + 1).next()) {
        json.writeStartObject();
        json.writeNumberField("margin", own.score() - rival.score());
        writeArcs(rival, json);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void writeArcs(Sentence tree, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("words");
    for (Word word : tree.words()) {
      json.writeStartObject();
      json.writeNumberField("id", word.id());
      json.writeStringField("form", word.form());
      json.writeNumberField("start", word.start());
      json.writeNumberField("head", word.headId());
      json.writeStringField("function", word.function());
      json.writeStringField("deprel", word.label());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
