package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Dependant;
import fi.sukkula.machine.Universal;
import org.jspecify.annotations.Nullable;

/** What the features see of one constituent on the tape. Refilled for another, to spare garbage. */
final class View {
  private static final int CORE =
      bits(
          Universal.NSUBJ,
          Universal.CSUBJ,
          Universal.OBJ,
          Universal.CCOMP,
          Universal.XCOMP,
          Universal.COP,
          Universal.AUX);
  private static final int OPENERS = bits(Universal.CC, Universal.MARK, Universal.PUNCT);
  private static final int MARKERS = bits(Universal.CC, Universal.MARK, Universal.CASE);
  private static final int CLAUSAL = bits(Universal.COP, Universal.AUX, Universal.NSUBJ);
  private static final int MOST_SEARCHED = 3;

  private @Nullable Constituent shown;

  Option word = Option.NOTHING;
  int index;

  /** Whether it is the edge, a phrase, or unfinished. */
  int status;

  /** The word's role, with whether a copula, auxiliary, subject or adposition has changed it. */
  int kind;

  int core;
  int labels;

  /** Its opening punctuation and conjunctions, and a relative pronoun that follows them. */
  int opening;

  /** The lemma of its adposition or conjunction. */
  int marker;

  int leftLabel;
  int rightLabel;
  int leftRole;
  int rightRole;

  /** The reading of its last word, where a name or a coordination shows its case. */
  Option last = Option.NOTHING;

  private static int bits(Universal... labels) {
    int bits = 0;
    for (Universal label : labels) {
      bits |= label.bit();
    }
    return bits;
  }

  void show(Constituent constituent, Outlook outlook) {
    if (!constituent.equals(shown)) {
      shown = constituent;
      fill(constituent, outlook);
    }
  }

  private void fill(Constituent constituent, Outlook outlook) {
    word = outlook.head(constituent);
    index = constituent.word();
    status = constituent.isEdge() ? 0 : 1 + (constituent.isPhrase() ? 1 : 0);
    int all = constituent.leftLabels() | constituent.rightLabels();
    core = all & CORE;
    labels = Keys.pair(constituent.leftLabels(), constituent.rightLabels());
    int changes =
        word.tag.verbal
            ? Universal.AUX.bit() | Universal.COP.bit()
            : CLAUSAL | Universal.CASE.bit();
    kind = Keys.pair(word.role, all & changes);
    Dependant left = constituent.leftmost();
    Dependant right = constituent.rightmost();
    leftLabel = left == null ? -1 : left.link().universal().ordinal();
    rightLabel = right == null ? -1 : right.link().universal().ordinal();
    leftRole = left == null ? 0 : outlook.head(left.phrase()).role;
    rightRole = right == null ? 0 : outlook.head(right.phrase()).role;
    last = right == null ? word : outlook.at(constituent.last());
    opening = 0;
    for (int i = constituent.first();
        i < Math.min(index + 1, constituent.first() + MOST_SEARCHED);
        i++) {
      Option option = outlook.at(i);
      if (!option.tag.boundary || ((all & OPENERS) == 0 && i > constituent.first())) {
        break;
      }
      opening = Keys.pair(opening, option.lemma);
    }
    marker = (all & MARKERS) == 0 ? 0 : marker(constituent, outlook);
  }

  private static int marker(Constituent constituent, Outlook outlook) {
    int searched = 0;
    for (Dependant d = constituent.rightmost();
        d != null && searched++ < MOST_SEARCHED;
        d = d.inner()) {
      if (d.link().universal() == Universal.CASE) {
        return outlook.head(d.phrase()).lemma;
      }
    }
    searched = 0;
    for (Dependant d = constituent.leftmost();
        d != null && searched++ < MOST_SEARCHED;
        d = d.inner()) {
      if ((d.link().universal().bit() & MARKERS) != 0) {
        return outlook.head(d.phrase()).lemma;
      }
    }
    return 0;
  }
}
