package fi.sukkula.internal.web;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.syntax.GrammarFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One good state of the grammar.
 *
 * @param usual ranked if the grammar has a model
 * @param sources the text of a rule file by its path in the grammar; null if it is not at hand
 */
record Edition(
    Engine usual,
    Engine inRuleOrder,
    Language language,
    Function<String, @Nullable String> sources) {

  static Edition builtIn() {
    return of(Language.load(null, null, null), Edition::builtInSource);
  }

  /** Throws {@link InputException} with the grammar's faults. */
  static Edition of(Path grammar) {
    Map<String, String> sources =
        Files.isDirectory(grammar) ? GrammarFiles.read(grammar) : Map.of();
    return of(Language.load(grammar, null, null), sources::get);
  }

  private static Edition of(Language language, Function<String, @Nullable String> sources) {
    Engine usual = Engine.of(language);
    return new Edition(usual, usual.inRuleOrder(), language, sources);
  }

  private static @Nullable String builtInSource(String file) {
    try (InputStream in = Edition.class.getResourceAsStream("/fi/sukkula/source/" + file)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Engine engine(boolean ruleOrder) {
    return ruleOrder ? inRuleOrder : usual;
  }
}
