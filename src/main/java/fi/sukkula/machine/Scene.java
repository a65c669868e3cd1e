package fi.sukkula.machine;

import java.util.ArrayList;
import java.util.List;

/**
 * A regent facing a completed dependant, with all else that a relation's tests can see.
 *
 * @param regent the current constituent
 * @param dependant its nearest neighbour on one side
 * @param side that side
 * @param left the other neighbours on the left, the nearest first
 * @param right the same on the right
 * @param adjacent false if words between the two had to be passed over
 */
public record Scene(
    Lexeme regent,
    Lexeme dependant,
    Side side,
    List<Lexeme> left,
    List<Lexeme> right,
    boolean adjacent) {
  private static final Bits PHRASE = Bits.of(Bits.PHRASE);

  /** Two words with nothing round them. */
  public static Scene alone(Lexeme regent, Lexeme dependant, Side side) {
    return new Scene(
        regent, with(dependant, dependant.bits().or(PHRASE)), side, List.of(), List.of(), true);
  }

  /** The moment of a traced parse at which the regent came nearest; words count from 0. */
  public static Scene inParse(List<Lexeme> words, List<Event> trace, int regent, int dependant) {
    List<Constituent> tape = new ArrayList<>();
    for (Lexeme word : words) {
      tape.add(new Constituent(word, tape.size(), 0, Constituent.EDGE));
    }
    Constituent head = tape.get(regent);
    Constituent phrase = tape.get(dependant);
    List<Constituent> moment = List.copyOf(tape);
    int nearest = Integer.MAX_VALUE;
    for (Event event : trace) {
      Constituent actor = event.before();
      if (actor.word() == regent && !covers(actor, dependant)) {
        Link link = event.move().link();
        boolean faces =
            event.dependant().word() == dependant && (link == null || link.rule() != null);
        int distance = faces ? 0 : Math.max(actor.first() - dependant, dependant - actor.last());
        if (faces || distance < nearest) {
          nearest = distance;
          head = actor;
          moment = List.copyOf(tape);
        }
      }
      Constituent after = new Constituent(actor, event.move(), event.dependant(), Constituent.EDGE);
      tape.replaceAll(piece -> piece.word() == actor.word() ? after : piece);
      if (event.move().link() != null) {
        tape.removeIf(piece -> piece.word() == event.dependant().word());
      }
      // The dependant is taken as the parse finished it, not with fragments joined to it at the
      // end.
      for (Constituent seen : List.of(event.dependant(), after)) {
        if (seen.word() == dependant && !covers(seen, regent) && !phrase.isPhrase()) {
          phrase = seen;
        }
      }
    }
    return around(head, phrase, moment);
  }

  private static Scene around(Constituent head, Constituent phrase, List<Constituent> tape) {
    Side side = phrase.word() < head.word() ? Side.LEFT : Side.RIGHT;
    Constituent former = side == Side.LEFT ? phrase : head;
    Constituent latter = side == Side.LEFT ? head : phrase;
    List<Lexeme> left = new ArrayList<>();
    List<Lexeme> right = new ArrayList<>();
    for (Constituent piece : tape) {
      if (piece.word() < former.first()) {
        left.add(0, seen(piece));
      } else if (piece.word() > latter.last()) {
        right.add(seen(piece));
      }
    }
    Lexeme dependant = seen(phrase);
    boolean adjacent = former.last() + 1 >= latter.first();
    return new Scene(
        seen(head), with(dependant, dependant.bits().or(PHRASE)), side, left, right, adjacent);
  }

  private static boolean covers(Constituent constituent, int word) {
    return constituent.first() <= word && word <= constituent.last();
  }

  private static Lexeme seen(Constituent c) {
    return new Lexeme(
        new Bits(c.bits0, c.bits1, c.bits2, c.bits3, c.bits4),
        c.lemma,
        c.form,
        c.state,
        c.punctuation);
  }

  private static Lexeme with(Lexeme lexeme, Bits bits) {
    return new Lexeme(bits, lexeme.lemma(), lexeme.form(), lexeme.start(), lexeme.punctuation());
  }

  /** The scene with another reading for the regent, which keeps what the parse has added to it. */
  public Scene withRegent(Lexeme old, Lexeme other) {
    return new Scene(reread(regent, old, other), dependant, side, left, right, adjacent);
  }

  /** The same for the dependant. */
  public Scene withDependant(Lexeme old, Lexeme other) {
    return new Scene(regent, reread(dependant, old, other), side, left, right, adjacent);
  }

  private static Lexeme reread(Lexeme built, Lexeme old, Lexeme other) {
    Bits added = built.bits().without(old.bits());
    Bits cleared = old.bits().without(built.bits());
    return with(other, other.bits().without(cleared).or(added));
  }

  /** The neighbour with this many others before it on a side, or the edge. */
  public Lexeme neighbour(Side where, int distance) {
    int index = where == side ? distance - 1 : distance;
    List<Lexeme> others = where == Side.LEFT ? left : right;
    if (index < 0) {
      return dependant;
    }
    return index < others.size() ? others.get(index) : seen(Constituent.EDGE);
  }
}
