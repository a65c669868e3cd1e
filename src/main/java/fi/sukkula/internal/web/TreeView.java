package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonGenerator;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.machine.Control;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Move;
import fi.sukkula.machine.State;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes all that the page shows of one tree: its drawing, its words, its steps and their automata.
 */
final class TreeView {
  private TreeView() {}

  static void write(
      Sentence sentence, int number, List<Event> trace, Edition edition, JsonGenerator json)
      throws IOException {
    Position position = new Position(number, 0);
    json.writeFieldName("tree");
    json.writeRawValue(Replies.written(Format.JSON, sentence, position));
    json.writeStringField("svg", Replies.written(Format.SVG, sentence, position));
    json.writeStringField("conllu", Replies.written(Format.CONLLU, sentence, position));
    json.writeStringField("brackets", Replies.written(Format.BRACKETS, sentence, position).strip());
    writeWords(sentence, edition, json);
    writeSteps(trace, json);
    writeAutomata(trace, json);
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

  /**
   * For each state of the automata in use, the functions on the way to each other state, or to the
   * end.
   */
  private static void writeAutomata(List<Event> trace, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("states");
    for (State state :
        trace.stream()
            .map(event -> event.before().state())
            .distinct()
            .flatMap(used -> used.siblings().stream())
            .distinct()
            .toList()) {
      Map<String, Set<String>> ways = new LinkedHashMap<>();
      for (Move move : state.moves()) {
        Link link = move.link();
        ways.computeIfAbsent(
                move.control().completes() ? "phrase" : state.after(move).toString(),
                unused -> new LinkedHashSet<>())
            .add(
                link != null
                    ? link.function()
                    : move.control() == Control.STAY ? "ε" : move.control().notation());
      }
      json.writeObjectFieldStart(state.toString());
      for (Map.Entry<String, Set<String>> way : ways.entrySet()) {
        Replies.strings(way.getKey(), List.copyOf(way.getValue()), json);
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** The rule files that a tree and its trace lead to. */
  static Set<String> filesOf(Sentence tree, List<Event> trace) {
    Set<String> files = new TreeSet<>();
    trace.forEach(event -> files.add(event.move().place().replaceFirst(":\\d+$", "")));
    tree.words().forEach(word -> word.rule().ifPresent(rule -> files.add(rule.file())));
    return files;
  }

  static void writeSources(Set<String> files, Edition edition, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("sources");
    for (String file : files) {
      json.writeStringField(file, edition.source(file));
    }
    json.writeEndObject();
  }
}
