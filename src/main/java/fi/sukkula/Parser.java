package fi.sukkula;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.engine.Mode;
import fi.sukkula.internal.engine.Task;
import fi.sukkula.internal.input.Feed;
import fi.sukkula.internal.input.Fields;
import fi.sukkula.internal.input.InputKind;
import fi.sukkula.internal.io.ClassPath;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Segmenter;
import fi.sukkula.morphology.Morphology;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.TaggedWord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Parses text into dependency trees. A parser is immutable, and one serves any number of threads.
 *
 * <pre>{@code
 * Sentence sentence = Parser.finnish().parse("Poika heitti kiekkoa.").get(0);
 * }</pre>
 */
public final class Parser {
  private final Engine engine;

  private static final class Finnish {
    private static final Parser PARSER = new Parser(Engine.finnish());
  }

  private Parser(Engine engine) {
    this.engine = engine;
  }

  /** The shared parser with the Finnish grammar, lexicon and model of the jar. */
  public static Parser finnish() {
    return Finnish.PARSER;
  }

  /** Starts from the settings of {@link #finnish()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Splits a text into sentences and gives each its best tree. */
  public List<Sentence> parse(String text) {
    return parse(new StringReader(text)).toList();
  }

  /** The same for a text of any length, read as the stream is consumed. The caller closes it. */
  public Stream<Sentence> parse(Reader text) {
    return trees(text, 1).map(trees -> trees.get(0));
  }

  /** The same for a document, whose id the sentences carry. */
  public List<Sentence> parse(Document document) {
    Iterator<Segment> sentences =
        new Feed(document.id(), InputKind.TEXT, Fields.USUAL, true)
            .placed(
                Segmenter.text(new StringReader(document.text()), Parser::log), document.id(), 0);
    return Streams.stream(engine.parse(Iterators.transform(sentences, Task::inText), 1, () -> true))
        .map(trees -> trees.get(0))
        .toList();
  }

  /**
   * Parses the text as one sentence, whatever its punctuation and line ends.
   *
   * @throws IllegalArgumentException if it has no word, or over 1,000
   */
  public Sentence parseSentence(String text) {
    char[] line = text.toCharArray();
    for (int at = 0; at < line.length; at++) {
      line[at] = Normalizer.isLineEnd(line[at]) ? ' ' : line[at];
    }
    List<Segment> found =
        Streams.stream(Segmenter.lines(new StringReader(new String(line)), warning -> {}))
            .limit(2)
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "a sentence must have from 1 to " + Segmenter.MAX_WORDS + " words");
    }
    return engine.parse(found.get(0), null);
  }

  /**
   * Parses a sentence that is already split. Offsets point into the words joined by spaces.
   *
   * @throws IllegalArgumentException if a word is blank, or there are none or over 1,000
   */
  public Sentence parseWords(List<String> words) {
    requireWithin("the number of words", words.size(), Segmenter.MAX_WORDS);
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    for (String word : words) {
      String form = Normalizer.normalize(word).replaceAll("\\s", " ").strip();
      if (form.isEmpty()) {
        throw new IllegalArgumentException("word " + (tokens.size() + 1) + " is blank");
      }
      tokens.add(new Token(form, start, start + word.length(), true));
      start += word.length() + 1;
    }
    return engine.parse(
        new Segment(
            String.join(" ", Lists.transform(tokens, Token::form)), tokens, List.of(), List.of()),
        null);
  }

  /** Chooses each word's reading in context, and builds no trees. */
  public List<TaggedWord> tag(String text) {
    return tag(new StringReader(text)).flatMap(List::stream).toList();
  }

  /** The same for a text of any length, a sentence at a time. The caller closes the reader. */
  public Stream<List<TaggedWord>> tag(Reader text) {
    return Streams.stream(Segmenter.text(text, Parser::log))
        .map(
            sentence ->
                Streams.zip(
                        sentence.tokens().stream(),
                        engine.tag(sentence).stream(),
                        (token, reading) ->
                            new TaggedWord(token.form(), token.start(), token.end(), reading))
                    .toList());
  }

  /**
   * For each sentence of a text, at most {@code count} different trees, best first. Rule order
   * gives only one.
   *
   * @param count from 1 to 100
   */
  public List<List<Sentence>> parseBest(String text, int count) {
    requireWithin("count", count, Engine.MOST_TREES);
    return trees(new StringReader(text), count).map(List::copyOf).toList();
  }

  private Stream<List<Sentence>> trees(Reader text, int count) {
    Iterator<Task> tasks = Iterators.transform(Segmenter.text(text, Parser::log), Task::inText);
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            engine.parse(tasks, count, () -> isReady(text)), Spliterator.ORDERED),
        false);
  }

  private static void log(String warning) {
    System.getLogger("fi.sukkula").log(System.Logger.Level.WARNING, warning);
  }

  private static boolean isReady(Reader text) {
    try {
      return text.ready();
    } catch (IOException e) {
      // If it is broken, the next read will say so.
      return false;
    }
  }

  private static int requireWithin(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(name + " must be from 1 to " + most + ", not " + value);
    }
    return value;
  }

  /** The settings of a parser. For one thread. */
  public static final class Builder {
    private @Nullable Path grammar;
    private @Nullable String resource;
    private @Nullable Path model;
    private @Nullable Morphology morphology;
    private Mode mode = Mode.ACCURATE;
    private int beam = Engine.DEFAULT_BEAM;

    private Builder() {}

    /**
     * Uses another grammar in place of the Finnish one: a folder, which is compiled, or a jar from
     * {@code sukkula grammar compile}. Such a jar is code: load only one that you trust. The
     * grammar runs in rule order unless it holds a {@code .model} file or {@link #model} gives one.
     */
    public Builder grammar(Path folderOrJar) {
      this.grammar = Objects.requireNonNull(folderOrJar);
      this.resource = null;
      return this;
    }

    /**
     * The same for a folder or a jar that the thread's context class loader has, such as {@code
     * grammars/mine.jar}.
     */
    public Builder grammarResource(String name) {
      this.resource = Objects.requireNonNull(name);
      return this;
    }

    /** Ranks with a model that {@code sukkula train} wrote. */
    public Builder model(Path file) {
      this.model = Objects.requireNonNull(file);
      return this;
    }

    /** Analyses words with this, such as {@code Morphology.finnish().withLexicon(file)}. */
    public Builder morphology(Morphology analyser) {
      this.morphology = Objects.requireNonNull(analyser);
      return this;
    }

    /** Lets the first production that matches win, as in the paper: faster and less accurate. */
    public Builder ruleOrder() {
      this.mode = Mode.RULE_ORDER;
      return this;
    }

    /**
     * Ranks with a smaller network: faster, and a little less accurate. Of this and {@link
     * #ruleOrder}, the later call counts.
     */
    public Builder fast() {
      this.mode = Mode.FAST;
      return this;
    }

    /** How many unfinished parses ranking keeps, from 1 to 256. */
    public Builder beam(int width) {
      this.beam = requireWithin("the beam", width, Engine.WIDEST_BEAM);
      return this;
    }

    /**
     * Loads everything that the parser needs.
     *
     * @throws fi.sukkula.io.InputException if the grammar, its lexicon or the model is faulty
     */
    public Parser build() {
      ClassLoader loader =
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), Parser.class.getClassLoader());
      return resource == null ? build(grammar) : ClassPath.read(resource, loader, this::build);
    }

    private Parser build(@Nullable Path rules) {
      WordForms forms = morphology == null ? null : morphology.forms();
      return new Parser(Engine.of(Language.load(rules, forms, model), mode, beam));
    }
  }
}
