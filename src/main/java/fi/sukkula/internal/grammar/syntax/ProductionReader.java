package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.internal.grammar.antlr.RulesLexer;
import fi.sukkula.internal.grammar.antlr.RulesParser;
import fi.sukkula.internal.grammar.antlr.RulesParser.AtomContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.ChoiceContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.ItemContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.LabelContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.SequenceContext;
import fi.sukkula.internal.grammar.antlr.RulesParser.TermContext;
import fi.sukkula.internal.grammar.syntax.Production.Target;
import fi.sukkula.machine.Casting;
import fi.sukkula.machine.Control;
import fi.sukkula.machine.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Turns ANTLR's parse trees of productions and terms into {@link Production}s and {@link Term}s.
 */
final class ProductionReader {
  private final UnitParser source;

  ProductionReader(UnitParser source) {
    this.source = source;
  }

  Production choice(ChoiceContext choice) {
    List<Production> alternatives = choice.sequence().stream().map(this::sequence).toList();
    return alternatives.size() == 1 ? alternatives.get(0) : new Production.Choice(alternatives);
  }

  private Production sequence(SequenceContext sequence) {
    List<Production> parts = new ArrayList<>();
    for (ItemContext item : sequence.item()) {
      parts.add(item(item));
    }
    if (sequence.choice() != null) {
      parts.add(choice(sequence.choice()));
    }
    return sequenceOf(parts);
  }

  static Production sequenceOf(List<? extends Production> parts) {
    List<Production> items = new ArrayList<>();
    for (Production part : parts) {
      if (part instanceof Production.Sequence nested) {
        items.addAll(nested.items());
      } else {
        items.add(part);
      }
    }
    return items.size() == 1 ? items.get(0) : new Production.Sequence(List.copyOf(items));
  }

  private Production item(ItemContext item) {
    if (item instanceof RulesParser.AlwaysContext) {
      return new Production.Sequence(List.of());
    } else if (item instanceof RulesParser.CallContext call) {
      return new Production.Call(source.name(call.start));
    } else if (item instanceof RulesParser.GroupContext group) {
      return choice(group.choice());
    } else if (item instanceof RulesParser.UnlessContext unless) {
      return new Production.Unless(choice(unless.choice()), quote(item));
    } else if (item instanceof RulesParser.TestContext test) {
      String target = test.target.getText();
      return new Production.Test(
          target.equals("R") ? Target.C : Target.valueOf(target), allOf(test.term()), quote(item));
    } else if (item instanceof RulesParser.SearchContext search) {
      Side side = search.SEARCH().getText().startsWith("L") ? Side.LEFT : Side.RIGHT;
      Term until = search.until.isEmpty() ? new Term.AnyOf(List.of()) : allOf(search.until);
      return new Production.Search(side, allOf(search.wanted), until, quote(item));
    }
    return action(item, source.place(item.start));
  }

  private Production.Quote quote(ItemContext item) {
    Interval whole = Interval.of(item.start.getStartIndex(), item.stop.getStopIndex());
    String text = item.start.getInputStream().getText(whole);
    return new Production.Quote(text.replaceAll("\\s+", " "), source.place(item.start));
  }

  private Production action(ItemContext item, Place place) {
    if (item instanceof RulesParser.LabellingContext labelling) {
      return label(labelling.NAME().getSymbol(), labelling.label(), place);
    } else if (item instanceof RulesParser.AttachingContext) {
      return attach(place);
    } else if (item instanceof RulesParser.DeletingContext) {
      return new Production.Delete(place);
    } else if (item instanceof RulesParser.AttachAsContext as) {
      return sequenceOf(
          List.of(
              label(as.NAME().getSymbol(), as.label(), place),
              attach(place),
              new Production.Delete(place)));
    } else if (item instanceof RulesParser.GoToContext goTo) {
      Side side = goTo.side() == null ? null : Side.valueOf(goTo.side().getText());
      return new Production.GoTo(source.name(goTo.STATE_NAME().getSymbol()), side, place);
    } else if (item instanceof RulesParser.SetFeaturesContext set) {
      return sequenceOf(set.signed().stream().map(signed -> setFeature(signed, place)).toList());
    } else if (item instanceof RulesParser.InheritContext inherit) {
      return sequenceOf(
          inherit.NAME().stream()
              .map(name -> new Production.Inherit(source.name(name.getSymbol()), place))
              .toList());
    } else if (item instanceof RulesParser.GiveRoleContext role) {
      return new Production.Cast(Casting.Kind.ROLE, source.name(role.NAME().getSymbol()), place);
    } else if (item instanceof RulesParser.FillSlotContext slot) {
      Casting.Kind kind = slot.AS() == null ? Casting.Kind.SLOT : Casting.Kind.SLOT_OF_DEPENDANT;
      return new Production.Cast(kind, source.name(slot.NAME().getSymbol()), place);
    }
    RulesParser.HandOverContext handOver = (RulesParser.HandOverContext) item;
    String operation = handOver.operation.getText().equals("BuildPhraseOn") ? "PUSH_" : "POP_";
    return new Production.HandOver(Control.valueOf(operation + handOver.side().getText()), place);
  }

  private Production setFeature(RulesParser.SignedContext signed, Place place) {
    return new Production.SetFeature(
        source.name(signed.NAME().getSymbol()), signed.sign.getText().equals("+"), place);
  }

  private Production label(Token function, @Nullable LabelContext label, Place place) {
    Name udLabel = label == null ? null : new Name(label.getText(), source.place(label.start));
    return new Production.Label(source.name(function), udLabel, place);
  }

  /** Only a completed constituent can be attached, so the action carries that test with it. */
  private static Production attach(Place place) {
    Term phrase = new Term.Named(new Name(Syntax.PHRASE, place));
    return sequenceOf(
        List.of(
            new Production.Test(Target.D, phrase, new Production.Quote("(D=+phrase)", place)),
            new Production.Attach(place)));
  }

  Term allOf(List<TermContext> terms) {
    return terms.size() == 1 ? term(terms.get(0)) : new Term.AllOf(terms(terms));
  }

  private List<Term> terms(List<TermContext> terms) {
    return terms.stream().map(this::term).toList();
  }

  private Term term(TermContext term) {
    Term atom = atom(term.atom());
    return term.sign != null && term.sign.getText().equals("-") ? new Term.Not(atom) : atom;
  }

  private Term atom(AtomContext atom) {
    if (atom instanceof RulesParser.NamedContext) {
      return new Term.Named(source.name(atom.start));
    } else if (atom instanceof RulesParser.WordContext) {
      return word(atom.start);
    } else if (atom instanceof RulesParser.HasContext) {
      return new Term.Has(source.name(atom.stop));
    } else if (atom instanceof RulesParser.AttachedAsContext) {
      return new Term.As(source.name(atom.stop));
    } else if (atom instanceof RulesParser.AgreesContext) {
      return new Term.Agrees(source.name(atom.stop));
    } else if (atom instanceof RulesParser.AnyOfContext anyOf) {
      return new Term.AnyOf(terms(anyOf.term()));
    }
    return allOf(((RulesParser.AllOfContext) atom).term());
  }

  static Term.Word word(Token quoted) {
    String text = quoted.getText();
    String bare = text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1");
    return new Term.Word(bare.toLowerCase(Locale.ROOT), quoted.getType() == RulesLexer.LEMMA);
  }
}
