package fi.sukkula.internal.grammar.emit;

import fi.sukkula.internal.grammar.check.Paths.Deed;
import fi.sukkula.internal.grammar.check.Symbols;
import fi.sukkula.internal.grammar.syntax.Faults;
import fi.sukkula.internal.grammar.syntax.Name;
import fi.sukkula.internal.grammar.syntax.Place;
import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.machine.Bits;
import fi.sukkula.machine.Casting;
import fi.sukkula.machine.Control;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Move;
import fi.sukkula.machine.Move.Change;
import fi.sukkula.tree.Rule;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Folds the actions of one path into a {@link Move}, and reports those that do not go together. */
final class MoveBuilder {
  private final Symbols symbols;
  private final List<String> stateNames;
  private final Faults faults;

  MoveBuilder(Symbols symbols, List<String> stateNames, Faults faults) {
    this.symbols = symbols;
    this.stateNames = stateNames;
    this.faults = faults;
  }

  Move fold(List<Deed> path, Place state) {
    single(path, Production.Cast.class, "gives a role")
        .ifPresent(
            cast ->
                faults.add(
                    cast.place(), "only the INTERPRETATION gives roles, and a state reaches this"));
    Optional<Link> link = link(path);
    Bits function = link.map(symbols::linkBits).orElse(Bits.NONE);
    Change change = new Change(Bits.NONE, function, Bits.NONE);
    for (Deed deed : path) {
      change = change.and(change(deed.action()));
    }
    Optional<Production.GoTo> goTo = single(path, Production.GoTo.class, "changes state");
    Optional<Production.HandOver> handOver =
        single(path, Production.HandOver.class, "hands over control");
    Place place = path.isEmpty() ? state : path.get(path.size() - 1).action().place();
    return new Move(
        link.orElse(null),
        change,
        goTo.map(found -> stateNames.indexOf(found.state().text())).orElse(Move.SAME_STATE),
        goTo.map(Production.GoTo::side).orElse(null),
        handOver.map(Production.HandOver::control).orElse(Control.STAY),
        place.file() + ":" + place.line());
  }

  /** The same for a path through the interpretation. */
  Casting cast(List<Deed> path) {
    for (Deed deed : path) {
      if (!(deed.action() instanceof Production.Cast
          || deed.action() instanceof Production.Lenient)) {
        faults.add(
            deed.action().place(), "the INTERPRETATION reaches this, but can only give roles");
      }
    }
    return single(path, Production.Cast.class, "gives a role")
        .map(cast -> new Casting(cast.kind(), cast.name().text()))
        .orElse(Casting.NONE);
  }

  private Change change(Production.Action action) {
    if (action instanceof Production.SetFeature set) {
      Bits bits = symbols.anyMask(set.feature().text()).orElseThrow();
      return set.value()
          ? new Change(Bits.NONE, bits, Bits.NONE)
          : new Change(bits, Bits.NONE, Bits.NONE);
    } else if (action instanceof Production.Inherit inherit) {
      return new Change(
          Bits.NONE, Bits.NONE, symbols.anyMask(inherit.features().text()).orElseThrow());
    }
    return Change.NONE;
  }

  private Optional<Link> link(List<Deed> path) {
    Optional<Production.Label> label = single(path, Production.Label.class, "attaches D");
    Optional<Production.Attach> attach = single(path, Production.Attach.class, "attaches D");
    Optional<Production.Delete> delete = single(path, Production.Delete.class, "attaches D");
    if (label.isEmpty() || attach.isEmpty() || delete.isEmpty()) {
      Optional.<Production.Action>empty()
          .or(() -> label)
          .or(() -> attach)
          .or(() -> delete)
          .ifPresent(
              lone ->
                  faults.add(
                      lone.place(),
                      "(D:=Function), (C:-D) and (DELETE D) go together; (ATTACH Function) does all three"));
      return Optional.empty();
    }
    String function = label.get().function().text();
    Name chosen = label.get().label();
    String udLabel =
        chosen != null
            ? chosen.text()
            : Objects.requireNonNull(symbols.functions.get(function)).labels().get(0);
    boolean lenient = path.stream().anyMatch(deed -> deed.action() instanceof Production.Lenient);
    Deed attaching =
        path.stream()
            .filter(deed -> deed.action() instanceof Production.Attach)
            .findFirst()
            .orElseThrow();
    Place place = attach.get().place();
    return Optional.of(
        new Link(
            function, udLabel, new Rule(attaching.owner(), place.file(), place.line(), lenient)));
  }

  private <A extends Production.Action> Optional<A> single(
      List<Deed> path, Class<A> type, String what) {
    List<A> found =
        path.stream().map(Deed::action).filter(type::isInstance).map(type::cast).toList();
    if (found.size() > 1) {
      Place first = found.get(0).place();
      faults.add(
          found.get(1).place(),
          "the production " + what + " twice: here and at " + first.file() + ":" + first.line());
    }
    return found.stream().findFirst();
  }
}
