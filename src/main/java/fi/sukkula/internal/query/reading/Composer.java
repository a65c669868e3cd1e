package fi.sukkula.internal.query.reading;

import com.google.common.primitives.Ints;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the best ways to join all the words of one question into one phrase. Function words
 * find their hosts first, then literals, and then the cores join each other from the leaves of the
 * tree upwards. The tree is evidence and not law, so any phrase may be a host.
 */
final class Composer {
  /** A step: what it gives, and what it was judged by. */
  record Move(int phrase, float score, float prior, Evidence evidence) {}

  /** A whole question as one phrase. */
  record Derivation(Phrase phrase, float score, List<Move> moves) {}

  /** In a slot: the word has joined another. */
  private static final int GONE = -1;

  /** In a slot, less its lowest tier: the word's meaning has not been chosen. */
  private static final int UNCHOSEN = -2;

  /** A join seldom gains more than this by its rule, so a remote one need not be tried. */
  private static final float MOST_GAIN = 1;

  /** "Coloradon joet" and "jokia Coloradossa" are not rivers of that name. */
  private static final float OBLIQUE_NAME = 6;

  /** Lent by a core that waits for a second round, since it has yet to pay for its join. */
  private static final float DEPOSIT = 3;

  /** "Joki nimeltä Colorado" is not in Colorado. */
  private static final float STRAY_NAME = 4;

  /** "Missä osavaltiossa" asks for nothing else. */
  private static final float STRAY_DETERMINER = 4;

  /** "Nimi, kaupunki ja vuosi" asks for all three. */
  private static final float SWALLOWED = 3;

  /** What follows mutta or eikä is not said of what precedes it, but of what both are said of. */
  private static final float ACROSS_BUT = 4;

  /** "Paljonko kahvia" asks for an amount of coffee, and not for its price. */
  private static final float PRICE_FOR_AMOUNT = 3;

  private static final int CORE = Meaning.Tier.CORE.ordinal();

  /**
   * The score counts each word against the best meaning that it could have, so that states compare.
   */
  private record State(int[] slots, float score, @Nullable State previous, List<Move> moves) {}

  private final Syntax syntax;
  private final Marking marking;
  private final Joining joining;
  private final ReaderWeights weights;
  private final Deadline deadline;
  private final List<Phrase> phrases = new ArrayList<>();
  private final Map<Phrase, Integer> numbers = new HashMap<>();
  private final Map<Long, List<Move>> joins = new HashMap<>();

  /** For each word and tier, its meanings from that tier up, best first. */
  private final List<List<List<Move>>> options = new ArrayList<>();

  /** For each word and tier, the best score of its meanings from that tier up. */
  private final float[][] best;

  private Map<List<Integer>, State> next = new HashMap<>();

  /** The best scores of the next states, the lowest at the head. */
  private final PriorityQueue<Float> leading = new PriorityQueue<>();

  /** A state that scores no more will not go on. */
  private float floor;

  private int width;
  private float reach;

  Composer(
      List<List<Choice<Meaning>>> meanings,
      Syntax syntax,
      Marking marking,
      Joining joining,
      ReaderWeights weights) {
    this.syntax = syntax;
    this.marking = marking;
    this.joining = joining;
    this.weights = weights;
    this.deadline = marking.schema().deadline;
    best = new float[meanings.size()][CORE + 2];
    for (int word = 0; word < best.length; word++) {
      Arrays.fill(best[word], Float.NEGATIVE_INFINITY);
      List<Move> own = new ArrayList<>();
      for (Choice<Meaning> choice : meanings.get(word)) {
        Move move =
            move(
                new Phrase(choice.value(), word, 1L << word),
                choice.cost(),
                Evidence.ofWord(choice, syntax, word));
        own.add(move);
        for (int tier = 0; tier <= tier(move.phrase()); tier++) {
          best[word][tier] = Math.max(best[word][tier], move.score());
        }
      }
      own.sort(Comparator.comparingDouble(move -> -move.score()));
      options.add(
          IntStream.rangeClosed(0, CORE)
              .mapToObj(tier -> own.stream().filter(move -> tier(move.phrase()) >= tier).toList())
              .toList());
    }
  }

  private Move move(Phrase phrase, float cost, Evidence evidence) {
    int number = numbers.computeIfAbsent(phrase, added -> phrases.size());
    if (number == phrases.size()) {
      phrases.add(phrase);
    }
    return new Move(number, weights.sum(evidence) - cost, -cost, evidence);
  }

  private int tier(int phrase) {
    return phrases.get(phrase).meaning().tier().ordinal();
  }

