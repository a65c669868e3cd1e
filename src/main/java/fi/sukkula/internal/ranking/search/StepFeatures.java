package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The features of a step, in three lists: those of the tape choose the kind of step, those of the
 * arc choose its label, and those of the move choose among productions. In the templates {@code c}
 * is the active constituent, {@code l} and {@code l2} are on its left, and {@code r} is the next
 * word.
 */
final class StepFeatures {
  private final Outlook outlook;

  /** Two for each word, as a phrase and before, since tapes share most of their constituents. */
  private final @Nullable View[] views;

  private View c;
  private View l;
  private View l2;
  private int l3;
  private int next;
  private int favourite;
  private int distance;

  StepFeatures(Lattice lattice) {
    this.outlook = new Outlook(lattice);
    this.views = new View[2 * lattice.size() + 2];
    c = new View();
    l = c;
    l2 = c;
  }

  private View view(Constituent constituent) {
    int slot = 2 * (constituent.word() + 1) + (constituent.isPhrase() ? 1 : 0);
    View view = views[slot];
    if (view == null) {
      view = new View();
      views[slot] = view;
    }
    view.show(constituent, outlook);
    return view;
  }

  /** Looks at a tape, given the step that rule order would take there. */
  void focus(Tape tape, Step first) {
    c = view(tape.current());
    l = view(tape.left());
    l2 = view(tape.left().outward);
    Constituent third = tape.left().outward.outward;
    l3 = Keys.pair(outlook.head(third).role, third.isPhrase() ? 1 : 0);
    next = tape.current().last() + 1;
    favourite = Keys.pair(first.kind().ordinal(), relation(first));
    distance = l.index < 0 ? -1 : Outlook.bucket(c.index - l.index);
  }

  private static int relation(Step step) {
    Link link = step.link();
    return link == null ? 0 : link.ruleKey();
  }

  void ofTape(Keys keys) {
    keys.begin(3);
    single(keys);
    withLeft(keys);
    withRight(keys);
    farAhead(keys);
    needs(keys);
  }

  private void single(Keys keys) {
    Option word = c.word;
    keys.add(c.kind, l.status);
    keys.add(word.form);
    keys.add(word.lemma, word.tag.pos);
    keys.add(word.tag.fine, l.status);
    keys.add(c.kind, c.core, l.status);
    keys.add(word.tag.pos, c.labels);
    keys.add(c.kind, c.opening, l.status);
    keys.add(word.role, c.rightLabel, c.rightRole);
    keys.add(word.role, c.leftLabel, c.leftRole);
    keys.add(favourite, l.status);
    keys.add(favourite, c.kind);
    keys.add(favourite, word.tag.pos, l.word.tag.pos, outlook.at(next).tag.pos);
  }

  private void withLeft(Keys keys) {
    Option word = c.word;
    Option left = l.word;
    int leftKind = Keys.pair(l.kind, l.status);
    int secondKind = Keys.pair(l2.kind, l2.status);
    int poses = Keys.pair(Keys.pair(word.tag.pos, left.tag.pos), l.status);
    keys.add(leftKind, c.kind);
    keys.add(left.lemma, l.status, c.kind);
    keys.add(leftKind, word.lemma);
    keys.add(left.lemma, word.lemma);
    keys.add(left.form, l.status, word.tag.pos);
    keys.add(left.tag.fine, word.tag.fine, l.status);
    keys.add(poses, word.tag.agreement(l.last.tag), c.opening);
    keys.add(poses, distance, outlook.between(Math.max(l.index, 0), c.index));
    keys.add(leftKind, c.kind, distance);
    keys.add(leftKind, l.core, c.kind);
    keys.add(leftKind, c.kind, c.core);
    keys.add(leftKind, l.opening, c.opening, word.tag.pos);
    keys.add(leftKind, c.opening, c.kind);
    keys.add(poses, l.rightLabel, c.leftLabel);
    keys.add(poses, l.labels);
    keys.add(leftKind, c.marker, word.tag.pos);
    keys.add(leftKind, l.marker, c.kind);
    keys.add(poses, left.allMarks, word.allMarks, word.tag.grammaticalCase);
    keys.addEach(left.marks, Keys.pair(left.tag.pos, l.status), c.kind);
    keys.addEach(word.marks, word.role, leftKind);
    keys.add(secondKind, leftKind, c.kind);
    keys.add(l2.word.lemma, poses, word.tag.grammaticalCase);
    keys.add(secondKind, l2.core, left.role, word.role);
    keys.add(
        l2.word.tag.pos, left.role, word.tag.pos, 9 * l2.status + word.tag.agreement(l2.word.tag));
    keys.add(
        secondKind,
        c.opening,
        poses,
        9 * word.tag.agreement(left.tag) + word.tag.agreement(l2.word.tag));
    keys.add(l3, secondKind, poses);
  }

