package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.input.Treebank;
import fi.sukkula.internal.search.ParsedTree;
import fi.sukkula.internal.search.Report;
import fi.sukkula.internal.search.Tree;
import fi.sukkula.internal.search.TreebankScanner;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.function.Supplier;

/** A run that searches the trees of CoNLL-U as they are, and parses all else. */
final class SearchRun extends ParseRun implements TreebankScanner.Sink {
  private static final int WORTH_WRITING = 1 << 15;

  private final Report report;
  private StringBuilder found = new StringBuilder();

  SearchRun(
      Supplier<Engine> engine,
      Report report,
      boolean keepTags,
      Pipeline pipeline,
      PrintStream err) {
    super(
        engine,
        new Settings(
            keepTags,
            (sentence, position, out) ->
                report.search(new ParsedTree(sentence, position.sentence()), out),
            0,
            false,
            false),
        pipeline,
        err);
    this.report = report;
  }

  @Override
  void read(Feed feed, Reader reader) throws IOException {
    if (feed.kind() == InputKind.CONLLU) {
      new TreebankScanner(
              feed.source(),
              feed.oneOfSeveral() ? feed.source() : null,
              forms -> engine.get().meanings().nameTags(forms),
              this)
          .read(reader);
    } else {
      super.read(feed, reader);
    }
  }

  @Override
  public long nextNumber() {
    if (!isIdle()) {
      drain();
    }
    return skipNumber();
  }

  @Override
  public void tree(Tree tree) {
    report.search(tree, found);
    if (found.length() > WORTH_WRITING) {
      writeFound();
    }
  }

  @Override
  public void other(Annotated sentence) {
    if (!sentence.hasTree()) {
      writeFound();
      treebank(sentence);
      return;
    }
    Sentence whole;
    try {
      whole = Treebank.sentence(sentence, engine.get());
    } catch (InputException e) {
      e.faults().forEach(this::fault);
      return;
    }
    tree(new ParsedTree(whole, nextNumber()));
  }

  @Override
  void drain() {
    writeFound();
    super.drain();
  }

  private void writeFound() {
    if (!found.isEmpty()) {
      byte[] bytes = found.toString().getBytes(UTF_8);
      found = new StringBuilder();
      pipeline.finishWith(() -> new Pipeline.Result(bytes, ""));
    }
  }
}
