package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Sources;
import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.cli.Treebanks;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.Example;
import fi.sukkula.internal.grammar.tools.ExampleRunner;
import fi.sukkula.internal.grammar.tools.TreebankRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula grammar test}: the examples beside the rules, and the rules on a treebank. */
@Command(
    description =
        "Run the examples that stand beside the rules, and measure the rules on treebanks.",
    footer = "%nExample: sukkula grammar test my-grammar --treebank dev.conllu --against finnish")
final class GrammarTestCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = GrammarCommand.FOLDER)
  Path folder = Path.of(".");

  @Option(
      names = {"--treebank", "--corpus"},
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Report each rule's use and precision on these CoNLL-U files. With --against, they may be text.")
  List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "With --against, compare on this text.")
  @Nullable String text;

  @Option(
      names = "--against",
      paramLabel = "DIR_OR_JAR",
      description = "Show what differs from this grammar; 'finnish' is the built-in one.")
  @Nullable Path against;

  @Option(names = "--keep-tags", description = "Parse with the treebank's lemmas and tags.")
  boolean keepTags;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Rank the treebank's parses with this model, for both grammars.")
  @Nullable Path model;

  private final Terminal terminal;

  GrammarTestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (text != null && (against == null || !treebanks.isEmpty())) {
      throw new ParameterException(spec.commandLine(), "--text needs --against, and no files");
    } else if (text == null
        && treebanks.isEmpty()
        && (against != null || keepTags || model != null)) {
      throw new ParameterException(
          spec.commandLine(), "--against, --keep-tags and --model need --treebank or --text");
    }
    Compilation rules = Compilation.of(folder);
    Language language = Language.of(rules, null, model);
    TreebankRun run = null;
    if (against != null) {
      Language other = Language.load(Sources.isBuiltIn(against) ? null : against, null, model);
      List<Annotated> sentences =
          text == null ? Treebanks.readTreesOrText(treebanks) : Treebanks.ofText(text);
      terminal.print(
          new ComparisonReport(
                  new TreebankRun(language.underControlOf(other), sentences, keepTags),
                  new TreebankRun(other.underControlOf(language), sentences, keepTags),
                  against.toString())
              .text());
    } else if (!treebanks.isEmpty()) {
      run = new TreebankRun(language, Treebanks.read(treebanks, null), keepTags);
      run.requireTrees();
    }
    boolean hold =
        runExamples(rules.examples(), new ExampleRunner(language, rules.isWrittenForRanking()));
    if (run != null) {
      terminal.print(TreebankReport.uses(run));
    }
    return hold ? Status.DONE : Status.BAD_INPUT;
  }

  private boolean runExamples(List<Example> examples, ExampleRunner runner) throws IOException {
    int failed = 0;
    for (Example example : examples) {
      Optional<ExampleRunner.Failure> failure = runner.failure(example);
      if (failure.isPresent()) {
        failed++;
        report(example, failure.get());
      }
    }
    terminal.printLine((examples.size() - failed) + " of " + examples.size() + " examples hold");
    return failed == 0;
  }

  private void report(Example example, ExampleRunner.Failure failure) throws IOException {
    terminal.printLine(
        folder.resolve(example.place().file())
            + ":"
            + example.place().line()
            + ": "
            + failure.reason());
    for (ExampleRunner.Difference difference : failure.differences()) {
      terminal.printLine(
          "  %s:%s: expected %s, got %s"
              .formatted(
                  difference.word(),
                  difference.expected().form(),
                  arc(difference.expected(), example),
                  arc(difference.actual(), example)));
    }
  }

  private static String arc(Example.Item word, Example example) {
    if (word.head() == 0) {
      return "the root";
    }
    String head = word.head() + ":" + example.words().get(word.head() - 1).form();
    return word.function().equals(Example.STARRED) ? "a refusal" : word.function() + " of " + head;
  }
}