  private void withRight(Keys keys) {
    Option word = c.word;
    Option r = outlook.at(next);
    Option r2 = outlook.at(next + 1);
    Option r3 = outlook.at(next + 2);
    int leftKind = Keys.pair(l.kind, l.status);
    int leftPos = Keys.pair(l.word.tag.pos, l.status);
    keys.add(c.kind, r.role);
    keys.add(word.tag.fine, r.tag.fine);
    keys.add(word.tag.pos, r.form);
    keys.add(c.kind, r.lemma);
    keys.add(word.lemma, r.role);
    keys.add(word.lemma, r.lemma);
    keys.add(word.tag.pos, r.tag.pos, c.last.tag.agreement(r.tag), leftPos);
    keys.add(c.kind, c.core, r.role);
    keys.add(word.tag.pos, c.opening, r.role, leftPos);
    keys.add(word.tag.pos, c.opening, r.role, r2.role);
    keys.add(word.tag.pos, c.rightLabel, r.role);
    keys.add(leftKind, c.kind, r.role);
    keys.add(c.kind, r.role, r2.role);
    keys.add(leftPos, word.tag.pos, r.role, r2.role);
    keys.add(word.tag.pos, r.role, r2.tag.pos, c.last.tag.agreement(r2.tag));
    keys.add(word.lemma, r.role, r2.role);
    keys.add(word.tag.pos, r.role, r2.lemma);
    keys.add(word.role, r.role, r2.tag.pos, r3.role);
    keys.add(Keys.pair(l2.word.tag.pos, l2.status), leftPos, word.role, r.role);
    keys.addEach(word.marks, word.tag.pos, r.role);
    keys.addEach(r.marks, r.role, c.kind);
  }

  private void farAhead(Keys keys) {
    Option word = c.word;
    int leftPos = Keys.pair(l.word.tag.pos, l.status);
    int boundaryAt = outlook.nextBoundary[next];
    int verbAt = outlook.nextVerb[next];
    int nounAt = outlook.nextNoun[next];
    Option verb = outlook.at(verbAt);
    Option noun = outlook.at(nounAt);
    int nextRole = outlook.at(next).role;
    int toVerb = outlook.between(next - 1, verbAt);
    int toNoun = outlook.between(next - 1, nounAt);
    keys.add(c.kind, verb.role, toVerb, leftPos);
    keys.add(
        c.kind,
        verb.role,
        outlook.at(outlook.nextVerb[verbAt + 1]).tag.coarse,
        toVerb + 9 * outlook.between(verbAt, outlook.nextVerb[verbAt + 1]));
    keys.add(word.role, verb.lemma, toVerb);
    keys.add(c.kind, c.opening, nextRole, Keys.pair(verb.tag.coarse, toVerb));
    keys.add(c.kind, noun.tag.coarse, toNoun, Outlook.bucket(nounAt - next));
    keys.add(word.tag.pos, nextRole, c.last.tag.agreement(noun.tag), toNoun);
    keys.add(word.lemma, noun.tag.coarse, toNoun);
    keys.add(word.role, noun.lemma, toNoun);
    keys.add(
        word.tag.pos,
        nextRole,
        word.allMarks == noun.allMarks ? 1 : 0,
        word.tag.agreement(noun.tag));
    keys.add(
        c.kind,
        outlook.at(boundaryAt).role,
        outlook.at(boundaryAt + 1).role,
        Math.min(boundaryAt - next, 3));
    int finiteAt = outlook.nextFinite[next];
    int secondBoundary = outlook.nextBoundary[boundaryAt + 1];
    keys.add(
        c.kind,
        nextRole,
        leftPos,
        finiteAt < secondBoundary ? 1 + word.tag.concord(outlook.at(finiteAt).tag) : 0);
    int sameAt = outlook.nextInCase(c.last, next);
    int same =
        sameAt < 0 ? -1 : Keys.pair(outlook.at(sameAt).tag.pos, outlook.between(next - 1, sameAt));
    keys.add(word.role, nextRole, same);
    keys.add(word.tag.pos, same, sameAt < 0 ? 0 : outlook.at(sameAt + 1).tag.pos, leftPos);
  }

