package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A step that a search may take. Most are never taken, so the new tape is not made yet.
 *
 * @param from null, like the step, before the first word
 * @param first the first step in rule order on the same tape
 * @param reading that of the word which the step starts, if it starts one
 */
record Offer(
    @Nullable Hypothesis from,
    @Nullable Step step,
    @Nullable Step first,
    int reading,
    float score,
    float loss) {
  Hypothesis takeUp(Lattice lattice, Tape start) {
    Tape tape = from == null || step == null ? start : step.apply(from.tape());
    if (reading > 0) {
      Option option = lattice.options[tape.current().word()][reading];
      tape = tape.withReading(option.lexeme(lattice.program), reading);
    }
    long arcs = from == null ? 0 : from.arcs();
    Link link = step == null ? null : step.link();
    if (step != null && link != null) {
      long ends = (long) step.actor().word() << 32 | step.dependant().word();
      arcs += Keys.mix(ends, link.labelKey());
    }
    return new Hypothesis(tape, from, step, first, score, loss, arcs);
  }
}