  /** It keeps so many states, of those that are at most so far behind the best. */
  List<Derivation> search(int states, float behind) {
    width = states;
    reach = behind;
    int[] slots = new int[options.size()];
    Arrays.fill(slots, UNCHOSEN);
    float start = 0;
    for (float[] word : best) {
      start += word[0];
    }
    List<State> beam = List.of(new State(slots, start, null, List.of()));
    List<Integer> inText = IntStream.range(0, slots.length).boxed().toList();
    List<Integer> inTree = syntax.order();
    for (int round = 0; round <= CORE + 1; round++) {
      for (int word : round >= CORE ? inTree : inText) {
        beam = turn(beam, word, round, syntax.nearestFirst(word, inText));
      }
    }
    return beam.stream().flatMap(state -> derivation(state).stream()).toList();
  }

  private List<State> turn(List<State> beam, int word, int round, List<Integer> hosts) {
    if (beam.stream().allMatch(state -> state.slots()[word] == GONE)) {
      return beam;
    }
    next = new LinkedHashMap<>();
    leading.clear();
    floor = Float.NEGATIVE_INFINITY;
    for (State state : beam) {
      deadline.check();
      expand(state, word, round, hosts);
    }
    return next.values().stream()
        .filter(state -> state.score() >= floor)
        .sorted(Comparator.comparingDouble(state -> -state.score()))
        .limit(width)
        .toList();
  }

  /** There is a round for each tier, and one more for the cores that waited. */
  private void expand(State state, int word, int round, List<Integer> hosts) {
    int tier = Math.min(round, CORE);
    int slot = state.slots()[word];
    if (slot == GONE || (slot >= 0 && tier(slot) > tier)) {
      offer(state);
      return;
    } else if (slot <= UNCHOSEN && best[word][tier + 1] > Float.NEGATIVE_INFINITY) {
      offer(
          state,
          word,
          UNCHOSEN - tier - 1,
          word,
          UNCHOSEN - tier - 1,
          best[word][tier + 1] - best[word][UNCHOSEN - slot],
          List.of());
    }
    boolean last =
        tier == CORE
            && hosts.stream().allMatch(host -> host == word || state.slots()[host] == GONE);
    if (round == CORE && best[word][CORE] > Float.NEGATIVE_INFINITY) {
      offer(state, word, slot, word, slot, last ? 0 : -DEPOSIT, List.of());
      if (last) {
        return;
      }
    }
    for (Move own : meanings(word, slot)) {
      float regret = regret(word, slot, own) + (round > CORE && !last ? DEPOSIT : 0);
      if (tier(own.phrase()) != tier) {
        continue;
      } else if (last || phrases.get(own.phrase()).meaning().equals(Meaning.NOTHING)) {
        int left = last ? own.phrase() : GONE;
        offer(state, word, left, word, left, regret, List.of(own));
        continue;
      }
      for (int host : hosts) {
        attach(state, word, own, regret, host);
      }
    }
  }

  private void attach(State state, int word, Move own, float ownRegret, int host) {
    int slot = state.slots()[host];
    int tier = tier(own.phrase());
    for (Move taking : host == word || slot == GONE ? List.<Move>of() : meanings(host, slot)) {
      float regret = ownRegret + regret(host, slot, taking);
      if ((tier == CORE || tier(taking.phrase()) > tier)
          && state.score()
                  + regret
                  + MOST_GAIN
                  - syntax.remoteness(phrases.get(taking.phrase()), phrases.get(own.phrase()))
              > floor) {
        for (Move join : joins(taking.phrase(), own.phrase())) {
          offer(
              state,
              word,
              GONE,
              host,
              join.phrase(),
              regret + join.score(),
              List.of(own, taking, join));
        }
      }
    }
  }

  private List<Move> meanings(int word, int slot) {
    if (slot >= 0) {
      return List.of(new Move(slot, 0, 0, sink -> {}));
    }
    return options.get(word).get(UNCHOSEN - slot);
  }

  private float regret(int word, int slot, Move chosen) {
    return slot >= 0 ? 0 : chosen.score() - best[word][UNCHOSEN - slot];
  }

  private List<Move> joins(int one, int other) {
    return joins.computeIfAbsent(
        (long) one * Integer.MAX_VALUE + other,
        pair -> {
          List<Move> moves = new ArrayList<>();
          addJoins(phrases.get(one), phrases.get(other), moves);
          if (tier(other) == CORE) {
            addJoins(phrases.get(other), phrases.get(one), moves);
          }
          return moves;
        });
  }

