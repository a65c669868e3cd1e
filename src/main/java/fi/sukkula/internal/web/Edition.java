package fi.sukkula.internal.web;

import com.google.common.base.Suppliers;
import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.engine.Language;
import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.grammar.syntax.GrammarFiles;
import fi.sukkula.internal.grammar.syntax.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One good state of the grammar.
 *
 * @param usual ranked if the grammar has a model
 * @param rules empty for a jar, which has no text
 * @param sources the text of each rule file, by its path in the grammar
 */
record Edition(
    Engine usual,
    Engine inRuleOrder,
    Language language,
    Supplier<Optional<Compilation>> rules,
    Map<String, String> sources) {
  private static final Supplier<Map<String, String>> BUILT_IN =
      Suppliers.memoize(GrammarFiles::builtIn);

  static Edition builtIn() {
    return of(
        Language.load(null, null, null),
        Suppliers.memoize(() -> Optional.of(Compilation.builtIn())),
        BUILT_IN.get());
  }

  /** Throws {@link InputException} with the grammar's faults. */
  static Edition of(Path grammar) {
    if (!Files.isDirectory(grammar)) {
      return of(Language.load(grammar, null, null), Optional::empty, Map.of());
    }
    Compilation rules = Compilation.of(grammar);
    return of(Language.of(rules, null, null), () -> Optional.of(rules), rules.sources());
  }

  private static Edition of(
      Language language, Supplier<Optional<Compilation>> rules, Map<String, String> sources) {
    Engine usual = Engine.of(language);
    return new Edition(usual, usual.inRuleOrder(), language, rules, sources);
  }

  /** Null if the text is not at hand. */
  @Nullable String source(String file) {
    return file.startsWith(Place.BUILT_IN)
        ? BUILT_IN.get().get(file.substring(Place.BUILT_IN.length()))
        : sources.get(file);
  }

  Engine engine(boolean ruleOrder) {
    return ruleOrder ? inRuleOrder : usual;
  }
}
