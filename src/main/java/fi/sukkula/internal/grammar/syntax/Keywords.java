package fi.sukkula.internal.grammar.syntax;

import com.google.common.base.Ascii;
import fi.sukkula.internal.grammar.antlr.RulesLexer;
import fi.sukkula.internal.io.Nearest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Finds a misspelt keyword and what it was meant to be, so that it causes no further errors. */
final class Keywords {
  private static final List<String> OF_DECLARATIONS =
      List.of(
          "FEATURE",
          "SET",
          "FUNCTION",
          "RELATION",
          "PRODUCTIONS",
          "AUTOMATON",
          "STATE",
          "ROLE",
          "INTERPRETATION",
          "MODEL",
          "EXTENDS",
          "PREFER",
          "FORBID");
  private static final List<String> OF_EXAMPLES = List.of("EXAMPLE", "ALLOW", "REFUSE");
  private static final List<String> ALL =
      Stream.concat(OF_DECLARATIONS.stream(), OF_EXAMPLES.stream()).toList();
  static final String EXPECTED =
      "; expected " + String.join(":, ", OF_DECLARATIONS).replace(", FORBID", " or FORBID") + ":";
  private static final int ANY_DISTANCE = 80;

  private Keywords() {}

  /** Whether a line starts with what no sound grammar has there, but a keyword would explain. */
  static boolean isMisspelt(List<? extends Token> tokens, int at) {
    Token word = tokens.get(at);
    if (at + 1 >= tokens.size()
        || (at > 0 && tokens.get(at - 1).getLine() == word.getLine())
        || !word.getText().matches("\\p{L}+")) {
      return false;
    }
    String text = word.getText();
    if (tokens.get(at + 1).getText().equals(":")) {
      // A label with a subtype may start a line too.
      return Character.isUpperCase(text.charAt(0))
          ? word.getCharPositionInLine() == 0 || text.equals(Ascii.toUpperCase(text))
          : !Nearest.to(text, ALL, 1, text.length() > 4 ? 1 : 0).isEmpty();
    }
    // A relation or a feature may bear a keyword's name.
    return word.getCharPositionInLine() == 0
        && ALL.contains(text)
        && tokens.get(at + 1).getLine() == word.getLine()
        && (text.equals("ROLE")
            || IntStream.range(1, tokens.size())
                .noneMatch(
                    other ->
                        tokens.get(other).getText().equals(text)
                            && tokens.get(other - 1).getText().endsWith(":")));
  }

  static String fault(String word) {
    String hint = Nearest.hint(word, ALL, 2);
    return "syntax error: "
        + (ALL.contains(word)
            ? word + " needs a colon right after it"
            : "'" + word + "' starts no declaration" + (hint.isEmpty() ? EXPECTED : hint));
  }

  /** The declaration under each keyword, the likeliest first; none if it is an example. */
  static List<List<Token>> readings(List<Token> tokens) {
    String word = tokens.get(0).getText();
    if (Nearest.to(word, ALL, 1, 2).stream().anyMatch(OF_EXAMPLES::contains)) {
      return List.of();
    }
    List<Token> rest = tokens.subList(tokens.get(1).getText().equals(":") ? 2 : 1, tokens.size());
    List<String> near = Nearest.to(word, OF_DECLARATIONS, 1, 1);
    return Stream.of(
            near,
            List.of("RELATION"),
            Nearest.to(word, OF_DECLARATIONS, OF_DECLARATIONS.size(), ANY_DISTANCE))
        .flatMap(List::stream)
        .map(
            keyword -> {
              CommonToken opener = new CommonToken(tokens.get(0));
              opener.setType(
                  new RulesLexer(CharStreams.fromString(keyword + ":")).nextToken().getType());
              return Stream.concat(Stream.<Token>of(opener), rest.stream()).toList();
            })
        .toList();
  }
}