  private void addJoins(Phrase host, Phrase guest, List<Move> moves) {
    List<Choice<Meaning>> ways =
        guest.meaning().core() == null
            ? marking.apply(guest.meaning(), host.meaning())
            : joining.join(host.meaning(), guest.meaning(), host.head() < guest.head());
    if (!ways.isEmpty()) {
      Syntax.Setting setting = syntax.between(host, guest);
      for (Choice<Meaning> way : ways) {
        moves.add(
            move(
                new Phrase(way.value(), host.head(), host.words() | guest.words()),
                way.cost() + setting.cost() + misfit(way, setting, host, guest),
                Evidence.ofJoin(way.notes(), setting, host.meaning(), guest.meaning())));
      }
    }
  }

  private void offer(
      State state, int word, int left, int host, int joined, float gain, List<Move> moves) {
    if (state.score() + gain > floor) {
      int[] slots = state.slots().clone();
      slots[word] = left;
      slots[host] = joined;
      offer(new State(slots, state.score() + gain, state, moves));
    }
  }

  private void offer(State state) {
    State rival = next.putIfAbsent(Ints.asList(state.slots()), state);
    if (rival == null) {
      leading.add(state.score());
    } else if (state.score() > rival.score()) {
      next.put(Ints.asList(state.slots()), state);
    }
    floor = Math.max(floor, state.score() - reach);
    if (leading.size() > width) {
      floor = Math.max(floor, leading.remove());
    }
  }

  private Optional<Derivation> derivation(State end) {
    List<Move> moves = new ArrayList<>();
    for (State state = end; state != null; state = state.previous()) {
      moves.addAll(state.moves());
    }
    return Arrays.stream(end.slots())
        .filter(slot -> slot >= 0)
        .mapToObj(slot -> new Derivation(phrases.get(slot), end.score(), moves))
        .findFirst();
  }

  /** What the grammar all but rules out. */
  private float misfit(Choice<Meaning> way, Syntax.Setting setting, Phrase host, Phrase guest) {
    if (way.notes().contains(Limits.INCLUSIVE) && !syntax.hasOrMore()) {
      return 2 * STRAY_NAME;
    }
    if (guest.meaning().core() == null) {
      if (guest.meaning().has(Mark.OR)
          && host.meaning().core() != null
          && syntax.opensOrMore(guest.head())) {
        return 2 * STRAY_NAME;
      }
      if (host.meaning().core() instanceof Things
          && way.value().core() instanceof Property
          && syntax.isDetermined(host.head())) {
        return STRAY_DETERMINER;
      }
      int noun =
          guest.meaning().hasAny(Mark.bits(Mark.ASKED, Mark.AMOUNT))
              ? syntax.determined(guest.head())
              : -1;
      boolean priced =
          noun >= 0
              && host.meaning().core() instanceof Things rows
              && rows.named() != null
              && way.notes().stream().anyMatch(note -> note.matches("much(Named)?:money.*"));
      return (noun >= 0 && noun != host.head())
              || (guest.meaning().has(Mark.ASKED)
                  && noun < 0
                  && syntax.asksPastSubject(guest.head(), host.head()))
          ? STRAY_DETERMINER
          : priced ? PRICE_FOR_AMOUNT : 0;
    }
    if ((syntax.areOpposed(host.head(), guest.head())
            || (host.meaning().has(Mark.NOT) && guest.meaning().has(Mark.NOT)))
        && (host.meaning().has(Mark.NOT)
            || host.meaning().rows().role() != null
            || host.meaning().rows().named() != null)
        && way.notes().get(0).equals("restrict")) {
      return ACROSS_BUT;
    }
    boolean idle =
        Stream.of(host, guest)
            .map(Phrase::meaning)
            .anyMatch(
                each ->
                    each.rows().isAll()
                        && !each.tests()
                        && each.aggregate() == null
                        && !each.hasAny(~Mark.bits(Mark.ASKED)));
    boolean kept =
        way.value().others().size()
            > host.meaning().others().size() + guest.meaning().others().size();
    if (idle && !kept && syntax.areListed(host.head(), guest.head())) {
      return SWALLOWED;
    }
    if (way.notes().contains(Joining.ABSORBED) && syntax.isAskedFor(guest.head())) {
      return STRAY_DETERMINER;
    }
    if (way.notes().contains(Joining.APPOSITION)) {
      return setting.oblique() && !setting.naming() ? OBLIQUE_NAME : 0;
    }
    boolean named = guest.meaning().core() instanceof Things things && things.named() != null;
    return named
            && setting.naming()
            && !guest.meaning().rows().table().equals(host.meaning().rows().table())
        ? STRAY_NAME
        : 0;
  }
}
