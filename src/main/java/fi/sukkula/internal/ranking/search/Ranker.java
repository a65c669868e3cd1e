package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import fi.sukkula.machine.Unfolding;
import fi.sukkula.tree.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ranked control: a model chooses among the steps that the grammar licenses. For one thread. */
public final class Ranker {
  private static final int STRICT_WIDTH = 16;
  private static final double STRICT_REACH = 30;

  private final Model model;
  private final Patience patience;
  private final Steps steps;
  private final Keys keys = new Keys();
  private final Keys arcKeys = new Keys();

  /** A finished parse. */
  public static final class Result {
    final Hypothesis last;

    private Result(Hypothesis last) {
      this.last = last;
    }

    /** The tree. */
    public Parse parse() {
      return Parse.of(last.tape().current());
    }

    /** Higher is better, among parses of the same sentence. */
    public double score() {
      return last.score();
    }

    /** The moves that built it. */
    public List<Event> trace(Program program) {
      List<Event> events = new ArrayList<>();
      Tape before = null;
      for (Hypothesis hypothesis : last.history()) {
        Step step = hypothesis.step();
        if (step != null) {
          events.addAll(Unfolding.of(program, Objects.requireNonNull(before), step));
        }
        before = hypothesis.tape();
      }
      return events;
    }
  }

  /** Ranks this grammar's steps with this model. */
  public Ranker(Program program, Model model, Patience patience) {
    this.patience = patience;
    this.model = model;
    this.steps = Steps.distinct(program, false);
  }

  /** A hypothesis this far behind the best is not worth its time. A wide beam is more patient. */
  private static double reach(int width) {
    return 6 + width / 2.0;
  }

  private Judge judge(Lattice lattice) {
    return lattice.encoding == null ? weights(lattice) : panel(lattice, lattice.encoding);
  }

  private Scorer weights(Lattice lattice) {
    return new Scorer(lattice, model.steps, keys, arcKeys);
  }

  private Panel panel(Lattice lattice, Encoding encoding) {
    return new Panel(lattice, encoding.arcs(), weights(lattice), patience.close);
  }

  /**
   * The best parse in which strict relations attach every word and a finite verb makes the clause;
   * empty if the search finds none.
   */
  public Optional<Result> parseStrictly(Lattice lattice) {
    Beam.Settings settings = new Beam.Settings(STRICT_WIDTH, STRICT_REACH, false, null, 0, true);
    Steps strict = Steps.distinct(lattice.program, true);
    for (Hypothesis parse : new Beam(lattice, strict, judge(lattice), settings).finish()) {
      Constituent root = parse.tape().current();
      if (lattice.options[root.word()][root.reading()].tag.finite) {
        return Optional.of(new Result(parse));
      }
    }
    return Optional.empty();
  }

  /** At most {@code count} different trees, best first. Asking for several widens the beam. */
  public List<Result> parse(Lattice lattice, int width, int count) {
    if (count == 1 && lattice.encoding != null) {
      return List.of(
          new Result(
              new Agenda(lattice, steps, panel(lattice, lattice.encoding), width, patience)
                  .finish()));
    }
    Beam.Settings settings =
        count == 1
            ? new Beam.Settings(width, reach(width), false, null, 0, false)
            : new Beam.Settings(
                Math.max(width, 2 * count) + width, Double.POSITIVE_INFINITY, true, null, 0, false);
    List<Hypothesis> best = new Beam(lattice, steps, judge(lattice), settings).finish();
    List<Result> results = new ArrayList<>(count);
    for (int i = 0; i < Math.min(count, best.size()); i++) {
      results.add(new Result(best.get(i)));
    }
    return results;
  }

  /**
   * The best parse that grants the wishes; empty if the search finds none.
   *
   * @param like a tree to keep close to, in place of asking the model
   */
  public Optional<Result> parse(
      Lattice lattice, Steps allowed, List<Wish> wishes, @Nullable List<Arc> like) {
    Judge judge =
        new Insisting(
            like == null ? judge(lattice) : new Loyalty(like),
            wishes,
            new Constraints(lattice.program));
    Beam.Settings settings =
        new Beam.Settings(STRICT_WIDTH, Double.POSITIVE_INFINITY, false, null, 0, false);
    return new Beam(lattice, allowed, judge, settings)
        .finish().stream().findFirst().map(Result::new);
  }

  /** The same parse, or the best one that better obeys the grammar's constraints. */
  public Result obeying(Lattice lattice, Result parse) {
    return lattice.program.hasConstraints() ? new Obedience(this, lattice).obeying(parse) : parse;
  }
}
