package fi.sukkula.internal.search;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import fi.sukkula.internal.io.Nearest;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.search.antlr.SearchLexer;
import fi.sukkula.internal.search.antlr.SearchParser;
import fi.sukkula.io.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Makes a {@link Query} of a pattern's text. */
final class PatternReader {
  private static final int LONGEST = 5000;
  private static final int DEEPEST = 50;
  private static final Pattern ARC =
      Pattern.compile("(?<arrow>[<>])(?<except>!?)(?<label>[^@]*)(?:@(?<side>.))?");
  private static final Pattern LINEAR = Pattern.compile("lin(?:_(\\d{1,4}):(\\d{1,4}))?");

  private final String pattern;
  private final List<String> names = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private int slots;
  private int negations;

  PatternReader(String pattern) {
    this.pattern = Normalizer.normalize(pattern).replaceAll("\\s", " ");
  }

  Query read() {
    if (pattern.length() > LONGEST) {
      throw new InputException("pattern: has more than " + LONGEST + " characters");
    }
    CommonTokenStream tokens =
        new CommonTokenStream(new SearchLexer(CharStreams.fromString(pattern)));
    tokens.fill();
    checkNesting(tokens.getTokens());
    SearchParser parser = new SearchParser(tokens);
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object at,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            throw unexpected((Token) at, tokens.getTokens());
          }
        });
    SearchParser.SearchContext search = parser.search();
    List<Node> nodes = each(search.premise.node(), this::node);
    List<Node> implied =
        search.conclusion == null ? List.of() : each(search.conclusion.node(), this::node);
    return new Query(nodes, implied, names, doubts, slots);
  }

  private void checkNesting(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    int run = 0;
    for (Token token : tokens) {
      run = token.getText().equals("!") ? run + 1 : 0;
      if (token.getText().equals("(")) {
        open.push(token);
      } else if (token.getText().equals(")") && open.poll() == null) {
        throw fault(token, "this ')' closes nothing");
      }
      if (open.size() > DEEPEST || run > 2) {
        throw fault(token, "nested too deep");
      }
    }
    if (!open.isEmpty()) {
      throw fault(open.element(), "this '(' is never closed");
    }
  }

  private InputException unexpected(Token at, List<Token> tokens) {
    Token before = tokens.get(Math.max(0, at.getTokenIndex() - 1));
    if (before.getText().equals("|")
        && at.getTokenIndex() > 1
        && tokens.get(at.getTokenIndex() - 2).getType() == SearchLexer.ARC) {
      return fault(at, "each relation needs its own arrow, as in >nsubj|>obj");
    }
    if (before.getType() == SearchLexer.ARC && !before.equals(at) && !at.getText().equals("@")) {
      return fault(at, "expected a word after '" + before.getText() + "'; _ is any word");
    }
    if (at.getType() == Token.EOF) {
      return fault(at, tokens.size() == 1 ? "it is empty" : "it ends too early");
    }
    return fault(
        at,
        switch (at.getText()) {
          case "\"", "/" -> "this " + at.getText() + " is empty or never closed";
          case "@" -> "@L or @R must follow a relation directly";
          case "{" -> "a name is a letter and then letters or digits, in braces";
          default ->
              "unexpected '"
                  + at.getText()
                  + "'"
                  + (at.getType() == SearchLexer.WORD || at.getType() == SearchLexer.ANY
                      ? "; join tests with &, and words with a relation such as >obj"
                      : "");
        });
  }

  private InputException fault(Token at, String cause) {
    return new InputException(
        List.of(
            "pattern, column " + (at.getStartIndex() + 1) + ": " + cause,
            "  " + pattern,
            " ".repeat(at.getStartIndex() + 2) + "^"));
  }

  private static <S, T> List<T> each(List<S> parts, Function<S, T> read) {
    return parts.stream().map(read).toList();
  }

  private Node node(SearchParser.NodeContext node) {
    Node word = word(node.word());
    if (node.restriction().stream().filter(each -> each.getText().startsWith(".")).count() > 1) {
      doubts.add("each . concerns the first word; write a row as A . (B . C)");
    }
    return node.restriction().isEmpty()
        ? word
        : new Node.Linked(slots++, word, each(node.restriction(), this::restriction));
  }

  private Node.Restriction restriction(SearchParser.RestrictionContext restriction) {
    int negated = restriction.not == null ? 0 : 1;
    negations += negated;
    Node other = word(restriction.word());
    negations -= negated;
    return new Node.Restriction(negated > 0, relations(restriction.relations()), other);
  }

  private Relation relations(SearchParser.RelationsContext any) {
    return several(false, each(any.relation(), all -> several(true, each(all.arc(), this::arc))));
  }

  private static Relation several(boolean all, List<Relation> relations) {
    return relations.size() == 1 ? relations.get(0) : new Relation.Several(all, relations);
  }

  private Relation arc(SearchParser.ArcContext arc) {
    Matcher parts = ARC.matcher(arc.getText());
    if (arc.relations() != null) {
      return relations(arc.relations());
    } else if (!parts.matches()) {
      return new Relation.Near(1, 1, 1);
    }
    String label = parts.group("label");
    int side = parts.group("side") == null ? 0 : parts.group("side").equals("L") ? -1 : 1;
    Matcher linear = LINEAR.matcher(label);
    if (linear.matches()) {
      return linear.group(1) == null
          ? new Relation.Near(1, 1, side)
          : new Relation.Near(
              Math.max(1, Integer.parseInt(linear.group(1))),
              Integer.parseInt(linear.group(2)),
              side);
    }
    if (!label.isEmpty() && Character.isLowerCase(label.charAt(0))) {
      doubt(
          "label",
          label,
          Terms.RENAMED.containsKey(label) ? List.of(Terms.RENAMED.get(label)) : Terms.LABELS);
    } else if (!label.isEmpty()) {
      doubts.add("'" + label + "' is a function, which only Sukkula's own trees have");
    }
    return new Relation.Arc(
        parts.group("arrow").equals(">"), !parts.group("except").isEmpty(), label, side);
  }

  private Node word(SearchParser.WordContext word) {
    List<Node> choices =
        each(
            word.both(),
            both ->
                both.test().size() == 1
                    ? test(both.test(0))
                    : new Node.All(each(both.test(), this::test)));
    Node node = choices.size() == 1 ? choices.get(0) : new Node.Any(choices);
    if (word.NAME() == null) {
      return node;
    }
    String name = CharMatcher.anyOf("{}").trimFrom(word.NAME().getText());
    if (negations > 0) {
      throw fault(word.NAME().getSymbol(), "a word that must not be there cannot have a name");
    }
    if (names.contains(name)) {
      throw fault(word.NAME().getSymbol(), "the name '" + name + "' is already taken");
    }
    names.add(name);
    return new Node.Named(names.size() - 1, node);
  }

  private Node test(SearchParser.TestContext test) {
    if (test instanceof SearchParser.NegatedContext negated) {
      negations++;
      Node node = new Node.Not(test(negated.test()));
      negations--;
      return node;
    } else if (test instanceof SearchParser.NestedContext nested) {
      return node(nested.node());
    } else if (test instanceof SearchParser.ValuedContext valued) {
      Token value = valued.value().getStart();
      return valued.key == null ? bare(value) : has(valued.key.getText(), value);
    }
    return new Node.All(List.of());
  }

  private Node bare(Token value) {
    String text = value.getText();
    if (Terms.FEATURES.containsKey(text)) {
      return new Node.Has(null, text, own -> !own.isEmpty());
    }
    if (text.matches("[A-Z]{3,5}") || Terms.CLASSES.contains(Ascii.toUpperCase(text))) {
      doubt("word class", text, Terms.CLASSES);
    }
    return has(Terms.CLASSES.contains(text) ? "upos" : Terms.featureOf(text).orElse("form"), value);
  }

  private Node has(String key, Token token) {
    Column column = Column.named(key);
    if (column == null) {
      doubt("feature", key, Terms.FEATURES.keySet());
    }
    if (token.getType() == SearchLexer.REGEX) {
      Regex regex = regex(token);
      return new Node.Has(
          column == Column.LEMMA && token.getText().contains("#") ? Column.PARTS : column,
          key,
          own -> !own.isEmpty() && regex.test(own));
    }
    String text = token.getText();
    String value =
        token.getType() == SearchLexer.QUOTED
            ? text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1")
            : text;
    if (column == null) {
      doubt("value of " + key, value, Terms.FEATURES.getOrDefault(key, List.of()));
      String listed = "," + value + ",";
      return new Node.Has(
          null,
          key,
          own ->
              own.equals(value) || (own.indexOf(',') >= 0 && ("," + own + ",").contains(listed)));
    }
    List<String> closed =
        column == Column.ENTITY
            ? Terms.ENTITIES
            : column == Column.UPOS ? Terms.CLASSES : List.of(value);
    if (!closed.contains(value)) {
      throw fault(token, key + " is one of " + String.join(", ", closed));
    }
    return new Node.Has(
        column == Column.LEMMA && value.indexOf('#') > 0 ? Column.PARTS : column,
        key,
        value::equals);
  }

  private Regex regex(Token token) {
    String text = token.getText();
    try {
      return new Regex(
          Pattern.compile(
              text.substring(1, text.lastIndexOf('/')),
              Pattern.UNICODE_CHARACTER_CLASS
                  | (text.endsWith("i") ? Pattern.CASE_INSENSITIVE : 0)));
    } catch (PatternSyntaxException e) {
      throw fault(token, "not a regular expression: " + e.getDescription());
    }
  }

  private void doubt(String kind, String name, Collection<String> known) {
    if (!known.isEmpty() && !known.contains(name)) {
      doubts.add(
          "'"
              + name
              + "' is no usual "
              + kind
              + (known.size() == 1
                  ? Nearest.hint(name, known, LONGEST)
                  : Nearest.hint(name, known)));
    }
  }
}
