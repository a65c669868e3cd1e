package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.search.HitFormat;
import fi.sukkula.internal.search.Query;
import fi.sukkula.internal.search.Report;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code sukkula search}. */
@Command(
    description = "Find words in trees by a pattern, as in dep_search.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  sukkula search 'L=odottaa >obj Case=Par' corpus.conllu",
      "  sukkula search 'VERB >obj _ !>nsubj _' news.jsonl --format csv",
      "  sukkula search 'L=ostaa >obj _{o}' book.txt --by o.lemma,o.Case"
    })
public final class SearchCommand extends ReadingCommand {
  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description = "A hit is a word that matches its first node.")
  String pattern = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Trees, or text to parse; standard input without any, or for -.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "concordance (default), csv, conllu or json.")
  HitFormat format = HitFormat.CONCORDANCE;

  @Option(names = "--count", description = "Give only the number of hits.")
  boolean count;

  @Option(
      names = "--by",
      paramLabel = "KEY",
      split = ",",
      description =
          "Count by the hit's lemma, form, Case and so on, or by those of a node named {o}: o.lemma.")
  List<String> keys = new ArrayList<>();

  public SearchCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    checkOptions(files);
    Report report;
    try {
      report = new Report(Query.of(pattern), format, count || !keys.isEmpty() ? keys : null);
    } catch (InputException e) {
      e.faults().forEach(terminal.err()::println);
      return Status.BAD_USAGE;
    }
    if (grammar != null || model != null || !words.lexicons.isEmpty()) {
      // A fault of theirs must not pass for one of an input.
      Objects.requireNonNull(engine.get());
    }
    return toOutput(
        out -> {
          out.write(report.start().getBytes(UTF_8));
          int status =
              readAll(
                  out,
                  false,
                  pipeline -> new SearchRun(engine, report, keepTags, pipeline, terminal.err()));
          out.write(report.end().getBytes(UTF_8));
          out.flush();
          report.doubts().forEach(doubt -> terminal.err().println("pattern: warning: " + doubt));
          return status;
        });
  }
}
