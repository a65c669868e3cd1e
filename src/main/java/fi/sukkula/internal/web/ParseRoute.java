package fi.sukkula.internal.web;

import com.google.common.collect.Iterators;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.format.SvgSheet;
import fi.sukkula.tree.Sentence;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code /parse}: what {@code sukkula parse} does. */
record ParseRoute(LiveGrammar grammar) implements Route {
  /** Ranking keeps every tree of a list in memory. */
  private static final int MOST_LISTED_WORDS = 5_000;

  @Override
  public void handle(Exchange exchange) throws IOException {
    Parameters given =
        Parameters.of(
            exchange,
            "text",
            "input",
            "format",
            "rules",
            "keep_tags",
            "n_best",
            "text_field",
            "id_field");
    Format format =
        Format.valueOf(
            given
                .oneOf(
                    "format",
                    "json",
                    "conllu",
                    "brackets",
                    "tree",
                    "svg",
                    "csv",
                    "entities",
                    "facts")
                .toUpperCase(Locale.ROOT));
    boolean keepTags = given.flag("keep_tags");

    Engine engine = grammar.edition().engine(given.flag("rules"));
    int listed = given.get("n_best").map(count -> count(count, engine)).orElse(0);
    String text = given.required("text");
    List<Given> sentences = Given.of(given);
    if (sentences.stream()
        .anyMatch(sentence -> sentence.segment().tokens().size() * listed > MOST_LISTED_WORDS)) {
      throw new Rejection(
          HttpStatus.CONTENT_TOO_LARGE,
          "n_best times the words of a sentence must be at most " + MOST_LISTED_WORDS + ".");
    } else if (format == Format.SVG
        && (text.length() * (long) Math.max(1, listed) > Workbench.MOST_CHARACTERS)) {
      throw new Rejection(
          HttpStatus.CONTENT_TOO_LARGE,
          "At most " + Workbench.MOST_CHARACTERS + " characters are drawn at a time.");
    }
    List<Task> tasks = sentences.stream().map(sentence -> sentence.task(keepTags)).toList();
    AtomicInteger number = new AtomicInteger();
    reply(
        exchange,
        format,
        listed > 0,
        Iterators.transform(
            engine.parse(tasks, Math.max(1, listed)),
            trees -> written(trees, format, number.incrementAndGet(), listed > 0)));
  }

  private static int count(String text, Engine engine) {
    int count = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > Engine.MOST_TREES) {
      throw new Rejection("n_best must be from 1 to " + Engine.MOST_TREES + ".");
    } else if (count > 1 && !engine.isRanked()) {
      throw new Rejection("Rule order gives one tree; n_best needs a model, and no rules.");
    }
    return count;
  }

  private static String written(List<Sentence> trees, Format format, int number, boolean ranks) {
    return IntStream.range(0, trees.size())
        .mapToObj(
            i -> Replies.written(format, trees.get(i), new Position(number, ranks ? i + 1 : 0)))
        .collect(Collectors.joining());
  }

  private static void reply(
      Exchange exchange, Format format, boolean ranked, Iterator<String> trees) throws IOException {
    if (format == Format.JSON) {
      Replies.json(
          exchange,
          json -> {
            json.writeArrayFieldStart("sentences");
            while (trees.hasNext()) {
              json.writeRawValue(trees.next().strip().replace('\n', ','));
            }
            json.writeEndArray();
          });
      return;
    }
    Writer out =
        exchange.reply(
            format == Format.SVG ? "image/svg+xml" : format.isTable() ? "text/csv" : "text/plain");
    out.append(format.header(ranked));
    StringBuilder drawings = new StringBuilder();
    while (trees.hasNext()) {
      (format == Format.SVG ? drawings : out).append(trees.next());
    }
    out.append(SvgSheet.of(drawings.toString())).flush();
  }
}
