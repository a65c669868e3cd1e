package fi.sukkula.internal.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.input.Treebank;
import fi.sukkula.internal.search.ParsedTree;
import fi.sukkula.internal.search.Report;
import fi.sukkula.internal.search.Tree;
import fi.sukkula.internal.search.TreebankBlock;
import fi.sukkula.internal.search.TreebankScanner;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A run that searches the trees of CoNLL-U as they are, and parses all else. */
final class SearchRun extends ParseRun {
  private static final int CHARACTERS_A_JOB = 1 << 17;

  private final Report report;
  private final boolean keepTags;
  private List<TreebankBlock> blocks = new ArrayList<>();
  private int characters;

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
    this.keepTags = keepTags;
  }

  @Override
  void read(Feed feed, Reader reader) throws IOException {
    if (feed.kind() == InputKind.CONLLU) {
      new TreebankScanner(feed.source(), feed.oneOfSeveral() ? feed.source() : null, this::add)
          .read(reader);
    } else {
      super.read(feed, reader);
    }
  }

  private void add(TreebankBlock block) {
    blocks.add(block);
    characters += block.text().length();
    if (characters > CHARACTERS_A_JOB) {
      pipeline.add(takeBlocks());
    }
  }

  @Override
  void drain() {
    if (!blocks.isEmpty()) {
      pipeline.finishWith(takeBlocks());
    }
    super.drain();
  }

  private Job takeBlocks() {
    Job job = new Job(blocks, skipNumbers(blocks.size()));
    blocks = new ArrayList<>();
    characters = 0;
    return job;
  }

  private final class Job implements Supplier<Pipeline.Result>, TreebankBlock.Sink {
    private final List<TreebankBlock> own;
    private final StringBuilder found = new StringBuilder();
    private final StringBuilder faults = new StringBuilder();
    private long number;

    Job(List<TreebankBlock> own, long before) {
      this.own = own;
      this.number = before;
    }

    @Override
    public Pipeline.Result get() {
      for (TreebankBlock block : own) {
        block.read(++number, forms -> engine.get().meanings().nameTags(forms), this);
      }
      return new Pipeline.Result(found.toString().getBytes(UTF_8), faults.toString());
    }

    @Override
    public void tree(Tree tree) {
      report.search(tree, found);
    }

    @Override
    public void other(Annotated given) {
      Sentence sentence;
      try {
        sentence =
            given.hasTree()
                ? Treebank.sentence(given, engine.get())
                : engine.get().parse(given.segment(), keepTags ? given.readings() : null);
      } catch (InputException e) {
        e.faults().forEach(this::fault);
        return;
      }
      tree(new ParsedTree(sentence, number));
    }

    @Override
    public void fault(String fault) {
      faults.append(fault).append('\n');
      status = Status.BAD_INPUT;
      worthKeeping = false;
    }
  }
}