  /** What the waiting constituent has, against what the rest of the clause could give it. */
  private void needs(Keys keys) {
    View waiting = l.status == 2 ? l2 : l;
    Option word = c.word;
    Option r = outlook.at(next);
    int rest = outlook.restOfClause[next];
    int wants = Keys.pair(Keys.pair(waiting.word.tag.pos, waiting.status), waiting.core);
    keys.add(word.role, wants, rest);
    keys.add(word.role, r.role, wants, outlook.restOfClause[next + 1]);
    keys.add(word.tag.grammaticalCase, l.word.role, l.status, rest);
    keys.add(waiting.word.lemma, waiting.core, word.role, rest);
    keys.add(l.status, c.opening, likeness(word, waiting.word), favourite);
    keys.add(
        word.tag.pos,
        r.role,
        likeness(word, outlook.at(next + 1)),
        likeness(waiting.word, outlook.at(next + 1)));
  }

  /** Conjuncts tend to be alike. */
  private static int likeness(Option one, Option other) {
    int grammar = one.tag.fine == other.tag.fine ? 2 : 0;
    int kind = one.tag.pos == other.tag.pos ? 1 : 0;
    int meaning = one.marks.length > 0 && one.allMarks == other.allMarks ? 4 : 0;
    return grammar + kind + meaning + (one.lemma == other.lemma ? 8 : 0);
  }

  /** For an arc between the active constituent and its left neighbour. */
  void ofArc(Keys keys) {
    boolean leftwards = l.status == 2;
    View head = leftwards ? c : l;
    View dependant = leftwards ? l : c;
    Option h = head.word;
    Option d = dependant.word;
    keys.begin(leftwards ? 4 : 5);
    keys.add(dependant.kind);
    keys.add(d.lemma, d.tag.coarse);
    keys.add(d.form, h.tag.pos);
    keys.add(head.kind, dependant.kind);
    keys.add(h.lemma, dependant.kind);
    keys.add(h.lemma, d.lemma);
    keys.add(h.tag.fine, d.tag.grammaticalCase, d.tag.number);
    keys.add(d.tag.fine, h.tag.pos);
    keys.add(head.kind, head.core, dependant.kind);
    keys.add(h.tag.pos, d.tag.pos, h.tag.agreement(d.tag), dependant.opening);
    keys.add(head.kind, dependant.opening, head.opening);
    keys.add(dependant.kind, dependant.opening, dependant.core);
    keys.add(h.lemma, dependant.opening);
    keys.add(dependant.marker, h.tag.pos, d.tag.pos);
    keys.add(d.tag.pos, dependant.labels);
    keys.add(h.tag.pos, d.role, distance);
    keys.add(h.tag.pos, dependant.kind, leftwards ? head.leftLabel : head.rightLabel);
    keys.add(h.tag.pos, dependant.kind, Keys.pair(l2.kind, l2.status));
    keys.add(h.tag.pos, d.role, outlook.at(next).role);
    keys.add(
        h.tag.voice,
        d.tag.coarse,
        outlook.at(outlook.nextNoun[next]).tag.grammaticalCase,
        outlook.nextNoun[next] < outlook.nextBoundary[next] ? 1 : 0);
    keys.addEach(h.marks, h.tag.pos, dependant.kind);
    keys.addEach(d.marks, d.tag.coarse, h.tag.pos);
  }

  void ofMove(Step step, Keys keys) {
    Link link = step.link();
    int label = link == null ? 0 : link.labelKey();
    int move = Keys.pair(Keys.pair(step.kind().ordinal(), relation(step)), label);
    keys.begin(6);
    keys.add(move);
    keys.add(move, step.actor().state().key(), step.nextState().key());
    keys.add(move, c.kind, l.kind);
    // A production that the model has never met is judged by this alone.
    keys.add(step.kind().ordinal(), Math.min(step.order(), 3), link == null ? 2 : strictness(link));
    if (link != null && link.subtyped()) {
      keys.add(label, c.word.lemma, step.kind().ordinal());
      keys.add(label, l.word.lemma, step.kind().ordinal());
    }
  }

  private static int strictness(Link link) {
    if (link.rule() == null) {
      return 3;
    }
    return link.isStrict() ? 0 : 1;
  }

  /** For giving a word another reading than its likeliest. */
  static void ofRival(Lattice lattice, int word, int reading, Keys keys) {
    Option[] options = lattice.options[word];
    int doubt = (int) (2 * lattice.doubts[word][reading]);
    keys.begin(7);
    keys.add(options[0].tag.coarse, options[reading].tag.coarse);
    keys.add(options[0].tag.pos, options[reading].tag.pos);
    for (int level = 0; level <= doubt; level++) {
      keys.add(0);
    }
  }
}
