package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.internal.grammar.antlr.RulesLexer;
import fi.sukkula.internal.grammar.antlr.RulesParser;
import fi.sukkula.internal.grammar.antlr.RulesParser.UnitContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Cuts a file into declarations and runs ANTLR on each, so each gets its own syntax error. */
public final class UnitParser {
  public static final int NESTING_LIMIT = 50;

  private static final Set<Integer> OPENERS =
      Set.of(
          RulesLexer.FEATURE,
          RulesLexer.SET,
          RulesLexer.FUNCTION,
          RulesLexer.RELATION,
          RulesLexer.PRODUCTIONS,
          RulesLexer.AUTOMATON,
          RulesLexer.STATE,
          RulesLexer.ROLE,
          RulesLexer.INTERPRETATION,
          RulesLexer.MODEL,
          RulesLexer.EXTENDS,
          RulesLexer.PREFER,
          RulesLexer.FORBID);

  private final String file;
  private final Faults faults;

  UnitParser(String file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  /** The tokens of each declaration. */
  static List<List<Token>> split(String text) {
    List<List<Token>> units = new ArrayList<>();
    List<? extends Token> tokens = new RulesLexer(CharStreams.fromString(text)).getAllTokens();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (units.isEmpty() || OPENERS.contains(token.getType()) || Keywords.isMisspelt(tokens, at)) {
        units.add(new ArrayList<>());
      }
      units.get(units.size() - 1).add(token);
    }
    return units;
  }

  Place place(Token token) {
    return new Place(file, token.getLine(), token.getCharPositionInLine() + 1);
  }

  Name name(Token token) {
    return new Name(token.getText(), place(token));
  }

  /** The parse tree, or nothing after a fault has been reported. */
  Optional<UnitContext> parse(List<Token> tokens) {
    if (!checkQuotes(tokens) || !checkBrackets(tokens)) {
      return Optional.empty();
    }
    RulesParser parser = new RulesParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return Optional.of(parser.unit());
    } catch (ParseCancellationException e) {
      Token at =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : parser.getCurrentToken();
      reportUnexpected(at, tokens);
      return Optional.empty();
    }
  }

  private void reportUnexpected(Token at, List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    int index = tokens.indexOf(at);
    if (index < 0) {
      faults.add(
          place(last),
          "syntax error: the declaration ends too early, after '" + last.getText() + "'");
    } else if (index == 0) {
      faults.add(
          place(at),
          "syntax error: '" + at.getText() + "' starts no declaration" + Keywords.EXPECTED);
    } else if (index == 1 && tokens.get(0).getType() == RulesLexer.STATE) {
      faults.add(
          place(at),
          "syntax error: a state's name has a ?, as in ?V (looks left) or V? (looks right)");
    } else if (index == 1 && OPENERS.contains(tokens.get(0).getType()) && isKeyword(at)) {
      faults.add(place(at), "syntax error: " + at.getText() + " is reserved; choose another name");
    } else {
      faults.add(
          place(at),
          "syntax error: unexpected '"
              + at.getText()
              + "' after '"
              + tokens.get(index - 1).getText()
              + "'");
    }
  }

  /** The lexer leaves a quotation mark alone only if it opens no word. */
  private boolean checkQuotes(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.getText().equals("'") || token.getText().equals("\"")) {
        faults.add(place(token), "syntax error: this quotation is empty or not closed on its line");
        return false;
      }
    }
    return true;
  }

  /** Finds unbalanced parentheses, and nesting that would overflow the recursive stages. */
  private boolean checkBrackets(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      String text = token.getText();
      if (text.equals("(") || text.equals("<") || text.equals("->")) {
        open.push(token);
      } else if (text.equals(">") && isOpen(open, "<")) {
        open.pop();
      } else if (text.equals(")")) {
        while (isOpen(open, "->") || isOpen(open, "<")) {
          open.pop();
        }
        if (open.poll() == null) {
          faults.add(place(token), "syntax error: this ')' closes nothing");
          return false;
        }
      }
      if (open.size() > NESTING_LIMIT) {
        faults.add(place(token), "nested more than " + NESTING_LIMIT + " deep");
        return false;
      }
    }
    Optional<Token> unclosed =
        open.stream().filter(token -> token.getText().equals("(")).findFirst();
    unclosed.ifPresent(token -> faults.add(place(token), "syntax error: this '(' is never closed"));
    return unclosed.isEmpty();
  }

  private static boolean isKeyword(Token token) {
    return token.getType() != RulesLexer.NAME
        && token.getText().chars().allMatch(Character::isLetterOrDigit);
  }

  private static boolean isOpen(Deque<Token> open, String text) {
    return !open.isEmpty() && open.element().getText().equals(text);
  }
}
