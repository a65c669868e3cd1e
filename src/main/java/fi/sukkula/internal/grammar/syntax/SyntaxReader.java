package fi.sukkula.internal.grammar.syntax;

import com.google.common.base.Enums;
import fi.sukkula.internal.grammar.antlr.RulesLexer;
import fi.sukkula.internal.grammar.antlr.RulesParser;
import fi.sukkula.internal.grammar.antlr.RulesParser.DeclarationContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.SourceContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.UnitContext;
import fi.sukkula.machine.Tables.Property;
import fi.sukkula.tree.WordClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of one file into a grammar's {@link Syntax}. */
public final class SyntaxReader {
  private static final Production UNREAD = new Production.Sequence(List.of());

  private final Syntax syntax;
  private final Faults faults;
  private final UnitParser source;
  private final ProductionReader productions;
  private Syntax.@Nullable Automaton automaton;

  private SyntaxReader(String file, Syntax syntax, Faults faults) {
    this.syntax = syntax;
    this.faults = faults;
    this.source = new UnitParser(file, faults);
    this.productions = new ProductionReader(source);
  }

  public static Syntax read(Map<String, String> files, Faults faults) {
    Syntax syntax = new Syntax();
    files.forEach(
        (file, text) ->
            UnitParser.split(text).forEach(new SyntaxReader(file, syntax, faults)::readUnit));
    return syntax;
  }

  private void readUnit(List<Token> tokens) {
    if (!Keywords.isMisspelt(tokens, 0)) {
      readSound(tokens);
      return;
    }
    faults.add(source.place(tokens.get(0)), Keywords.fault(tokens.get(0).getText()));
    UnitParser quiet = new UnitParser("", new Faults(Path.of("")));
    List<List<Token>> readings = Keywords.readings(tokens);
    if (!readings.isEmpty()) {
      readSound(
          readings.stream()
              .filter(reading -> quiet.parse(reading).isPresent())
              .findFirst()
              .orElse(readings.get(0)));
    }
  }

  private void readSound(List<Token> tokens) {
    Optional<UnitContext> unit = source.parse(tokens);
    if (unit.isEmpty()) {
      declareUnread(tokens);
      return;
    }
    DeclarationContext declaration = unit.get().declaration();
    if (declaration != null) {
      declare(declaration);
    }
    String relation = declaration instanceof RulesParser.RelationContext r ? r.name.getText() : "";
    boolean lenient = declaration instanceof RulesParser.RelationContext r && r.lenient != null;
    for (Token token : tokens) {
      if (token.getType() == RulesLexer.EXAMPLE) {
        ExampleReader.read(token.getText(), relation, lenient, source.place(token), faults)
            .ifPresent(syntax.examples::add);
      }
    }
  }

  private void declare(DeclarationContext declaration) {
    if (declaration instanceof RulesParser.FeatureContext feature) {
      List<Syntax.Source> sources = feature.source().stream().map(this::source).toList();
      syntax.features.add(new Syntax.Feature(source.name(feature.name), sources));
    } else if (declaration instanceof RulesParser.SetContext set) {
      syntax.sets.add(new Syntax.NamedSet(source.name(set.name), productions.allOf(set.term())));
    } else if (declaration instanceof RulesParser.FunctionContext function) {
      List<String> labels = function.label().stream().map(RuleContext::getText).toList();
      syntax.functions.add(new Syntax.Function(source.name(function.name), labels));
    } else if (declaration instanceof RulesParser.RelationContext relation) {
      Production body = productions.choice(relation.choice());
      if (relation.lenient != null) {
        body =
            ProductionReader.sequenceOf(
                List.of(new Production.Lenient(source.place(relation.lenient)), body));
      }
      syntax.relations.add(new Syntax.Relation(source.name(relation.name), body, false));
    } else if (declaration instanceof RulesParser.ProductionsContext shared) {
      syntax.relations.add(
          new Syntax.Relation(source.name(shared.name), productions.choice(shared.choice()), true));
    } else if (declaration instanceof RulesParser.AutomatonContext head) {
      Term condition = head.term().isEmpty() ? null : productions.allOf(head.term());
      open(source.name(head.name), condition, head.shared.stream().map(source::name).toList());
    } else if (declaration instanceof RulesParser.StateContext state) {
      addState(source.name(state.name), productions.choice(state.choice()));
    } else if (declaration instanceof RulesParser.ModelContext model) {
      syntax.models.add(source.name(model.name));
    } else if (declaration instanceof RulesParser.ExtensionContext extension) {
      syntax.bases.add(source.name(extension.name));
    } else if (declaration instanceof RulesParser.ConstraintContext constraint) {
      syntax.constraints.add(
          new Syntax.Constraint(
              source.name(constraint.name),
              constraint.FORBID() != null,
              productions.choice(constraint.choice())));
    } else if (declaration instanceof RulesParser.RoleContext role) {
      syntax.roles.add(source.name(role.name));
    } else if (declaration instanceof RulesParser.InterpretationContext roles) {
      syntax.interpretations.add(
          new Syntax.State(source.name(roles.name), productions.choice(roles.choice())));
    }
  }

  /** Declares the name of a faulty declaration, so that its uses are not reported as well. */
  private void declareUnread(List<Token> tokens) {
    if (tokens.size() < 2) {
      return;
    }
    Name name = source.name(tokens.get(1));
    switch (tokens.get(0).getType()) {
      case RulesLexer.FEATURE, RulesLexer.SET ->
          syntax.features.add(new Syntax.Feature(name, List.of()));
      case RulesLexer.FUNCTION -> syntax.functions.add(new Syntax.Function(name, List.of()));
      case RulesLexer.RELATION, RulesLexer.PRODUCTIONS ->
          syntax.relations.add(new Syntax.Relation(name, UNREAD, false));
      case RulesLexer.AUTOMATON -> open(name, null, List.of());
      case RulesLexer.STATE -> addState(name, UNREAD);
      case RulesLexer.ROLE -> syntax.roles.add(name);
      default -> {}
    }
  }

  private void open(Name name, @Nullable Term condition, List<Name> uses) {
    automaton = new Syntax.Automaton(name, condition, uses, new ArrayList<>());
    syntax.automata.add(automaton);
  }

  private void addState(Name name, Production body) {
    if (automaton == null) {
      faults.add(name.place(), "state " + name.text() + " has no AUTOMATON above it in this file");
    } else {
      automaton.states().add(new Syntax.State(name, body));
    }
  }

  private Syntax.Source source(SourceContext context) {
    if (context instanceof RulesParser.InflectionSourceContext) {
      return new Syntax.Source(Property.INFLECTION, context.getText());
    } else if (context instanceof RulesParser.MarkSourceContext) {
      return new Syntax.Source(Property.MARK, context.stop.getText());
    } else if (context instanceof RulesParser.WordSourceContext) {
      Term.Word word = ProductionReader.word(context.start);
      return new Syntax.Source(word.isLemma() ? Property.LEMMA : Property.FORM, word.text());
    }
    if (context.getText().equals(Extension.INHERITED)) {
      return new Syntax.Source(Property.FUNCTION, Extension.INHERITED);
    }
    if (!Enums.getIfPresent(WordClass.class, context.getText()).isPresent()) {
      faults.add(
          source.place(context.start),
          "unknown word class " + context.getText() + "; expected a UPOS tag such as NOUN");
    }
    return new Syntax.Source(Property.WORD_CLASS, context.getText());
  }
}
