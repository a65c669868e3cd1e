package fi.sukkula.internal.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.input.Treebank;
import fi.sukkula.internal.search.HitFormat;
import fi.sukkula.internal.search.ParsedTree;
import fi.sukkula.internal.search.Query;
import fi.sukkula.internal.search.Report;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** {@code /search}: what {@code sukkula search} does. */
record SearchRoute(LiveGrammar grammar) implements Route {
  @Override
  public void handle(Exchange exchange) throws IOException {
    Parameters given =
        Parameters.of(
            exchange,
            "text",
            "pattern",
            "input",
            "format",
            "by",
            "count",
            "rules",
            "keep_tags",
            "text_field",
            "id_field");
    HitFormat format =
        HitFormat.valueOf(
            Ascii.toUpperCase(given.oneOf("format", "json", "concordance", "csv", "conllu")));
    List<String> keys =
        given
            .get("by")
            .map(Splitter.on(',')::splitToList)
            .orElse(given.flag("count") ? List.of() : null);
    Report report;
    try {
      report = new Report(Query.of(given.required("pattern")), format, keys);
    } catch (InputException e) {
      throw new Rejection(String.join("\n", e.faults()));
    }
    AtomicInteger number = new AtomicInteger();
    Iterator<String> found =
        Iterators.transform(
            trees(given),
            tree -> {
              StringBuilder out = new StringBuilder();
              report.search(new ParsedTree(tree, number.incrementAndGet()), out);
              return out.toString();
            });
    if (format == HitFormat.JSON) {
      Replies.json(
          exchange,
          json -> {
            json.writeArrayFieldStart(keys == null ? "hits" : "counts");
            while (found.hasNext()) {
              writeLines(found.next(), json);
            }
            writeLines(report.end(), json);
            json.writeEndArray();
            Replies.strings("warnings", report.doubts(), json);
          });
      return;
    }
    Writer out =
        exchange.reply(format == HitFormat.CSV ? "text/csv" : "text/plain").append(report.start());
    while (found.hasNext()) {
      out.append(found.next());
    }
    out.append(report.end()).flush();
  }

  private static void writeLines(String lines, JsonGenerator json) throws IOException {
    if (!lines.isEmpty()) {
      json.writeRawValue(lines.strip().replace('\n', ','));
    }
  }

  private Iterator<Sentence> trees(Parameters given) throws IOException {
    Engine engine = grammar.edition().engine(given.flag("rules"));
    boolean keepTags = given.flag("keep_tags");
    List<Given> sentences = Given.of(given);
    if (sentences.stream().allMatch(sentence -> sentence.treebank() == null)) {
      return Iterators.transform(
          engine.parse(Lists.transform(sentences, sentence -> sentence.task(false)), 1),
          trees -> trees.get(0));
    }
    return Iterators.transform(
        sentences.iterator(),
        sentence -> {
          Annotated own = Objects.requireNonNull(sentence.treebank());
          return own.hasTree()
              ? Treebank.sentence(own, engine)
              : engine.parse(own.segment(), keepTags ? own.readings() : null);
        });
  }
}
