package fi.sukkula.internal.cli.grammar;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.cli.Terminal;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.tools.WhyNot;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sukkula grammar why-not}: the tests that keep a relation from joining two words. */
@Command(
    description = "Name the tests that keep a relation from holding between two words.",
    footer = "%nExample: sukkula grammar why-not examples/teaching Subject nukkuu pojat")
final class GrammarWhyNotCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      hideParamSyntax = true,
      paramLabel = "[DIR] RELATION REGENT DEPENDANT",
      description = "The grammar's folder (default: the current one), a relation and two words.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "SENTENCE",
      description = "Try the words in this sentence; name them by position, from 1, or by form.")
  @Nullable String text;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Parse the sentence with this model.")
  @Nullable Path model;

  private final Terminal terminal;

  GrammarWhyNotCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int count = arguments.size();
    require(count == 3 || count == 4, "expected [DIR] RELATION REGENT DEPENDANT");
    require(arguments.stream().noneMatch(String::isBlank), "an argument is empty");
    require(text != null || model == null, "--model needs --text");
    Path folder = Path.of(count == 4 ? arguments.get(0) : ".");
    String relation = arguments.get(count - 3);
    String regent = arguments.get(count - 2);
    String dependant = arguments.get(count - 1);
    require(
        count == 4 || !(relation.contains("/") || Files.isDirectory(Path.of(relation, "automata"))),
        "expected a relation and two words after " + relation);
    require(
        !(regent + dependant).contains(" "),
        "name single words, and give their sentence with --text");
    Compilation rules = Compilation.of(folder);
    WhyNot whyNot = new WhyNot(rules, Language.of(rules, null, model));
    WhyNotReport report = new WhyNotReport(folder, relation);
    if (text == null) {
      terminal.print(report.alone(regent, dependant, whyNot.alone(relation, regent, dependant)));
    } else {
      Segment sentence = sentence(text);
      terminal.print(
          report.inSentence(
              whyNot.inSentence(
                  relation, sentence, position(regent, sentence), position(dependant, sentence))));
    }
    return Status.DONE;
  }

  private Segment sentence(String line) {
    Iterator<Segment> sentences =
        Segmenter.lines(new StringReader(line.replaceAll("\\R", " ")), terminal.err()::println);
    require(sentences.hasNext(), "--text has no words");
    return sentences.next();
  }

  private static int position(String word, Segment sentence) {
    if (word.matches("\\d{1,9}")) {
      return Integer.parseInt(word);
    }
    List<String> forms = sentence.tokens().stream().map(Token::form).toList();
    String wanted = Normalizer.normalize(word);
    List<Integer> found =
        IntStream.rangeClosed(1, forms.size())
            .filter(id -> forms.get(id - 1).equalsIgnoreCase(wanted))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      throw new InputException("--text: has no word '" + word + "'" + Nearest.hint(word, forms));
    } else if (found.size() > 1) {
      throw new InputException(
          "--text: has '" + word + "' more than once; name one of the positions " + found);
    }
    return found.get(0);
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
